import { checkBuffer } from '../runtime/buffer';
import type { BufferOptions } from '../runtime/buffer';
import { checkConsumer } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';
import { iterate } from './iteration';

/** The options of `values`. */
export interface ValuesOptions extends AbortOptions {
  /** Bounds the queue of values that the loop has not reached. Without it, none is lost. */
  readonly buffer?: BufferOptions<unknown> | undefined;
}

/**
 * Lets `for await` read a publisher. Each loop subscribes when it starts and cancels on `break`. As a native
 * loop does, it then waits for a generator that is paused at a `yield` to close, and gets a throw from that. Values queue
 * until the loop reaches them, and come before a failure; an abort drops them and throws the signal's reason.
 * Without `buffer`, `pull` and `paginate` read only while the loop waits. Nothing slows another source down, so put
 * `prefix` after an endless synchronous one.
 *
 * An error from closing the source goes to RxJS's unhandled-error report as a Defect if the loop is not waiting for it.
 * That is so if a generator was in the middle of an `await`, if a stream's `cancel` rejects after the loop is over, or
 * if the loop goes on with another source, as after `retry`.
 *
 * - Failure: is thrown, untyped; put `toResult()` before it to keep the type.
 * - Combine: `values`.
 *
 * @example
 * ```ts
 * for await (const tick of values(interval(5))) {
 *   console.log(tick);
 *   if (tick === 1) break;
 * }
 * // => 0
 * // => 1
 * ```
 */
export function values<T>(publisher: Publisher<T>, options: ValuesOptions = {}): AsyncIterable<T> {
  checkConsumer('values', publisher, options);
  checkBuffer('values', options.buffer);
  return { [Symbol.asyncIterator]: () => iterate(publisher, options.buffer, options.signal) };
}
