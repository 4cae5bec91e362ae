import * as rx from 'rxjs';
import type {
  Cons,
  ObservableInput,
  ObservableInputTuple,
  ObservedValueOf,
  SchedulerLike,
  ValueFromArray,
} from 'rxjs';
import type { OutputOperator } from '../types/operators';
import type { Publisher } from '../types/publisher';
import type { FailureOf, FailureOfMembers } from '../types/source';
import { guarded, guardedLast, retyped } from './guard';
import { takingSourceAt, takingSources } from './inputs';
import type { AnyInput, List, ListOrTuple, OnlyAny } from './types';

/** An array, or a list of arguments, with the outputs `A`. It is also inferred whole, as `S`, for its failures. */
type Inputs<A extends List, S> = [...ObservableInputTuple<A>] & S;

type ReadonlyInputs<A extends List, S> = readonly [...ObservableInputTuple<A>] & S;

/**
 * The failure of the elements of an input that is an array. In generic code the compiler tries this on the input's
 * constraint, but discards a result of `never`, so each result is wrapped in a tuple. An `Iterable` may be an array too.
 */
type OfElements<Input> = [
  (Input extends readonly (infer Element)[]
    ? [FailureOf<Element>]
    : Input extends { readonly '~failure': unknown }
      ? [never]
      : Input extends Iterable<unknown> | ArrayLike<unknown>
        ? [unknown]
        : [never])[0],
][0];

/**
 * The failure of a list of arguments, where RxJS takes a lone array for the list itself. The form `[…][0]` keeps the
 * name of this alias out of the user's hovers.
 */
type Unpacked<S extends List> = [
  FailureOf<S[number]> | (1 extends S['length'] ? OfElements<S[number]> : never),
][0];

type InputsThen<A extends List, S extends List, Last> = [...ObservableInputTuple<A>, Last] & [...S, unknown];

/**
 * Emits the latest value of every source whenever one emits. It takes an array or an object.
 *
 * - Failure: the union of the sources'.
 */
export const combineLatest: {
  <T extends OnlyAny>(sources: T): Publisher<unknown, unknown>;
  (sources: []): Publisher<never, never>;
  <A extends List, S extends ListOrTuple = List>(
    sources: ReadonlyInputs<A, S>,
  ): Publisher<A, FailureOf<S[number]>>;
  <A extends List, R, S extends ListOrTuple = List>(
    sources: ReadonlyInputs<A, S>,
    select: (...values: A) => R,
  ): Publisher<R, FailureOf<S[number]>>;
  /** @deprecated Pass the sources as an array. */
  <A extends List, S extends ListOrTuple = List>(...sources: Inputs<A, S>): Publisher<A, Unpacked<S>>;
  (sources: Record<PropertyKey, never>): Publisher<never, never>;
  <T extends Record<string, AnyInput>>(
    sources: T,
  ): Publisher<{ [K in keyof T]: ObservedValueOf<T[K]> }, FailureOfMembers<T>>;
} & typeof rx.combineLatest = /* @__PURE__ */ takingSources(
  'combineLatest',
  /* @__PURE__ */ guardedLast('combineLatest', rx.combineLatest, 2),
  { array: true, object: true },
);

/**
 * Emits the last value of every source when all have finished. It takes an array or an object.
 *
 * - Failure: the union of the sources'.
 */
export const forkJoin: {
  <T extends OnlyAny>(sources: T): Publisher<unknown, unknown>;
  (sources: null | undefined): Publisher<never, never>;
  (sources: readonly []): Publisher<never, never>;
  <A extends List, S extends ListOrTuple = List>(
    sources: ReadonlyInputs<A, S>,
  ): Publisher<A, FailureOf<S[number]>>;
  <A extends List, R, S extends ListOrTuple = List>(
    sources: ReadonlyInputs<A, S>,
    select: (...values: A) => R,
  ): Publisher<R, FailureOf<S[number]>>;
  /** @deprecated Pass the sources as an array. */
  <A extends List, S extends ListOrTuple = List>(...sources: Inputs<A, S>): Publisher<A, Unpacked<S>>;
  (sources: Record<PropertyKey, never>): Publisher<never, never>;
  <T extends Record<string, AnyInput>>(
    sources: T,
  ): Publisher<{ [K in keyof T]: ObservedValueOf<T[K]> }, FailureOfMembers<T>>;
} & typeof rx.forkJoin = /* @__PURE__ */ takingSources(
  'forkJoin',
  /* @__PURE__ */ guardedLast('forkJoin', rx.forkJoin),
  { array: true, object: true },
);

/**
 * Pairs up the values of the sources by position.
 *
 * - Failure: the union of the sources'.
 */
export const zip: {
  <A extends List, S extends ListOrTuple = List>(sources: Inputs<A, S>): Publisher<A, FailureOf<S[number]>>;
  <A extends List, R, S extends ListOrTuple = List>(
    sources: Inputs<A, S>,
    select: (...values: A) => R,
  ): Publisher<R, FailureOf<S[number]>>;
  <A extends List, S extends ListOrTuple = List>(...sources: Inputs<A, S>): Publisher<A, Unpacked<S>>;
  <A extends List, R, S extends ListOrTuple = List>(
    ...sourcesThenSelect: InputsThen<A, S, (...values: A) => R>
  ): Publisher<R, Unpacked<S>>;
} = /* @__PURE__ */ takingSources('zip', /* @__PURE__ */ guardedLast('zip', rx.zip), { array: true });

