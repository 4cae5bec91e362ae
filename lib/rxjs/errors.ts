// RxJS's own error classes. Most have the same members as `Error`, so each gets a literal `name` that tells it apart.
import * as rx from 'rxjs';
import { retyped } from './guard';

/** RxJS's error for when a source finished without the value that was needed. */
export type EmptyError = rx.EmptyError & { name: 'EmptyError' };
export const EmptyError: new () => EmptyError = /* @__PURE__ */ retyped(rx.EmptyError);

/** RxJS's error for when `single` met a second value. */
export type SequenceError = rx.SequenceError & { name: 'SequenceError' };
export const SequenceError: new (message: string) => SequenceError = /* @__PURE__ */ retyped(
  rx.SequenceError,
);

/** RxJS's error for when `single` met no value that its predicate accepts. */
export type NotFoundError = rx.NotFoundError & { name: 'NotFoundError' };
export const NotFoundError: new (message: string) => NotFoundError = /* @__PURE__ */ retyped(
  rx.NotFoundError,
);

/** RxJS's error for when `elementAt` did not get as far as its index. */
export type ArgumentOutOfRangeError = rx.ArgumentOutOfRangeError & { name: 'ArgumentOutOfRangeError' };
export const ArgumentOutOfRangeError: new () => ArgumentOutOfRangeError = /* @__PURE__ */ retyped(
  rx.ArgumentOutOfRangeError,
);

/** RxJS's error for when a value is late. */
export type TimeoutError<T = unknown, M = unknown> = rx.TimeoutError<T, M> & { name: 'TimeoutError' };
export const TimeoutError: new <T = unknown, M = unknown>(info?: rx.TimeoutInfo<T, M>) => TimeoutError<T, M> =
  /* @__PURE__ */ retyped(rx.TimeoutError);
