/**
 * The state of a request, as `toLoadable` and `flatMapLoadable` emit it. `'empty'` means that the request finished without
 * a value. Only `flatMapLoadable` sets `previous`, which is the last value of any request so far.
 */
export type Loadable<T, E = unknown> =
  | { readonly status: 'loading'; readonly previous?: T }
  | { readonly status: 'success'; readonly value: T }
  | { readonly status: 'failure'; readonly error: E; readonly previous?: T }
  | { readonly status: 'empty' };
