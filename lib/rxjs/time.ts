import * as rx from 'rxjs';
import type {
  Observable,
  ObservableInput,
  ObservedValueOf,
  SchedulerLike,
  ThrottleConfig,
  TimeInterval,
  TimeoutConfig,
  TimeoutInfo,
  Timestamp,
  TimestampProvider,
} from 'rxjs';
import type { OutputOperator } from '../types/operators';
import type { FailureOf } from '../types/source';
import type { TimeoutError } from './errors';
import { guardedConfig, retyped } from './guard';
import { returningSource, takingSourceAt } from './inputs';
import type { AnyInput } from './types';

/**
 * Emits each value later.
 *
 * - Failure: unchanged.
 */
export const delay: {
  <T>(due: number | Date, scheduler?: SchedulerLike): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.delay);

/**
 * Emits each value when its own source emits.
 *
 * - Failure: adds that of the sources that `durationOf` returns.
 */
export const delayWhen: {
  <T, N extends AnyInput = AnyInput>(
    durationOf: (value: T, index: number) => N,
  ): OutputOperator<T, T, FailureOf<N>>;
  /** @deprecated RxJS is dropping `start`. */
  <T>(
    durationOf: (value: T, index: number) => AnyInput,
    start: Observable<unknown>,
  ): OutputOperator<T, T, unknown>;
} = /* @__PURE__ */ returningSource('delayWhen', rx.delayWhen);

/**
 * Emits a value once `ms` have passed without another.
 *
 * - Failure: unchanged.
 */
export const debounceTime: {
  <T>(ms: number, scheduler?: SchedulerLike): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.debounceTime);

/**
 * `debounceTime`, with a source for each wait.
 *
 * - Failure: adds that of the sources that `durationOf` returns.
 */
export const debounce: {
  <T, N extends AnyInput = AnyInput>(durationOf: (value: T) => N): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ returningSource('debounce', rx.debounce);

/**
 * Emits a value, then drops those of the next `ms`.
 *
 * - Failure: unchanged.
 */
export const throttleTime: {
  <T>(ms: number, scheduler?: SchedulerLike, config?: ThrottleConfig): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.throttleTime);

/**
 * `throttleTime`, with a source for each wait.
 *
 * - Failure: adds that of the sources that `durationOf` returns.
 */
export const throttle: {
  <T, N extends AnyInput = AnyInput>(
    durationOf: (value: T) => N,
    config?: ThrottleConfig,
  ): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ returningSource('throttle', rx.throttle);

/**
 * Waits `ms` after a value, then emits the latest.
 *
 * - Failure: unchanged.
 */
export const auditTime: {
  <T>(ms: number, scheduler?: SchedulerLike): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.auditTime);

/**
 * `auditTime`, with a source for each wait.
 *
 * - Failure: adds that of the sources that `durationOf` returns.
 */
export const audit: {
  <T, N extends AnyInput = AnyInput>(durationOf: (value: T) => N): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ returningSource('audit', rx.audit);

/**
 * Emits the latest new value every `ms`.
 *
 * - Failure: unchanged.
 */
export const sampleTime: {
  <T>(ms: number, scheduler?: SchedulerLike): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.sampleTime);

/**
 * Emits the latest new value whenever `notifier` emits.
 *
 * - Failure: adds the notifier's.
 */
export const sample: {
  <T, N extends AnyInput = AnyInput>(notifier: N): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ takingSourceAt('sample', rx.sample, 0);

/**
 * Fails, or goes on `with` another source, when a value is late.
 *
 * - Failure: adds `TimeoutError`, or that of the source that `with` returns.
 */
export const timeout: {
  <T, O extends ObservableInput<unknown>, M = unknown>(
    config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
  ): OutputOperator<T, T | ObservedValueOf<O>, FailureOf<O>>;
  <T, M = unknown>(
    config: Omit<TimeoutConfig<T, never, M>, 'with'> & { with?: undefined },
  ): OutputOperator<T, T, TimeoutError>;
  <T>(due: number | Date, scheduler?: SchedulerLike): OutputOperator<T, T, TimeoutError>;
  <T, M = unknown>(config: Omit<TimeoutConfig<T, never, M>, 'with'>): OutputOperator<T, T, unknown>;
} = /* @__PURE__ */ guardedConfig('timeout', rx.timeout, 0, ['with'], rx.from);

/**
 * Adds the time since the value before.
 *
 * - Failure: unchanged.
 */
export const timeInterval: {
  <T>(scheduler?: SchedulerLike): OutputOperator<T, TimeInterval<T>>;
} = /* @__PURE__ */ retyped(rx.timeInterval);

/**
 * Adds the time of each value.
 *
 * - Failure: unchanged.
 */
export const timestamp: {
  <T>(clock?: TimestampProvider): OutputOperator<T, Timestamp<T>>;
} = /* @__PURE__ */ retyped(rx.timestamp);

/**
 * Delivers every event on `scheduler`.
 *
 * - Failure: unchanged.
 */
export const observeOn: {
  <T>(scheduler: SchedulerLike, delay?: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.observeOn);

/**
 * Subscribes on `scheduler`.
 *
 * - Failure: unchanged.
 */
export const subscribeOn: {
  <T>(scheduler: SchedulerLike, delay?: number): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.subscribeOn);
