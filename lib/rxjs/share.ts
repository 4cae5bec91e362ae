import * as rx from 'rxjs';
import type {
  ConnectConfig,
  ObservableInput,
  ObservedValueOf,
  SchedulerLike,
  ShareConfig,
  ShareReplayConfig,
  SubjectLike,
} from 'rxjs';
import type { Defect } from '../core/defect';
import type { ConnectablePublisher } from '../operators/share/connectable';
import type { Advice, Handler, Upstream } from '../types/handlers';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf } from '../types/source';
import { guardedConfig, retyped } from './guard';
import { returningSource, takingSourceAt } from './inputs';
import type { AnyInput } from './types';

/**
 * Shares one subscription to the upstream.
 *
 * - Failure: unchanged. `resetOnError` reads `E | Defect`.
 */
export const share: {
  <T>(): OutputOperator<T, T>;
  <T, E = unknown, Up = E, _ = unknown>(
    config: Omit<ShareConfig<T>, 'resetOnError'> & {
      resetOnError?: boolean | Handler<Upstream<E, Up, _> | Defect, AnyInput, Advice<Up>>;
    },
  ): <Failure extends Up>(source: PublisherLike<T, Failure> & PublisherLike<T, Up>) => Publisher<T, Failure>;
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
    config?: ConnectConfig<T>,
  ): (source: PublisherLike<T, E>) => Publisher<ObservedValueOf<O>, FailureOf<O>>;
} = /* @__PURE__ */ guardedConfig('connect', /* @__PURE__ */ returningSource('connect', rx.connect), 1, [
  'connector',
]);

/**
 * Shares a source from the moment that you call `connect()`.
 *
 * - Failure: the source's.
 */
export const connectable: {
  <T, S = unknown>(
    source: ObservableInput<T> & S,
    config?: { connector: () => SubjectLike<T>; resetOnDisconnect?: boolean },
  ): ConnectablePublisher<T, FailureOf<S>>;
} = /* @__PURE__ */ takingSourceAt(
  'connectable',
  /* @__PURE__ */ guardedConfig('connectable', rx.connectable, 1, ['connector']),
  0,
);
