import * as rx from 'rxjs';
import type { ObservableInput, ObservedValueOf, SchedulerLike, ShareConfig, ShareReplayConfig } from 'rxjs';
import type { Defect } from '../core/defect';
import type { ConnectablePublisher } from '../operators/share/connectable';
import type { Advice, Handler, Upstream } from '../types/handlers';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf } from '../types/source';
import type { PlainConnector, TypedConnector } from './connectors';
import { guardedConfig, retyped } from './guard';
import { returningSource, takingSourceAt } from './inputs';
import type { AnyInput } from './types';

/**
 * What the upstream of a subject whose failure type is `F` may fail with: anything, unless `F` is `never`. It is not
 * exported, so that a user's declarations spell it out and need no name from this module.
 */
type Admitted<F> = F | (F extends unknown ? unknown : never);

/** The options of `share`, apart from `connector`. */
type Resets<T, E, Up, _> = Omit<ShareConfig<T>, 'connector' | 'resetOnError'> & {
  resetOnError?: boolean | Handler<Upstream<E, Up, _> | Defect, AnyInput, Advice<Up>>;
};

/**
 * Shares one subscription to the upstream.
 *
 * - Failure: adds the one that the subject of `connector` declares, if any. `resetOnError` reads `E | Defect`.
 */
export const share: {
  <T>(): OutputOperator<T, T>;
  <T, E = unknown, Up = E, _ = unknown>(
    config: Resets<T, E, Up, _> & { connector?: PlainConnector<T> },
  ): <Failure extends Up>(source: PublisherLike<T, Failure> & PublisherLike<T, Up>) => Publisher<T, Failure>;
  <T, E = unknown, Up = E, _ = unknown, F = unknown>(
    config: Resets<T, E, Up, _> & { connector?: TypedConnector<T, F> },
  ): <Failure extends Up>(
    source: PublisherLike<T, Failure> & PublisherLike<T, Up> & PublisherLike<unknown, Admitted<F>>,
  ) => Publisher<T, Failure | F>;
} = /* @__PURE__ */ guardedConfig(
  'share',
  /* @__PURE__ */ guardedConfig('share', rx.share, 0, ['connector']),
  0,
  ['resetOnError', 'resetOnComplete', 'resetOnRefCountZero'],
  rx.from,
);

/**
 * Shares one subscription, and replays its latest values.
 *
 * - Failure: unchanged.
 */
export const shareReplay: {
  <T>(config: ShareReplayConfig): OutputOperator<T, T>;
  <T>(size?: number, ms?: number, scheduler?: SchedulerLike): OutputOperator<T, T>;
} = /* @__PURE__ */ retyped(rx.shareReplay);

/**
 * Lets `select` use the upstream several times, on one subscription.
 *
 * - Failure: that of the source that `select` returns.
 */
export const connect: {
  <T, O extends ObservableInput<unknown>, E = unknown>(
    select: (shared: Publisher<T, E>) => O,
    config?: { connector: PlainConnector<T> },
  ): (source: PublisherLike<T, E>) => Publisher<ObservedValueOf<O>, FailureOf<O>>;
  <T, O extends ObservableInput<unknown>, E = unknown, F = unknown>(
    select: (shared: Publisher<T, E | F>) => O,
    config: { connector: TypedConnector<T, F> },
  ): (
    source: PublisherLike<T, E> & PublisherLike<unknown, Admitted<F>>,
  ) => Publisher<ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ guardedConfig('connect', /* @__PURE__ */ returningSource('connect', rx.connect), 1, [
  'connector',
]);

type Admits<F, E> = [E] extends [Admitted<F>] ? unknown : 'The source can fail, but the subject cannot';

/**
 * Shares a source from the moment that you call `connect()`.
 *
 * - Failure: the source's, and the one that the subject of `connector` declares, if any.
 */
export const connectable: {
  <T, S = unknown>(
    source: ObservableInput<T> & S,
    config?: { connector: PlainConnector<T>; resetOnDisconnect?: boolean },
  ): ConnectablePublisher<T, FailureOf<S>>;
  <T, S = unknown, F = unknown>(
    source: ObservableInput<T> & S,
    config: { connector: TypedConnector<T, F>; resetOnDisconnect?: boolean } & Admits<F, FailureOf<S>>,
  ): ConnectablePublisher<T, FailureOf<S> | F>;
} = /* @__PURE__ */ takingSourceAt(
  'connectable',
  /* @__PURE__ */ guardedConfig('connectable', rx.connectable, 1, ['connector']),
  0,
);
