import type { InteropObservable, ObservedValueOf, ReadableStreamLike } from 'rxjs';
import type { PublisherLike } from './publisher';

/**
 * What can stand for a publisher: a Publisher, an Observable, a Result, an array (which never fails), or a
 * promise or any other RxJS `ObservableInput` (whose failure is `unknown`).
 */
export type Source<T = unknown> =
  | PublisherLike<T>
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: unknown }
  | InteropObservable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | AsyncIterable<T>
  | ReadableStreamLike<T>
  | ReadableStream<T>;

/** A Result whose `ok` is not known, and which therefore has both payloads. */
interface Undecided<T, E> {
  readonly ok: boolean;
  readonly value: T;
  readonly error: E;
}

/** The output type of a Publisher or any other Source. */
export type OutputOf<S> =
  S extends PublisherLike<infer T>
    ? T
    : S extends { readonly ok: true; readonly value: infer T }
      ? T
      : S extends { readonly ok: false }
        ? never
        : S extends Undecided<infer T, unknown>
          ? T
          : S extends ReadableStream<infer T>
            ? T
            : ObservedValueOf<S>;

/** The failure type of a Publisher or any other Source. */
export type FailureOf<S> =
  S extends PublisherLike<unknown, infer E>
    ? E
    : S extends { readonly ok: false; readonly error: infer E }
      ? E
      : S extends { readonly ok: true; readonly value: unknown } | readonly unknown[]
        ? never
        : S extends Undecided<unknown, infer E>
          ? E
          : unknown;

/** The failures of an object's members. `T[keyof T]` would see only the keys that all of a union have. */
export type FailureOfMembers<T> = [T extends unknown ? FailureOf<T[keyof T]> : never][0];
