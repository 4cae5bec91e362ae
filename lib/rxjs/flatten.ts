import * as rx from 'rxjs';
import type { ObservableInput, ObservedValueOf, SchedulerLike } from 'rxjs';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf } from '../types/source';
import { guarded } from './guard';
import { joiningSources, returningSource } from './inputs';
import type { AnyInput, Loose } from './types';

/** An operator on a stream of sources that fit `Inner`. It adds the failure of those that the upstream really has. */
type Joining<Inner, R> = <S extends Inner, E>(
  source: PublisherLike<S, E> & PublisherLike<Inner>,
) => Publisher<R, E | FailureOf<S>>;

/**
 * Follows the source of the latest value.
 *
 * - Failure: adds the inner sources'.
 */
export const switchMap: {
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
    select: undefined,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, R, O extends AnyInput>(
    project: (value: T, index: number) => O,
    select: (outer: T, inner: ObservedValueOf<O>, outerIndex: number, innerIndex: number) => R,
  ): OutputOperator<T, R, FailureOf<O>>;
} = /* @__PURE__ */ guarded('switchMap', /* @__PURE__ */ guarded('switchMap', rx.switchMap, 1), 0, rx.from);

/**
 * Merges the sources of all values, at most `limit` at once.
 *
 * - Failure: adds the inner sources'.
 */
export const mergeMap: {
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
    limit?: number,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
    select: undefined,
    limit?: number,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, R, O extends AnyInput>(
    project: (value: T, index: number) => O,
    select: (outer: T, inner: ObservedValueOf<O>, outerIndex: number, innerIndex: number) => R,
    limit?: number,
  ): OutputOperator<T, R, FailureOf<O>>;
} = /* @__PURE__ */ guarded('mergeMap', /* @__PURE__ */ guarded('mergeMap', rx.mergeMap, 1), 0, rx.from);

/**
 * Runs the sources of the values one after the other.
 *
 * - Failure: adds the inner sources'.
 */
export const concatMap: typeof switchMap = /* @__PURE__ */ guarded(
  'concatMap',
  /* @__PURE__ */ guarded('concatMap', rx.concatMap, 1),
  0,
  rx.from,
);

/**
 * Runs the source of a value, and drops the values that come meanwhile.
 *
 * - Failure: adds the inner sources'.
 */
export const exhaustMap: {
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, O extends AnyInput>(
    project: (value: T, index: number) => O,
    select: undefined,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the result selector. Use an inner `map`. */
  <T, I, R>(
    project: (value: T, index: number) => ObservableInput<I>,
    select: (outer: T, inner: I, outerIndex: number, innerIndex: number) => R,
  ): OutputOperator<T, R, unknown>;
} = /* @__PURE__ */ guarded(
  'exhaustMap',
  /* @__PURE__ */ guarded('exhaustMap', rx.exhaustMap, 1),
  0,
  rx.from,
);

/**
 * Feeds every output back into `project`.
 *
 * - Failure: adds the inner sources'.
 */
export const expand: {
  <T, O extends ObservableInput<unknown>>(
    project: (value: T, index: number) => O,
    limit?: number,
    scheduler?: SchedulerLike,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ returningSource('expand', rx.expand);

/**
 * `scan`, with a source for each next total, merged.
 *
 * - Failure: adds the inner sources'.
 */
export const mergeScan: {
  <T, R, S = unknown>(
    accumulate: (total: R, value: T, index: number) => ObservableInput<R> & S,
    seed: R,
    limit?: number,
  ): OutputOperator<T, R, FailureOf<S>>;
} = /* @__PURE__ */ returningSource('mergeScan', rx.mergeScan);

/**
 * `scan`, with a source for each next total, of which the latest is followed.
 *
 * - Failure: adds the inner sources'.
 */
export const switchScan: {
  <T, R, O extends AnyInput>(
    accumulate: (total: R, value: T, index: number) => O,
    seed: R,
  ): OutputOperator<T, ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ returningSource('switchScan', rx.switchScan);

/**
 * Follows the latest source that the upstream emits.
 *
 * - Failure: adds the inner sources'.
 */
export const switchAll: {
  <O extends AnyInput>(): Joining<O, ObservedValueOf<O>>;
} = /* @__PURE__ */ joiningSources('switchAll', rx.switchAll);

/**
 * Merges the sources that the upstream emits, at most `limit` at once.
 *
 * - Failure: adds the inner sources'.
 */
export const mergeAll: {
  <O extends AnyInput>(limit?: number): Joining<O, ObservedValueOf<O>>;
} = /* @__PURE__ */ joiningSources('mergeAll', rx.mergeAll);

/**
 * Runs the sources that the upstream emits one after the other.
 *
 * - Failure: adds the inner sources'.
 */
export const concatAll: {
  <O extends AnyInput>(): Joining<O, ObservedValueOf<O>>;
} = /* @__PURE__ */ joiningSources('concatAll', rx.concatAll);

/**
 * Runs a source that the upstream emits, and drops those that come meanwhile.
 *
 * - Failure: adds the inner sources'.
 */
export const exhaustAll: {
  <O extends AnyInput>(): Joining<O, ObservedValueOf<O>>;
} = /* @__PURE__ */ joiningSources('exhaustAll', rx.exhaustAll);

/**
 * `combineLatest` of all the sources that the upstream emits.
 *
 * - Failure: adds the inner sources'.
 */
export const combineLatestAll: {
  <T>(): Joining<ObservableInput<T>, T[]>;
  <T, R>(select: (...values: T[]) => R): Joining<ObservableInput<T>, R>;
  <R>(select: (...values: Loose[]) => R): Joining<Loose, R>;
} = /* @__PURE__ */ joiningSources(
  'combineLatestAll',
  /* @__PURE__ */ guarded('combineLatestAll', rx.combineLatestAll, 0),
);

/**
 * `zip` of all the sources that the upstream emits.
 *
 * - Failure: adds the inner sources'.
 */
export const zipAll: {
  <T>(): Joining<ObservableInput<T>, T[]>;
  <T, R>(select: (...values: T[]) => R): Joining<ObservableInput<T>, R>;
  <R>(select: (...values: Loose[]) => R): Joining<Loose, R>;
} = /* @__PURE__ */ joiningSources('zipAll', /* @__PURE__ */ guarded('zipAll', rx.zipAll, 0));
