import * as rx from 'rxjs';
import type { GroupedObservable, ObservableInput, SchedulerLike } from 'rxjs';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf } from '../types/source';
import type { PlainConnector, TypedConnector } from './connectors';
import { guardedEach, guardedConfig, retyped } from './guard';
import { returningSource, takingSourceAt } from './inputs';
import type { AnyInput } from './types';

/** An operator that emits windows, which fail as the whole does. */
type Windowing<T, F = never> = <E>(source: PublisherLike<T, E>) => Publisher<Publisher<T, E | F>, E | F>;

/** The form `[…][0]` keeps the name of this alias out of the user's hovers. */
type Group<K, T, E> = [Publisher<T, E> & { readonly key: K }][0];

/** An operator that emits groups of `R`. A group also fails with `F`, which the whole does not. */
type Grouping<T, K, R, F = never> = <E>(source: PublisherLike<T, E>) => Publisher<Group<K, R, E | F>, E>;

/**
 * `Grouping`, where each group is a subject whose failure type is `F`, and its duration fails with `D`. If `F` is
 * `never`, the upstream must not be able to fail either.
 */
type GroupingThrough<T, K, R, F, D> = <E>(
  source: PublisherLike<T, E> & PublisherLike<unknown, F | (F extends unknown ? unknown : never)>,
) => Publisher<Group<K, R, E | F | D>, E>;

interface GroupOptions<K, T, N, Connector = PlainConnector<T>> {
  connector?: Connector;
  duration?: (group: GroupedObservable<K, T>) => N;
}

/**
 * Emits the values between those of `notifier` as an array.
 *
 * - Failure: adds the notifier's.
 */
