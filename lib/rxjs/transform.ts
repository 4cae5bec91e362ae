import * as rx from 'rxjs';
import type { Falsy, Observable } from 'rxjs';
import type { OutputOperator } from '../types/operators';
import { guard, guarded, retyped } from './guard';
import type { Original } from './guard';
import { guardedFold, guardedMap } from './hot';

/** `<` throws on some values, so the default order is guarded too. */
function guardedExtreme(
  name: string,
  original: Original,
  byDefault: (a: number, b: number) => number,
): never {
  return retyped((compare: unknown) =>
    original(guard(name, typeof compare === 'function' ? compare : byDefault) as never),
  );
}

/**
 * Transforms each value.
 *
 * - Failure: unchanged.
 */
export const map: {
  <T, R>(project: (value: T, index: number) => R): OutputOperator<T, R>;
  /** @deprecated RxJS is dropping `thisArg`. Use a closure. */
  <T, R, A>(project: (this: A, value: T, index: number) => R, thisArg: A): OutputOperator<T, R>;
} = /* @__PURE__ */ retyped(guardedMap);

/**
 * Emits the running total after each value.
 *
 * - Failure: unchanged.
 */
export const scan: {
  <T, A = T>(accumulate: (total: A | T, value: T, index: number) => A): OutputOperator<T, T | A>;
  <T, A>(accumulate: (total: A, value: T, index: number) => A, seed: A): OutputOperator<T, A>;
  <T, A, Seed>(accumulate: (total: A | Seed, value: T, index: number) => A, seed: Seed): OutputOperator<T, A>;
} = /* @__PURE__ */ guardedFold('scan', rx.scan);

/**
 * Emits the total at the finish.
 *
 * - Failure: unchanged.
 */
export const reduce: {
  <T, A = T>(accumulate: (total: A | T, value: T, index: number) => A): OutputOperator<T, T | A>;
  <T, A>(accumulate: (total: A, value: T, index: number) => A, seed: A): OutputOperator<T, A>;
  <T, A, Seed = A>(
    accumulate: (total: A | Seed, value: T, index: number) => A,
    seed: Seed,
  ): OutputOperator<T, A>;
} = /* @__PURE__ */ guardedFold('reduce', rx.reduce);

/**
 * Emits the number of values, or of those that `predicate` accepts, at the finish.
 *
 * - Failure: unchanged.
 */
export const count: {
  <T>(predicate?: (value: T, index: number) => boolean): OutputOperator<T, number>;
} = /* @__PURE__ */ guarded('count', rx.count, 0);

/**
 * Emits the smallest value at the finish.
 *
 * - Failure: unchanged.
 */
export const min: {
  <T>(compare?: (a: T, b: T) => number): OutputOperator<T, T>;
} = /* @__PURE__ */ guardedExtreme('min', rx.min, (a, b) => (a < b ? -1 : 1));

/**
 * Emits the largest value at the finish.
 *
 * - Failure: unchanged.
 */
export const max: {
  <T>(compare?: (a: T, b: T) => number): OutputOperator<T, T>;
} = /* @__PURE__ */ guardedExtreme('max', rx.max, (a, b) => (a > b ? 1 : -1));

/**
 * Emits all values as one array at the finish.
 *
 * - Failure: unchanged.
 */
export const toArray: {
  <T>(): OutputOperator<T, T[]>;
} = /* @__PURE__ */ retyped(rx.toArray);

/**
 * Emits each value together with the one before.
 *
 * - Failure: unchanged.
 */
export const pairwise: {
  <T>(): OutputOperator<T, [T, T]>;
} = /* @__PURE__ */ retyped(rx.pairwise);

/**
 * Tells whether the upstream finishes without a value.
 *
 * - Failure: unchanged.
 */
export const isEmpty: {
  <T>(): OutputOperator<T, boolean>;
} = /* @__PURE__ */ retyped(rx.isEmpty);

/**
 * Emits `value` if the upstream finishes without one.
 *
 * - Failure: unchanged.
 */
export const defaultIfEmpty: {
  <T, R>(value: R): OutputOperator<T, T | R>;
} = /* @__PURE__ */ retyped(rx.defaultIfEmpty);

/**
 * Tells whether `predicate` accepts all values.
 *
 * - Failure: unchanged.
 */
export const every: {
  <T>(predicate: BooleanConstructor): OutputOperator<T, Exclude<T, Falsy> extends never ? false : boolean>;
  /** @deprecated RxJS is dropping `thisArg`. Use a closure. */
  <T>(
    predicate: BooleanConstructor,
    thisArg: unknown,
  ): OutputOperator<T, Exclude<T, Falsy> extends never ? false : boolean>;
  /** @deprecated RxJS is dropping `thisArg`. Use a closure. */
  <T, A>(
    predicate: (this: A, value: T, index: number, source: Observable<T>) => boolean,
    thisArg: A,
  ): OutputOperator<T, boolean>;
  <T>(predicate: (value: T, index: number, source: Observable<T>) => boolean): OutputOperator<T, boolean>;
} = /* @__PURE__ */ guarded('every', rx.every, 0);
