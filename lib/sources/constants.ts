import { EMPTY, NEVER } from 'rxjs';
import { checkResult } from '../core/result';
import type { Result } from '../core/result';
import { asPublisher } from '../runtime/cast';
import { finishWith } from '../runtime/downstream';
import { publisher } from '../runtime/operate';
import { toObservable } from '../runtime/source';
import type { Publisher } from '../types/publisher';

/**
 * Emits one value and finishes.
 *
 * - Failure: `never`.
 * - Combine: `Just`.
 * - RxJS: is `of` there, with one value.
 *
 * @example
 * ```ts
 * sink(just('hello'), console.log);
 * // => hello
 * ```
 */
export function just<T>(value: T): Publisher<T, never> {
  return publisher('just', (downstream) => finishWith(downstream, value));
}

/**
 * Fails at once. Any value can be the failure, and a literal keeps its literal type.
 *
 * - Failure: the argument's type.
 * - Combine: `Fail`.
 * - RxJS: is `throwError` there. It takes the failure itself, and not a factory.
 *
 * @example
 * ```ts
 * sink(fail({ kind: 'offline' }), { error: (e) => console.log(e.kind) });
 * // => offline
 * ```
 */
export function fail<const E>(failure: E): Publisher<never, E> {
  return publisher('fail', (downstream) => downstream.error(failure));
}

/**
 * Finishes at once, without a value.
 *
 * - Failure: `never`.
 * - Combine: `Empty`.
 * - RxJS: takes no scheduler.
 *
 * @example
 * ```ts
 * sink(empty(), { complete: () => console.log('finished') });
 * // => finished
 * ```
 */
export function empty<T = never, E = never>(): Publisher<T, E> {
  return asPublisher(EMPTY);
}

/**
 * Never emits and never ends.
 *
 * - Failure: `never`.
 * - Combine: `Empty(completeImmediately: false)`.
 * - RxJS: the same, apart from the failure type.
 *
 * @example
 * ```ts
 * console.log(sink(never(), {}).closed);
 * // => false
 * ```
 */
export function never<T = never, E = never>(): Publisher<T, E> {
  return asPublisher(NEVER);
}

/**
 * Emits a Result's value and finishes, or fails with its error.
 *
 * - Failure: the Result's.
 * - Combine: `Result.publisher`.
 *
 * @example
 * ```ts
 * sink(fromResult(failure('refused')), { error: console.log });
 * // => refused
 * ```
 */
export function fromResult<T = never, E = never>(result: Result<T, E>): Publisher<T, E> {
  checkResult('fromResult', 'result', result);
  return asPublisher(toObservable('fromResult', 'result', result));
}

/**
 * Emits the value unless it is `null` or `undefined`, then finishes.
 *
 * - Failure: `never`.
 * - Combine: `Optional.publisher`.
 *
 * @example
 * ```ts
 * sink(fromOptional([0, 1].find((n) => n < 1)), console.log);
 * // => 0
 * ```
 */
export function fromOptional<T>(value: T): Publisher<NonNullable<T>, never> {
  return value == null ? empty() : just(value);
}