/**
 * Emits the sources one after the other.
 *
 * - Failure: the union of the sources'.
 */
export const concat: {
  <A extends List, S extends ListOrTuple = List>(
    ...sources: Inputs<A, S>
  ): Publisher<A[number], FailureOf<S[number]>>;
  <A extends List, S extends ListOrTuple = List>(
    ...sourcesThenScheduler: InputsThen<A, S, SchedulerLike>
  ): Publisher<A[number], FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources('concat', rx.concat);

/**
 * Emits the values of the sources as they come. A last number limits how many run at once.
 *
 * - Failure: the union of the sources'.
 */
export const merge: {
  <A extends List, S extends ListOrTuple = List>(
    ...sources: Inputs<A, S>
  ): Publisher<A[number], FailureOf<S[number]>>;
  <A extends List, S extends ListOrTuple = List>(
    ...sourcesThenLimit: InputsThen<A, S, number | undefined>
  ): Publisher<A[number], FailureOf<S[number]>>;
} & typeof rx.merge = /* @__PURE__ */ takingSources('merge', rx.merge, { isHandedBack: true });

/**
 * Follows the source that is the first to emit.
 *
 * - Failure: the union of the sources'.
 */
export const race: {
  <A extends List, S extends ListOrTuple = List>(
    sources: Inputs<A, S>,
  ): Publisher<A[number], FailureOf<S[number]>>;
  <A extends List, S extends ListOrTuple = List>(...sources: Inputs<A, S>): Publisher<A[number], Unpacked<S>>;
} = /* @__PURE__ */ takingSources('race', rx.race, { array: true, isHandedBack: true });

/**
 * `combineLatest` as an operator.
 *
 * - Failure: adds the others'.
 */
export const combineLatestWith: {
  <T, A extends List, S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, Cons<T, A>, Unpacked<S>>;
} = /* @__PURE__ */ takingSources(
  'combineLatestWith',
  /* @__PURE__ */ guardedLast('combineLatestWith', rx.combineLatestWith),
  { array: true },
);

/**
 * `zip` as an operator.
 *
 * - Failure: adds the others'.
 */
export const zipWith: {
  <T, A extends List, S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, Cons<T, A>, FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources('zipWith', /* @__PURE__ */ guardedLast('zipWith', rx.zipWith));

/**
 * `concat` as an operator.
 *
 * - Failure: adds the others'.
 */
export const concatWith: {
  <T, A extends List, S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, T | A[number], FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources('concatWith', rx.concatWith);

/**
 * `merge` as an operator.
 *
 * - Failure: adds the others'.
 */
export const mergeWith: {
  <T, A extends List, S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, T | A[number], FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources('mergeWith', rx.mergeWith);

/**
 * `race` as an operator.
 *
 * - Failure: adds the others'.
 */
export const raceWith: {
  <T, A extends List, S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, T | A[number], FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources('raceWith', rx.raceWith);

/**
 * Pairs each value with the latest value of the others.
 *
 * - Failure: adds the others'.
 */
export const withLatestFrom: {
  <T, A extends unknown[], S extends ListOrTuple = List>(
    ...others: Inputs<A, S>
  ): OutputOperator<T, [T, ...A], FailureOf<S[number]>>;
  <T, A extends unknown[], R, S extends ListOrTuple = List>(
    ...othersThenSelect: InputsThen<A, S, (...values: [T, ...A]) => R>
  ): OutputOperator<T, R, FailureOf<S[number]>>;
} = /* @__PURE__ */ takingSources(
  'withLatestFrom',
  /* @__PURE__ */ guardedLast('withLatestFrom', rx.withLatestFrom),
);

/**
 * Tells whether the upstream and `other` emit the same values.
 *
 * - Failure: adds the other's.
 */
export const sequenceEqual: {
  <T, S = unknown>(
    other: ObservableInput<T> & S,
    equal?: (a: T, b: T) => boolean,
  ): OutputOperator<T, boolean, FailureOf<S>>;
} = /* @__PURE__ */ takingSourceAt(
  'sequenceEqual',
  /* @__PURE__ */ guarded('sequenceEqual', rx.sequenceEqual, 1),
  0,
);

/**
 * Emits its arguments first.
 *
 * - Failure: unchanged.
 */
export const startWith: {
  <T>(value: null): OutputOperator<T, T | null>;
  <T>(value: undefined): OutputOperator<T, T | undefined>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  <T, A extends List = T[]>(
    ...valuesThenScheduler: [...A, SchedulerLike]
  ): OutputOperator<T, T | ValueFromArray<A>>;
  <T, A extends List = T[]>(...values: A): OutputOperator<T, T | ValueFromArray<A>>;
} = /* @__PURE__ */ retyped(rx.startWith);

/**
 * Emits its arguments at the finish.
 *
 * - Failure: unchanged.
 */
export const endWith: {
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  <T>(scheduler: SchedulerLike): OutputOperator<T, T>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  <T, A extends unknown[] = T[]>(
    ...valuesThenScheduler: [...A, SchedulerLike]
  ): OutputOperator<T, T | ValueFromArray<A>>;
  <T, A extends unknown[] = T[]>(...values: A): OutputOperator<T, T | ValueFromArray<A>>;
} = /* @__PURE__ */ retyped(rx.endWith);
