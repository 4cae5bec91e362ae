import * as rx from 'rxjs';
import type { Falsy, Observable, TruthyTypesOf } from 'rxjs';
import type { AnyFailure } from '../types/failure';
import type { OutputOperator } from '../types/operators';
import type { ArgumentOutOfRangeError, EmptyError, NotFoundError, SequenceError } from './errors';
import { guarded, retyped } from './guard';
import type { IfUnknown } from './types';

/** As the constraint of a `const` type parameter, it keeps literals without making arrays read-only. */
type WithMutableArrays = AnyFailure | WithMutableArrays[] | { [key: string]: WithMutableArrays };

/**
 * Emits the first value, or the first that `predicate` accepts.
 *
 * - Failure: adds `EmptyError`, unless there is a default value.
 */
export const first: {
  <T, D = T>(predicate?: null): OutputOperator<T, T | D, EmptyError>;
  <T, D = T>(predicate: null | undefined, fallback: D): OutputOperator<T, T | D>;
  <T>(predicate: BooleanConstructor): OutputOperator<T, TruthyTypesOf<T>, EmptyError>;
  <T, D>(predicate: BooleanConstructor, fallback: D): OutputOperator<T, TruthyTypesOf<T> | D>;
  <T, S extends T>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
  ): OutputOperator<T, S, EmptyError>;
  <T, S extends T>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
    fallback: S,
  ): OutputOperator<T, S>;
  <T, S extends T, D>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
    fallback: D,
  ): OutputOperator<T, S | D>;
  <T, D = T>(
    predicate: (value: T, index: number, source: Observable<T>) => boolean,
  ): OutputOperator<T, T | D, EmptyError>;
  <T, D = T>(
    predicate: (value: T, index: number, source: Observable<T>) => boolean,
    fallback: D,
  ): OutputOperator<T, T | D>;
} = /* @__PURE__ */ guarded('first', rx.first, 0);

/**
 * Emits the last value, or the last that `predicate` accepts.
 *
 * - Failure: adds `EmptyError`, unless there is a default value.
 */
export const last: {
  <T, D = T>(predicate?: null): OutputOperator<T, T | D, EmptyError>;
  <T, D = T>(predicate: null | undefined, fallback: D): OutputOperator<T, T | D>;
  <T>(predicate: BooleanConstructor): OutputOperator<T, TruthyTypesOf<T>, EmptyError>;
  <T, D>(predicate: BooleanConstructor, fallback: D): OutputOperator<T, TruthyTypesOf<T> | D>;
  <T, S extends T>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
  ): OutputOperator<T, S, EmptyError>;
  <T, S extends T>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
    fallback: S,
  ): OutputOperator<T, S>;
  <T, D = T>(
    predicate: (value: T, index: number, source: Observable<T>) => boolean,
  ): OutputOperator<T, T | D, EmptyError>;
  <T, D = T>(
    predicate: (value: T, index: number, source: Observable<T>) => boolean,
    fallback: D,
  ): OutputOperator<T, T | D>;
} = /* @__PURE__ */ guarded('last', rx.last, 0);

/**
 * Emits the only value, or the only one that `predicate` accepts.
 *
 * - Failure: adds `EmptyError` and `SequenceError`, and with a predicate `NotFoundError`.
 */
export const single: {
  <T>(predicate?: undefined): OutputOperator<T, T, EmptyError | SequenceError>;
  <T>(
    predicate: BooleanConstructor,
  ): OutputOperator<T, TruthyTypesOf<T>, EmptyError | SequenceError | NotFoundError>;
  <T>(
    predicate?: (value: T, index: number, source: Observable<T>) => boolean,
  ): OutputOperator<T, T, EmptyError | SequenceError | NotFoundError>;
} = /* @__PURE__ */ guarded('single', rx.single, 0);

/**
 * Emits the value at `index`.
 *
 * - Failure: adds `ArgumentOutOfRangeError`, unless there is a default value.
 */
export const elementAt: {
  <T, D = T>(index: number): OutputOperator<T, T | D, ArgumentOutOfRangeError>;
  <T, D = T>(index: number, fallback: D): OutputOperator<T, T | D>;
} = /* @__PURE__ */ retyped(rx.elementAt);

/**
 * Emits the first value that `predicate` accepts, or `undefined`.
 *
 * - Failure: unchanged.
 */
export const find: {
  <T>(predicate: BooleanConstructor): OutputOperator<T, TruthyTypesOf<T>>;
  <T, S extends T>(
    guard: (value: T, index: number, source: Observable<T>) => value is S,
  ): OutputOperator<T, S | undefined>;
  <T>(
    predicate: (value: T, index: number, source: Observable<T>) => boolean,
  ): OutputOperator<T, T | undefined>;
} & typeof rx.find = /* @__PURE__ */ guarded('find', rx.find, 0);

/**
 * Emits the index of the first value that `predicate` accepts, or -1.
 *
 * - Failure: unchanged.
 */
export const findIndex: {
  <T>(predicate: BooleanConstructor): OutputOperator<T, T extends Falsy ? -1 : number>;
  <T>(predicate: (value: T, index: number, source: Observable<T>) => boolean): OutputOperator<T, number>;
} & typeof rx.findIndex = /* @__PURE__ */ guarded('findIndex', rx.findIndex, 0);

/**
 * Fails if the upstream finishes without a value.
 *
 * - Failure: adds what `factory` returns, or else `EmptyError`.
 */
export const throwIfEmpty: {
  // The compiler infers a factory's result only once, so the first overload that takes an argument must keep literals.
  <T>(): OutputOperator<T, T, EmptyError>;
  <T, const F extends WithMutableArrays>(this: IfUnknown<F>, factory: () => F): OutputOperator<T, T, unknown>;
  <T, const F extends WithMutableArrays>(factory: () => F): OutputOperator<T, T, F>;
  <T>(factory: undefined): OutputOperator<T, T, EmptyError>;
  <T>(factory: (() => unknown) | undefined): OutputOperator<T, T, unknown>;
} = /* @__PURE__ */ guarded('throwIfEmpty', rx.throwIfEmpty, 0);
