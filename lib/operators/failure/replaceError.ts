import { checkFunction } from '../../core/checks';
import { USE_CATCH_WHERE } from '../../core/rethrow';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import type { Advice, Handler, Upstream } from '../../types/handlers';
import type { FailureOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';
import { callHandler } from './callHandler';

function replacing<E>(name: string, replacement: (failure: E) => unknown): UntypedOperator {
  checkFunction(name, 'replacement', replacement);
  return operate<unknown, E>(name, (downstream) => ({
    failure: (failure) => finishWith(downstream, callHandler(name, USE_CATCH_WHERE, replacement, failure)),
  }));
}

/**
 * Replaces a failure with one value, then finishes. A function is a value like any other; to compute the
 * value, use `replaceErrorWith`.
 *
 * - Failure: becomes `never`.
 * - Combine: `replaceError(with:)`.
 *
 * @example
 * ```ts
 * sink(record([1], failure('lost')).pipe(replaceError(0)), console.log);
 * // => 1
 * // => 0
 * ```
 */
export function replaceError<T = never>(value: NoInfer<T>): (source: PublisherLike<T>) => Publisher<T, never>;
/** Replaces a failure with one value of another type, which is added to the output type, then finishes. */
export function replaceError<R>(value: R): FailureOperator<unknown, never, R>;
export function replaceError(value: unknown): UntypedOperator {
  return replacing('replaceError', () => value);
}

/**
 * Replaces a failure with one value computed from it, then finishes.
 *
 * - Failure: becomes `never`.
 * - Combine: `catch { Just(…) }`.
 *
 * @example
 * ```ts
 * sink(fail('offline').pipe(replaceErrorWith((reason) => `You are ${reason}`)), console.log);
 * // => You are offline
 * ```
 */
export function replaceErrorWith<E, T = never, Up = E, _ = unknown>(
  replacement: Handler<Upstream<E, Up, _>, NoInfer<T>, Advice<Up>>,
): (source: PublisherLike<T, Up>) => Publisher<T, never>;
/** Replaces a failure with a computed value of another type, which is added to the output type. */
export function replaceErrorWith<E, R, Up = E, _ = unknown>(
  replacement: Handler<Upstream<E, Up, _>, R, Advice<Up>>,
): FailureOperator<Up, never, R>;
export function replaceErrorWith(replacement: (failure: never) => unknown): UntypedOperator {
  return replacing('replaceErrorWith', replacement);
}
