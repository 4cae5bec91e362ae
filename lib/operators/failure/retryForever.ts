import { badArgument, checkObject, checkOptionalFunction } from '../../core/checks';
import { Defect } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { SchedulerOptions } from '../../runtime/timers';
import type { Inferring, Later, Uninferred } from '../../types/inference';
import type { Matched } from '../../types/matching';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type {
  Accepted,
  Emitted,
  Pattern,
  Pause,
  PauseFailure,
  Unaccepted,
  Unmatched,
} from '../../types/retrying';
import { resubscribing } from './resubscribing';
import type { OnFailure, ResubscribeOptions } from './resubscribing';

/** `delay` reads the failure as `D` and `emit` as `E`, so that a general `backoff` does not widen it for `emit`. */
type Options<When, D, E, W, R> = When &
  SchedulerOptions & {
    /**
     * Milliseconds to wait after a failure, or a function that returns them or a stream to wait for. `attempt` is the
     * one that failed, from 1.
     */
    readonly delay: number | ((failure: D, attempt: number) => W);
    /** Gives a value to send before each wait, such as "reconnecting". */
    readonly emit?: ((failure: E, attempt: number) => R) | undefined;
    /** Whether a value from the source starts `attempt` afresh. A value from `emit` does not. */
    readonly resetOnSuccess?: boolean | undefined;
  };

type Predicate<E> = (failure: E, attempt: number) => boolean;

/** The failure has left the type, so it cannot go on as a failure. */
const giveUp = (failure: unknown): Defect =>
  new Defect(failure, 'retryForever: the stream of delay finished without a value');

/**
 * Subscribes again without limit after the failures that `when` chooses, or after every failure. `when` is a type
 * guard, a predicate or a pattern, and removes from the type what it would in `catchWhere`. Stack and memory stay flat.
 *
 * `delay` is required, and is as in `retry`, with one difference. If it returns a stream that finishes without a value,
 * the failure goes on as the `cause` of a Defect, because it has left the type. To give up, return `fail(failure)`.
 *
 * If the source fails at once and the stream from `delay` has a value at once, the two take turns without end and block
 * the thread. So put a `timer` before a stream such as "is online".
 *
 * `emit(failure, attempt)` gives a value to send before each wait, which joins the value type. With `resetOnSuccess`, a
 * value from the source starts the count of attempts afresh, and with it a `backoff`. The time of `delay` comes from
 * `scheduler`. If `when` is a function, write it first, so that it narrows the failure for the other callbacks.
 *
 * - Failure: what `when` is not proved to choose, plus that of a stream that `delay` returns.
 * - RxJS: is `retry` without a count there. It needs a `delay`, and lets a Defect pass.
 *
 * @example
 * ```ts
 * let attempts = 0;
 * const connection = deferred(() => (++attempts < 3 ? fail('dropped') : just('hello')));
 * const messages = connection.pipe(retryForever({ delay: 5, emit: (_, attempt) => attempt }));
 * // messages: Publisher<string | number, never>
 * sink(messages, console.log);
 * // => 1
 * // => 2
 * // => hello
 * ```
 */
export function retryForever<
  E = unknown,
  D = E,
  // Both are the type of `when`. The compiler has to settle `Seen` at the first callback that reads the failure, which
  // may come before `when`.
  When = unknown,
  Seen = unknown,
  W extends Pause = number,
  const R extends Emitted = never,
  _ = unknown,
>(
  options: Options<
    { readonly when: Predicate<E> & Seen & Inferring<unknown, When, _> },
    Uninferred<Accepted<D, Seen>>,
    Uninferred<Accepted<D, Seen>>,
    W,
    R
  >,
): <T, Failure extends E & D>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T | Later<R, _>, Unaccepted<Failure, When> | PauseFailure<W>>;
/** Subscribes again without limit after the failures that equal a literal or have the fields of a pattern. */
export function retryForever<
  E,
  const P extends Pattern,
  W extends Pause = number,
  const R extends Emitted = never,
  _ = unknown,
>(
  options: Options<{ readonly when: P }, Uninferred<Matched<E, P>>, Uninferred<Matched<E, P>>, W, R>,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E>,
) => Publisher<T | Later<R, _>, Unmatched<Failure, P> | PauseFailure<W>>;
/** Subscribes again without limit after every failure. */
export function retryForever<
  E = unknown,
  D = E,
  W extends Pause = number,
  const R extends Emitted = never,
  _ = unknown,
>(
  options: Options<{ readonly when?: undefined }, D, E, W, R>,
): <T, Failure extends E & D>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T | Later<R, _>, PauseFailure<W>>;
/** Subscribes again without limit, where the types cannot tell what `when` is. No failure type is removed. */
export function retryForever<
  E = unknown,
  D = E,
  W extends Pause = number,
  const R extends Emitted = never,
  _ = unknown,
>(
  options: Options<{ readonly when?: Predicate<E> | Pattern | undefined }, D, E, W, R>,
): <T, Failure extends E & D>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E> & PublisherLike<T, D>,
) => Publisher<T | Later<R, _>, Failure | PauseFailure<W>>;
export function retryForever(
  options: ResubscribeOptions & { readonly emit?: OnFailure | undefined },
): UntypedOperator {
  checkObject('retryForever', 'options', options);
  const { delay, emit } = options;
  // Without a wait, a source that fails at once would never give the thread back.
  if (delay === undefined) badArgument('retryForever', 'delay', 'a number or a function', delay);
  checkOptionalFunction('retryForever', 'emit', emit);
  return resubscribing('retryForever', Infinity, options, giveUp, emit);
}
