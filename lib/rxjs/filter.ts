import * as rx from 'rxjs';
import type { Falsy, ObservableInput, TruthyTypesOf } from 'rxjs';
import type { OutputOperator } from '../types/operators';
import type { Publisher } from '../types/publisher';
import type { FailureOf } from '../types/source';
import { guard, guarded, guardedEach, retyped } from './guard';
import type { Original } from './guard';
import { takingSourceAt } from './inputs';
import { guardedFilter } from './hot';
import type { AnyInput } from './types';

/** The second argument of `distinct` is optional, and is checked as a source only when it is given. */
function guardedDistinct(): never {
  const distinct: Original = guarded('distinct', rx.distinct, 0);
  const withFlushes: Original = takingSourceAt('distinct', distinct, 1);
  return retyped((...args: never[]) => (args[1] ? withFlushes : distinct)(...args));
}

type Keyed = Record<PropertyKey, unknown>;

/** Reading the key from a value can throw, and that becomes a Defect too. */
function guardedKeyChanges(key: PropertyKey, equal?: (a: unknown, b: unknown) => boolean): unknown {
  const isSame = (a: Keyed, b: Keyed): boolean => (equal ? equal(a[key], b[key]) : a[key] === b[key]);
  return rx.distinctUntilChanged(guard('distinctUntilKeyChanged', isSame) as typeof isSame);
}

/**
 * Keeps the values that `predicate` accepts.
 *
 * - Failure: unchanged.
 */
export const filter: {
  /** @deprecated RxJS is dropping `thisArg`. Use a closure. */
  <T, S extends T, A>(
    guard: (this: A, value: T, index: number) => value is S,
    thisArg: A,
  ): OutputOperator<T, S>;
  <T, S extends T>(guard: (value: T, index: number) => value is S): OutputOperator<T, S>;
  <T>(predicate: BooleanConstructor): OutputOperator<T, TruthyTypesOf<T>>;
  /** @deprecated RxJS is dropping `thisArg`. Use a closure. */
  <T, A>(predicate: (this: A, value: T, index: number) => boolean, thisArg: A): OutputOperator<T, T>;
  <T>(predicate: (value: T, index: number) => boolean): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(guardedFilter);

/**
 * Splits a source into the values that `predicate` accepts and the rest.
 *
 * - Failure: the source's, in both.
 */
export const partition: {
  <T, U extends T, S = unknown>(
    source: ObservableInput<T> & S,
    guard: (value: T, index: number) => value is U,
  ): [Publisher<U, FailureOf<S>>, Publisher<Exclude<T, U>, FailureOf<S>>];
  <T, S = unknown>(
    source: ObservableInput<T> & S,
    predicate: (value: T, index: number) => boolean,
  ): [Publisher<T, FailureOf<S>>, Publisher<T, FailureOf<S>>];
} & typeof rx.partition = /* @__PURE__ */ guarded('partition', rx.partition, 1);

/**
 * Drops every value.
 *
 * - Failure: unchanged.
 */
export const ignoreElements: {
  (): OutputOperator<unknown, never>;
} = /* @__PURE__ */ retyped(rx.ignoreElements);

/**
 * Drops each value whose key has been seen before, or since `flushes` last emitted.
 *
 * - Failure: adds that of `flushes`.
 */
export const distinct: {
  <T, K>(keyOf?: (value: T) => K): OutputOperator<T, T>;
  <T, K, N extends AnyInput = AnyInput>(
    keyOf: ((value: T) => K) | undefined,
    flushes: N | undefined,
  ): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ guardedDistinct();

/**
 * Drops each value that equals the one before.
 *
 * - Failure: unchanged.
 */
export const distinctUntilChanged: {
  <T>(equal?: (previous: T, current: T) => boolean): OutputOperator<T, T>;
  <T, K>(equal: (previous: K, current: K) => boolean, keyOf: (value: T) => K): OutputOperator<T, T>;
} = /* @__PURE__ */ guardedEach('distinctUntilChanged', rx.distinctUntilChanged, 0, 1);

/**
 * Drops each value whose `key` equals that of the one before.
 *
 * - Failure: unchanged.
 */
export const distinctUntilKeyChanged: {
  <T>(key: keyof T): OutputOperator<T, T>;
  <T, K extends keyof T>(key: K, equal: (previous: T[K], current: T[K]) => boolean): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(guardedKeyChanges);

/**
 * Emits the first `count` values.
 *
 * - Failure: unchanged.
 */
export const take: {
  <T>(count: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.take);

/**
 * Emits the last `count` values at the finish.
 *
 * - Failure: unchanged.
 */
export const takeLast: {
  <T>(count: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.takeLast);

/**
 * Drops the first `count` values.
 *
 * - Failure: unchanged.
 */
export const skip: {
  <T>(count: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.skip);

/**
 * Drops the last `count` values.
 *
 * - Failure: unchanged.
 */
export const skipLast: {
  <T>(count: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.skipLast);

/**
 * Emits values until `notifier` emits.
 *
 * - Failure: adds the notifier's.
 */
export const takeUntil: {
  <T, N extends AnyInput = AnyInput>(notifier: N): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt('takeUntil', rx.takeUntil, 0);

/**
 * Drops values until `notifier` emits.
 *
 * - Failure: adds the notifier's.
 */
export const skipUntil: {
  <T, N extends AnyInput = AnyInput>(notifier: N): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt('skipUntil', rx.skipUntil, 0);

/**
 * Emits values until `predicate` rejects one.
 *
 * - Failure: unchanged.
 */
export const takeWhile: {
  <T>(predicate: BooleanConstructor, inclusive: true): OutputOperator<T, T>;
  <T>(predicate: BooleanConstructor, inclusive?: false): OutputOperator<T, TruthyTypesOf<T>>;
  <T, S extends T>(guard: (value: T, index: number) => value is S, inclusive?: false): OutputOperator<T, S>;
  <T>(predicate: (value: T, index: number) => boolean, inclusive?: boolean): OutputOperator<T, T>;
} = /* @__PURE__ */ guarded('takeWhile', rx.takeWhile, 0);

/**
 * Drops values until `predicate` rejects one.
 *
 * - Failure: unchanged.
 */
export const skipWhile: {
  <T>(predicate: BooleanConstructor): OutputOperator<T, Extract<T, Falsy> extends never ? never : T>;
  <T>(predicate: (value: T, index: number) => true): OutputOperator<T, never>;
  <T>(predicate: (value: T, index: number) => boolean): OutputOperator<T, T>;
} = /* @__PURE__ */ guarded('skipWhile', rx.skipWhile, 0);
