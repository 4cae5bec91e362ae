import { checkKind } from '../core/checks';
import { checkResult, success } from '../core/result';
import type { Result } from '../core/result';
import type { Untyped } from '../runtime/cast';
import { emitEach } from '../runtime/readers/emitEach';
import { publisher } from '../runtime/operate';
import type { Publisher } from '../types/publisher';

function iterating(name: string, outputs: Iterable<unknown>, completion: Result<void>): Untyped {
  checkKind(name, 'outputs', 'an iterable', outputs, Symbol.iterator);
  checkResult(name, 'completion', completion);
  return publisher(name, (downstream) => {
    emitEach(name, outputs, downstream);
    if (completion.ok) downstream.complete();
    else downstream.error(completion.error);
  });
}

/**
 * Emits the elements of an iterable, pulling one at a time, and closes the iterator on cancel. A generator
 * object can be read only once; make it inside `deferred` to subscribe again. After a throw or a cancel, a second
 * reading is a Defect.
 *
 * - Failure: `never`. A throw from the iterator is a Defect.
 * - Combine: `Sequence.publisher`.
 * - RxJS: is `from` there, for an iterable only.
 *
 * @example
 * ```ts
 * sink(sequence(new Set(['a', 'b'])), console.log);
 * // => a
 * // => b
 * ```
 */
export function sequence<T>(outputs: Iterable<T>): Publisher<T, never> {
  return iterating('sequence', outputs, success());
}

/**
 * Emits the outputs, then ends as `completion` says. The default is to finish.
 *
 * - Failure: the completion's.
 * - Combine: `Record`.
 *
 * @example
 * ```ts
 * sink(record([1], failure('lost')), { next: console.log, error: console.log });
 * // => 1
 * // => lost
 * ```
 */
export function record<T, E = never>(
  outputs: Iterable<T>,
  completion: Result<void, E> = success(),
): Publisher<T, E> {
  return iterating('record', outputs, completion);
}
