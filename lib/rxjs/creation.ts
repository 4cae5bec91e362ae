import * as rx from 'rxjs';
import type {
  ObservableInput,
  ObservedValueOf,
  SchedulerLike,
  TimestampProvider,
  Unsubscribable,
  ValueFromArray,
} from 'rxjs';
import type { AnyFailure } from '../types/failure';
import type { Publisher } from '../types/publisher';
import type { FailureOf } from '../types/source';
import { guarded, guardedEach, guardedConfig, retyped } from './guard';
import { returningSource, takingSourceAt } from './inputs';
import type { Original } from './guard';
import type { AnyInput, IfUnknown, List } from './types';

/**
 * Finishes at once.
 *
 * - Failure: `never`.
 */
export const EMPTY: Publisher<never, never> = /* @__PURE__ */ retyped(rx.EMPTY);

/**
 * Never emits and never ends.
 *
 * - Failure: `never`.
 */
export const NEVER: Publisher<never, never> = /* @__PURE__ */ retyped(rx.NEVER);

/**
 * Emits its arguments.
 *
 * - Failure: `never`.
 */
export const of: {
  (value: null): Publisher<null, never>;
  (value: undefined): Publisher<undefined, never>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  (scheduler: SchedulerLike): Publisher<never, never>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  <A extends List>(...valuesThenScheduler: [...A, SchedulerLike]): Publisher<ValueFromArray<A>, never>;
  (): Publisher<never, never>;
  /** @deprecated Leave out the type argument, or use `EMPTY`. */
  <T>(): Publisher<T, never>;
  <T>(value: T): Publisher<T, never>;
  <A extends List>(...values: A): Publisher<ValueFromArray<A>, never>;
} = /* @__PURE__ */ retyped(rx.of);

/**
 * Makes a Publisher of an array, a promise, an iterable or an Observable.
 *
 * - Failure: `never` for an array, a Publisher's own, and otherwise `unknown`.
 */
export const from: {
  <O extends AnyInput>(input: O): Publisher<ObservedValueOf<O>, FailureOf<O>>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  <O extends AnyInput>(
    input: O,
    scheduler: SchedulerLike | undefined,
  ): Publisher<ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ retyped(rx.from);

/**
 * `from`, on a scheduler.
 *
 * - Failure: as for `from`.
 */
export const scheduled: {
  <T, S = unknown>(input: ObservableInput<T> & S, scheduler: SchedulerLike): Publisher<T, FailureOf<S>>;
} = /* @__PURE__ */ retyped(rx.scheduled);

/**
 * Makes a new source for each subscription.
 *
 * - Failure: the source's.
 */
export const defer: {
  <O extends AnyInput>(factory: () => O): Publisher<ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ returningSource('defer', rx.defer);

/**
 * Chooses one of two sources for each subscription.
 *
 * - Failure: the union of both sources'.
 */
export const iif: {
  <T, F, Then = unknown, Else = unknown>(
    condition: () => boolean,
    whenTrue: ObservableInput<T> & Then,
    whenFalse: ObservableInput<F> & Else,
  ): Publisher<T | F, FailureOf<Then> | FailureOf<Else>>;
} = /* @__PURE__ */ takingSourceAt('iif', /* @__PURE__ */ guarded('iif', rx.iif, 0), 1, 2);

/**
 * Makes a resource and a source for each subscription, and releases the resource at the end.
 *
 * - Failure: the source's.
 */
export const using: {
  <O extends AnyInput>(
    makeResource: () => Unsubscribable | void,
    makeSource: (resource: Unsubscribable | void) => O | void,
  ): Publisher<ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ guardedUsing();

/**
 * Fails with what `factory` returns.
 *
 * - Failure: the type that `factory` returns, or `unknown` if that is `any`.
 */
export const throwError: {
  <const F extends AnyFailure>(this: IfUnknown<F>, factory: () => F): Publisher<never, unknown>;
  <const F extends AnyFailure>(factory: () => F): Publisher<never, F>;
  /** @deprecated Pass a function that makes the error. */
  (error: unknown, scheduler?: SchedulerLike): Publisher<never, unknown>;
} = /* @__PURE__ */ guarded('throwError', rx.throwError, 0);

/**
 * Counts through `count` numbers from `start`.
 *
 * - Failure: `never`.
 */
export const range: {
  (start: number, count?: number): Publisher<number, never>;
  /** @deprecated RxJS is dropping the scheduler argument. Use `scheduled`. */
  (start: number, count: number | undefined, scheduler: SchedulerLike): Publisher<number, never>;
} = /* @__PURE__ */ retyped(rx.range);

/** The second callback of `using` may return nothing instead of a source. */
function guardedUsing(): never {
  const using: Original = returningSource('using', guarded('using', rx.using, 0), 1);
  return retyped((makeResource: never, makeSource: (resource: unknown) => unknown) =>
    using(makeResource, ((resource: unknown) => makeSource(resource) || rx.EMPTY) as never),
  );
}

interface Loop<S> {
  initialState: S;
  condition?: (state: S) => boolean;
  iterate: (state: S) => S;
  scheduler?: SchedulerLike;
}

/** When `generate` has several arguments, the first is its initial state, and must not be read as options. */
function guardedGenerate(): never {
  const withOptions: Original = guardedConfig('generate', rx.generate, 0, [
    'condition',
    'iterate',
    'resultSelector',
  ]);
  const withArguments: Original = guardedEach('generate', rx.generate, 1, 2, 3);
  return retyped((...args: never[]) => (args.length === 1 ? withOptions : withArguments)(...args));
}

/**
 * Emits the states of a loop.
 *
 * - Failure: `never`.
 */
export const generate: {
  <S>(loop: Loop<S>): Publisher<S, never>;
  <T, S>(loop: Loop<S> & { resultSelector: (state: S) => T }): Publisher<T, never>;
} & typeof rx.generate = /* @__PURE__ */ guardedGenerate();

/**
 * Counts from 0, one step every `period` milliseconds.
 *
 * - Failure: `never`.
 */
export const interval: {
  (period?: number, scheduler?: SchedulerLike): Publisher<number, never>;
} = /* @__PURE__ */ retyped(rx.interval);

/**
 * Emits 0 when it is due, and with a `period` counts on from there.
 *
 * - Failure: `never`.
 */
export const timer: {
  (due: number | Date, scheduler?: SchedulerLike): Publisher<0, never>;
  (due: number | Date, period: number, scheduler?: SchedulerLike): Publisher<number, never>;
  /** @deprecated Leave out the `undefined`. */
  (due: number | Date, period: undefined, scheduler?: SchedulerLike): Publisher<0, never>;
} = /* @__PURE__ */ retyped(rx.timer);

/**
 * Emits at every animation frame.
 *
 * - Failure: `never`.
 */
export const animationFrames: {
  (clock?: TimestampProvider): Publisher<{ timestamp: number; elapsed: number }, never>;
} = /* @__PURE__ */ retyped(rx.animationFrames);