export const buffer: {
  <T, N extends AnyInput = AnyInput>(notifier: N): OutputOperator<T, T[], FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt('buffer', rx.buffer, 0);

/**
 * Emits each `size` values as an array.
 *
 * - Failure: unchanged.
 */
export const bufferCount: {
  <T>(size: number, startEvery?: number | null): OutputOperator<T, T[]>;
} = /* @__PURE__ */ retyped(rx.bufferCount);

/**
 * Emits the values of each `ms` as an array.
 *
 * - Failure: unchanged.
 */
export const bufferTime: {
  <T>(ms: number, scheduler?: SchedulerLike): OutputOperator<T, T[]>;
  <T>(ms: number, startEvery: number | null | undefined, scheduler?: SchedulerLike): OutputOperator<T, T[]>;
  <T>(
    ms: number,
    startEvery: number | null | undefined,
    maxSize: number,
    scheduler?: SchedulerLike,
  ): OutputOperator<T, T[]>;
} = /* @__PURE__ */ retyped(rx.bufferTime);

/**
 * Emits the values from each opening to its closing as an array.
 *
 * - Failure: adds that of the openings and the closings.
 */
export const bufferToggle: {
  <T, O, S = unknown, N extends AnyInput = AnyInput>(
    openings: ObservableInput<O> & S,
    closingOf: (opening: O) => N,
  ): OutputOperator<T, T[], FailureOf<S> | FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt(
  'bufferToggle',
  /* @__PURE__ */ returningSource('bufferToggle', rx.bufferToggle, 1),
  0,
);

/**
 * Emits the values up to each closing as an array.
 *
 * - Failure: adds that of the closings.
 */
export const bufferWhen: {
  <T, N extends AnyInput = AnyInput>(closing: () => N): OutputOperator<T, T[], FailureOf<N>>;
} = /* @__PURE__ */ returningSource('bufferWhen', rx.bufferWhen);

/**
 * Emits the values between those of `notifier` as a Publisher.
 *
 * - Failure: adds the notifier's, in the windows too.
 */
export const window: {
  <T, N extends AnyInput = AnyInput>(notifier: N): Windowing<T, FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt('window', rx.window, 0);

/**
 * Emits each `size` values as a Publisher.
 *
 * - Failure: unchanged, in the windows too.
 */
export const windowCount: {
  <T>(size: number, startEvery?: number): Windowing<T>;
} = /* @__PURE__ */ retyped(rx.windowCount);

/**
 * Emits the values of each `ms` as a Publisher.
 *
 * - Failure: unchanged, in the windows too.
 */
export const windowTime: {
  <T>(ms: number, scheduler?: SchedulerLike): Windowing<T>;
  <T>(ms: number, startEvery: number, scheduler?: SchedulerLike): Windowing<T>;
  <T>(ms: number, startEvery: number | null | void, maxSize: number, scheduler?: SchedulerLike): Windowing<T>;
} = /* @__PURE__ */ retyped(rx.windowTime);

/**
 * Emits the values from each opening to its closing as a Publisher.
 *
 * - Failure: adds that of the openings and the closings, in the windows too.
 */
export const windowToggle: {
  <T, O, S = unknown, N extends AnyInput = AnyInput>(
    openings: ObservableInput<O> & S,
    closingOf: (opening: O) => N,
  ): Windowing<T, FailureOf<S> | FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt(
  'windowToggle',
  /* @__PURE__ */ returningSource('windowToggle', rx.windowToggle, 1),
  0,
);

/**
 * Emits the values up to each closing as a Publisher.
 *
 * - Failure: adds that of the closings, in the windows too.
 */
export const windowWhen: {
  <T, N extends AnyInput = AnyInput>(closing: () => N): Windowing<T, FailureOf<N>>;
} = /* @__PURE__ */ returningSource('windowWhen', rx.windowWhen);

/**
 * Emits a Publisher for each key.
 *
 * - Failure: unchanged. A group can also fail as the source that `duration` returns, or as the subject of `connector`.
 */
export const groupBy: {
  <T, K>(
    keyOf: (value: T) => K,
    options: { element?: undefined; duration?: undefined; connector?: PlainConnector<T> },
  ): Grouping<T, K, T>;
  <T, K, R>(
    keyOf: (value: T) => K,
    options: { element: (value: T) => R; duration?: undefined; connector?: PlainConnector<R> },
  ): Grouping<T, K, R>;
  <T, K, R, N extends AnyInput = AnyInput>(
    keyOf: (value: T) => K,
    options: { element: (value: T) => R } & GroupOptions<K, R, N>,
  ): Grouping<T, K, R, FailureOf<N>>;
  <T, K, N extends AnyInput = AnyInput>(
    keyOf: (value: T) => K,
    options: { element?: undefined } & GroupOptions<K, T, N>,
  ): Grouping<T, K, T, FailureOf<N>>;
  <T, K, R, N extends AnyInput = never, F = unknown>(
    keyOf: (value: T) => K,
    options: { element: (value: T) => R } & GroupOptions<K, R, N, TypedConnector<R, F>>,
  ): GroupingThrough<T, K, R, F, FailureOf<N>>;
  <T, K, N extends AnyInput = never, F = unknown>(
    keyOf: (value: T) => K,
    options: { element?: undefined } & GroupOptions<K, T, N, TypedConnector<T, F>>,
  ): GroupingThrough<T, K, T, F, FailureOf<N>>;
  <T, K extends T>(
    guard: (value: T) => value is K,
  ): <E>(source: PublisherLike<T, E>) => Publisher<Group<true, K, E> | Group<false, Exclude<T, K>, E>, E>;
  <T, K>(keyOf: (value: T) => K): Grouping<T, K, T>;
} & typeof rx.groupBy = /* @__PURE__ */ guardedConfig(
  'groupBy',
  /* @__PURE__ */ returningSource(
    'groupBy',
    /* @__PURE__ */ guardedConfig(
      'groupBy',
      /* @__PURE__ */ guardedEach('groupBy', rx.groupBy, 0, 1, 3),
      1,
      ['duration'],
      rx.from,
    ),
    2,
  ),
  1,
  ['element', 'connector'],
);
