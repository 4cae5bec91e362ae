import type { Subscription } from 'rxjs';
import { checkHandlers } from '../core/checks';
import type { Defect } from '../core/defect';
import type { Handlers } from '../runtime/handlers';
import { checkConsumer, consume } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { Fits } from '../types/fits';
import type { Advice } from '../types/handlers';
import type { IsUnion } from '../types/matching';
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

/** No function fits this. Unlike `never`, it gives a refused function's parameter its type, which saves a second error. */
interface Refused<T> {
  (value: T): void;
  readonly error: never;
}

/**
 * What `sink` takes for a publisher that fails with `Up`. `E` is the type in the annotation of `error`, if there is one.
 * `_Advice` is there only to be read in an error message.
 */
type Observer<T, Up, _Advice, E> =
  | SinkObserver<T, E>
  // Inside the condition, this type would leave the callbacks of an observer without types for their parameters.
  | (Partial<SinkObserver<T, E>> & ([Up] extends [never] ? unknown : never))
  | ([Up] extends [never] ? (value: T) => void : Refused<T>);

/** As part of the publisher's type, it refuses with advice an `error` whose annotation `E` does not cover `Up`. */
type Covered<Up, E, _> = true extends Fits<Up, E, _> ? unknown : Advice<Up>;

type Cure<Failure> = [Failure] extends [never]
  ? 'It cannot fail'
  : unknown extends Failure
    ? 'A source or an operator is untyped: use assertNoFailure, narrowFailure, operators from rxjs-combine/rxjs, or a BehaviorSubject<number, never>'
    : 'It can fail: pass { next, error }';

/**
 * The last arguments of an overload for unions. For any other publisher their number is wrong, so the compiler leaves
 * the overload out of its error, which then starts with what is wrong and not with "No overload matches". A type
 * parameter may stand for a union, and `Fits` counts it as one.
 */
type OptionsForUnion<P, _> =
  true extends Fits<true extends IsUnion<P> ? true : false, false, _>
    ? [never, never]
    : [options?: AbortOptions];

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
 * - RxJS: is `subscribe` there. Its `error` callback gets no Defect.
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
export function sink<T, Up = never, E = Up, _ = unknown>(
  publisher: PublisherLike<T, Up> & Covered<Up, E, _>,
  observerOrNext: Observer<T, Up, Cure<Up>, E>,
  options?: AbortOptions,
): Subscription;
/** Subscribes to a union of publishers, none of which can fail. */
export function sink<P extends PublisherLike<unknown>, _ = unknown>(
  publisher: P & PublisherLike<unknown, never>,
  observerOrNext: Infallible<OutputOf<P>>,
  ...options: OptionsForUnion<P, _>
): Subscription;
/** Subscribes to a union of publishers that can fail. */
export function sink<P extends PublisherLike<unknown>, _ = unknown>(
  publisher: P,
  observer: SinkObserver<OutputOf<P>, FailureOf<P>>,
  ...options: OptionsForUnion<P, _>
): Subscription;
/** Accepts nothing new. For a union, the compiler shows the error of the last overload, and this one's says what to do. */
export function sink<P extends PublisherLike<unknown>, E = FailureOf<P>, _ = unknown>(
  publisher: P & Covered<FailureOf<P>, E, _>,
  observer: Observer<OutputOf<P>, FailureOf<P>, Cure<FailureOf<P>>, E>,
  ...options: OptionsForUnion<P, _>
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
