import * as rx from 'rxjs';
import type {
  Notification,
  Observable,
  ObservableInputTuple,
  ObservableNotification,
  ObservedValueOf,
  ValueFromNotification,
} from 'rxjs';
import type { Defect } from '../core/defect';
import { REMOVE_THE_THROW } from '../core/rethrow';
import type { Advice, Handler, Upstream } from '../types/handlers';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf } from '../types/source';
import { guard, guarded, guardedEach, guardedOption, guardHandler, retyped } from './guard';
import type { Original } from './guard';
import type { AnyInput, List, Loose } from './types';

/** The failure of a handler's source. A Defect that the handler passes on is no failure. */
type Passed<O> = Exclude<FailureOf<O>, Defect>;

/**
 * An operator that reads the failure as `E`, keeps the upstream's, and may add the failure `F`. It is not exported,
 * so that a user's declarations spell it out and need no name from this module.
 */
type Reading<T, E, F = never> = <Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E>,
) => Publisher<T, Failure | F>;

interface Tap<T, OnError> {
  subscribe?: (() => void) | undefined;
  next?: ((value: T) => void) | undefined;
  error?: OnError | undefined;
  complete?: (() => void) | undefined;
  unsubscribe?: (() => void) | undefined;
  finalize?: (() => void) | undefined;
}

/**
 * The `error` method of a subject. With two signatures, it gives a callback no contextual type, and so leaves an
 * ordinary observer in the same union alone. As in `Handler`, the compiler prints `_Advice` in an error.
 */
interface ErrorMethod<in E, _Advice> {
  (failure: E): void;
  <_>(failure: E): void;
}

/** A subject with a failure type. Its `error` is declared for failures only, although a Defect gets through it too. */
interface TappingSubject<in T, in E, Hint> {
  readonly '~failure': unknown;
  readonly next: (value: T) => void;
  readonly error: ErrorMethod<E, Hint>;
  readonly complete: () => void;
}

/** `tap` looks up the methods of an observer at each event, and calls them on it. */
function guardedTap(): never {
  const tap: Original = guardedEach('tap', rx.tap, 0, 2);
  const guardError = (handler: unknown): unknown => guardHandler('tap', REMOVE_THE_THROW, handler);
  const forwarding = (observer: Record<string, (...args: unknown[]) => void>): object =>
    Object.fromEntries(
      ['subscribe', 'next', 'error', 'complete', 'unsubscribe', 'finalize'].map((key) => {
        const callback = (...args: unknown[]): void => observer[key]?.(...args);
        return [key, key === 'error' ? guardError(callback) : guard('tap', callback)];
      }),
    );
  return retyped((first: never, error: never, complete: never) =>
    tap(
      (first && typeof first === 'object' ? forwarding(first) : first) as never,
      guardError(error) as never,
      complete,
    ),
  );
}

/**
 * Goes on with a fallback after a failure or a Defect.
 *
 * - Failure: becomes the fallback's. The handler reads `E | Defect`.
 */
export const catchError: {
  <T, O extends AnyInput, E = unknown, Up = E, _ = unknown>(
    handler: Handler<Upstream<E, Up, _> | Defect, O, Advice<Up>, [caught: Observable<T>]>,
  ): (source: PublisherLike<T, Up>) => Publisher<T | ObservedValueOf<O>, Passed<O>>;
} = /* @__PURE__ */ guarded('catchError', rx.catchError, 0, rx.from);

/**
 * Subscribes again after a failure or a Defect.
 *
 * - Failure: adds that of the source that `delay` returns, which reads `E | Defect`.
 */
export const retry: {
  <T>(count?: number): OutputOperator<T, T>;
  <T>(config: { count?: number; delay?: number; resetOnSuccess?: boolean }): OutputOperator<T, T>;
  <T, N extends AnyInput = AnyInput, E = unknown, Up = E, _ = unknown>(config: {
    count?: number;
    delay?: number | Handler<Upstream<E, Up, _> | Defect, N, Advice<Up>, [retries: number]>;
    resetOnSuccess?: boolean;
  }): Reading<T, Up, Passed<N>>;
} = /* @__PURE__ */ guardedOption('retry', rx.retry, 0, 'delay', rx.from);

/**
 * Subscribes again after the finish.
 *
 * - Failure: adds that of the source that `delay` returns.
 */
export const repeat: {
  <T>(countOrConfig?: number | { count?: number; delay?: number }): OutputOperator<T, T>;
  <T, N extends AnyInput = AnyInput>(
    countOrConfig?: number | { count?: number; delay?: number | ((count: number) => N) },
  ): OutputOperator<T, T, FailureOf<N>>;
} = /* @__PURE__ */ guardedOption('repeat', rx.repeat, 0, 'delay', rx.from);

/**
 * Emits the sources one after the other, however each ends.
 *
 * - Failure: `never`.
 */
export const onErrorResumeNext: {
  <A extends List>(sources: [...ObservableInputTuple<A>]): Publisher<A[number], never>;
  <A extends List>(...sources: [...ObservableInputTuple<A>]): Publisher<A[number], never>;
} = /* @__PURE__ */ retyped(rx.onErrorResumeNext);

/**
 * `onErrorResumeNext` as an operator.
 *
 * - Failure: becomes `never`.
 */
export const onErrorResumeNextWith: {
  <T, A extends List>(
    others: [...ObservableInputTuple<A>],
  ): (source: PublisherLike<T>) => Publisher<T | A[number], never>;
  <T, A extends List>(
    ...others: [...ObservableInputTuple<A>]
  ): (source: PublisherLike<T>) => Publisher<T | A[number], never>;
} = /* @__PURE__ */ retyped(rx.onErrorResumeNextWith);

/**
 * Emits every event as a notification, a Defect too.
 *
 * - Failure: becomes `never`.
 */
export const materialize: {
  <T>(): (source: PublisherLike<T>) => Publisher<Notification<T> & ObservableNotification<T>, never>;
} = /* @__PURE__ */ retyped(rx.materialize);

/**
 * Turns notifications back into events.
 *
 * - Failure: becomes `unknown`.
 */
export const dematerialize: {
  <N extends ObservableNotification<Loose>>(): OutputOperator<N, ValueFromNotification<N>, unknown>;
} = /* @__PURE__ */ retyped(rx.dematerialize);

/**
 * Runs side effects as events pass.
 *
 * - Failure: unchanged. `error` reads `E | Defect`.
 */
export const tap: {
  <T, E = unknown, Up = E, _ = unknown>(
    observer?:
      | Tap<T, Handler<Upstream<E, Up, _> | Defect, void, Advice<Up>>>
      | TappingSubject<T, Upstream<E, Up, _>, Advice<Up>>
      | ((value: T) => void)
      | null,
  ): Reading<T, Up>;
  /** @deprecated Pass an observer. */
  <T>(
    next: ((value: T) => void) | null | undefined,
    error: ((error: Loose) => void) | null | undefined,
    complete?: (() => void) | null,
  ): OutputOperator<T, T>;
} = /* @__PURE__ */ guardedTap();

/**
 * Runs `callback` after an ending or a cancel.
 *
 * - Failure: unchanged.
 */
export const finalize: {
  <T>(callback: () => void): OutputOperator<T, T>;
} = /* @__PURE__ */ guarded('finalize', rx.finalize, 0);
