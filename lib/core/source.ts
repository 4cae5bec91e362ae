import { from, Observable } from 'rxjs';
import type { InteropObservable, ObservableInput, ObservedValueOf, ReadableStreamLike } from 'rxjs';
import { badArgument } from './checks';
import { Defect } from './defect';
import { deliver } from './link';
import type { PublisherLike } from './publisher';
import { isResult } from './result';
import type { Result } from './result';

/**
 * What can stand for a publisher: a Publisher, an Observable, a Result, an array (which never fails), or a
 * promise or any other RxJS `ObservableInput` (whose failure is `unknown`).
 */
export type Source<T = unknown> =
  | PublisherLike<T>
  | Result<T>
  | InteropObservable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | AsyncIterable<T>
  | ReadableStreamLike<T>;

/** The output type of a Publisher or any other Source. */
export type OutputOf<S> = S extends { readonly '~output': infer T }
  ? T
  : S extends { readonly ok: true; readonly value: infer T }
    ? T
    : ObservedValueOf<S>;

/** The failure type of a Publisher or any other Source. */
export type FailureOf<S> = S extends { readonly '~failure': infer E }
  ? E
  : S extends { readonly ok: false; readonly error: infer E }
    ? E
    : S extends { readonly ok: true; readonly value: unknown } | readonly unknown[]
      ? never
      : unknown;

/** Converts an argument, and throws a TypeError if it is no Source. */
export function toObservable(name: string, argument: string, source: unknown): Observable<unknown> {
  if (source instanceof Observable) return source;
  if (isResult(source)) return new Observable((downstream) => deliver(downstream, source));
  try {
    return from(source as ObservableInput<unknown>);
  } catch {
    return badArgument(name, argument, 'a Source', source);
  }
}

/** Converts what a callback returned. Returning no Source is a Defect, even in a `try` callback. */
export function returnedSource(name: string, source: unknown): Observable<unknown> {
  try {
    return toObservable(name, 'inner source', source);
  } catch (error) {
    throw new Defect(error);
  }
}
