/** Any value at all. As a constraint, it makes TypeScript 5 keep the literal type of `() => 'offline'`. */
export type AnyFailure = string | number | boolean | NonNullable<unknown> | null | undefined | void;

/** `unknown`, spelt as a union. A deep mapped type turns `unknown` into `{}`, which it then does not fit. */
type Anything = NonNullable<unknown> | null | undefined;

/** It is callable because deep mapped types, such as `ReadonlyDeep`, leave functions as they are. */
export interface FailureTag<out Failure> {
  (): Failure;
}

/**
 * The type of the phantom member `'~failure'`. The tag is where the exact failure is inferred from. The rest
 * lets a class that declares the member as `unknown` pass for a Publisher whose failure is unknown.
 */
export type FailureCarrier<Failure> = FailureTag<Failure> | NoInfer<Failure & Anything>;

/** `FailureCarrier<unknown>`, under the name that an error about a handler's annotation shows. */
export type UnknownUntilYouUseNarrowFailureOrMapError = FailureTag<unknown> | Anything;
