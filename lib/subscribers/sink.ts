import type { Subscription } from 'rxjs';
import { checkHandlers } from '../core/checks';
import type { Defect } from '../core/defect';
import type { Handlers } from '../runtime/handlers';
import { checkConsumer, consume } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { Advice } from '../types/handlers';
import type { PublisherLike } from '../types/publisher';
import type { FailureOf, OutputOf } from '../types/source';

/** The handlers that `sink` takes. */
export interface SinkObserver<T, E> {
  /** Gets each value. */
  readonly next?: ((value: T) => void) | undefined;
  /** Gets the failure, and never a Defect. */
  readonly error: (failure: E) => void;
  /** Runs when the publisher finishes. */
  readonly complete?: (() => void) | undefined;
  /** Gets a Defect. Without it, a Defect goes to RxJS's unhandled-error report. */
  readonly defect?: ((defect: Defect) => void) | undefined;
}

type Infallible<T> = Partial<SinkObserver<T, never>> | ((value: T) => void);

/** A SinkObserver. `_Advice` is there only to be read in an error message. */
interface Handling<T, E, _Advice> extends SinkObserver<T, E> {
  readonly error: (failure: E) => void;
}

type Cure<Failure> = unknown extends Failure
  ? 'A source or an operator is untyped: use assertNoFailure or narrowFailure, and operators from rxjs-combine/rxjs'
  : 'It can fail: pass { next, error }';

type ObserverFor<P, E> = [FailureOf<P>] extends [never]
  ? Infallible<OutputOf<P>>
  : Handling<OutputOf<P>, E, Cure<FailureOf<P>>>;

function handlersOf<T, E>(observer: Partial<SinkObserver<T, E>>): Handlers<T, E> {
  checkHandlers('sink', 'observer', observer, 'defect');
  const { next, error, complete, defect } = observer;
  return {
    next: next && ((value) => next.call(observer, value)),
    failure: error && ((failure) => error.call(observer, failure)),
    complete: complete && (() => complete.call(observer)),
    defect: defect && ((error) => defect.call(observer, error)),
  };
}

/**
 * Subscribes, and compiles only if the failure is handled: the observer needs an `error` unless the failure
 * type is `never`. An unhandled Defect, or a throw from a handler, goes to RxJS's unhandled-error report and
 * never to `error`. With a `signal` that has already aborted, it does not subscribe.
 *
 * - Failure: must be `never`, or handled by `error`.
 * - Combine: `sink(receiveValue:)`, `sink(receiveCompletion:receiveValue:)`.
 *
 * @example
 * ```ts
 * sink(record([1], failure('offline')), {
 *   next: (n) => console.log(n),
 *   error: (reason) => console.log(reason.toUpperCase()),
 * });
 * // => 1
 * // => OFFLINE
 * ```
 */
export function sink<T>(
  publisher: PublisherLike<T, never>,
  observerOrNext: Infallible<T>,
  options?: AbortOptions,
): Subscription;
/** Subscribes to a publisher that can fail. `observer.error` gets the typed failure, and never a Defect. */
export function sink<T, E>(
  publisher: PublisherLike<T, E>,
  observer: SinkObserver<T, E>,
  options?: AbortOptions,
): Subscription;
/** Subscribes to a union of publishers, none of which can fail. */
export function sink<P extends PublisherLike<unknown, never>>(
  publisher: P,
  observerOrNext: Infallible<OutputOf<P>>,
  options?: AbortOptions,
): Subscription;
/** Subscribes to a union of publishers that can fail. */
export function sink<P extends PublisherLike<unknown>>(
  publisher: P,
  observer: SinkObserver<OutputOf<P>, FailureOf<P>>,
  options?: AbortOptions,
): Subscription;
/** Accepts nothing new. Of so many overloads the compiler shows the error of the last, and this one's says what to do. */
export function sink<P extends PublisherLike<unknown>, E = FailureOf<P>>(
  publisher: [FailureOf<P>] extends [E] ? P : Advice<FailureOf<P>>,
  observer: ObserverFor<P, E>,
  options?: AbortOptions,
): Subscription;
export function sink<T>(
  publisher: PublisherLike<T>,
  observer: Infallible<T>,
  options: AbortOptions = {},
): Subscription {
  checkConsumer('sink', publisher, options);
  const handlers: Handlers<T, never> =
    typeof observer === 'function' ? { next: observer } : handlersOf(observer);
  return consume('sink', publisher, handlers, options.signal);
}
