import type { ObservableInput } from 'rxjs';
import { fromFetch as originalFromFetch } from 'rxjs/fetch';
import type { Publisher } from '../../types/publisher';

/** Both have a literal `name`, which tells them from other errors. It is private, so that declarations spell it out. */
type FetchFailure = (TypeError & { name: 'TypeError' }) | (DOMException & { name: 'AbortError' });

/**
 * RxJS's own `fromFetch`. A response is a value, whatever its status.
 *
 * To read and check a body with an exact failure type, use `dataTask` in place of a `selector`.
 *
 * - Failure: a `TypeError` for the network or a bad URL, and an `AbortError` for an abort, whatever its reason. With a
 *   `selector` it is `unknown`, because what that throws or rejects with passes through.
 */
export const fromFetch: {
  <T>(
    input: string | Request,
    init: RequestInit & { selector: (response: Response) => ObservableInput<T> },
  ): Publisher<T, unknown>;
  (input: string | Request, init?: RequestInit): Publisher<Response, FetchFailure>;
} = originalFromFetch as never;

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
