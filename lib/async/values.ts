import type { Subscription } from 'rxjs';
import { classify } from '../core/defect';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { checkBuffer, offer } from '../runtime/buffer';
import type { BufferOptions } from '../runtime/buffer';
import { Queue } from '../runtime/queue';
import { always, Gate } from '../runtime/room';
import { checkConsumer, consume } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';

/** The options of `values`. */
export interface ValuesOptions extends AbortOptions {
  /** Bounds the queue of values that the loop has not reached. Without it, none is lost. */
  readonly buffer?: BufferOptions<unknown> | undefined;
}

interface Request<T> {
  resolve(step: IteratorResult<T, undefined>): void;
  reject(error: unknown): void;
}

function iterate<T>(source: Publisher<T>, { buffer, signal }: ValuesOptions): AsyncIterator<T> {
  const requests = new Queue<Request<T>>();
  let queue = new Queue<T>();
  let ending: Result<void> | undefined;
  let subscription: Subscription | undefined;

  const gate = new Gate(() => requests.size);

  const serve = (): void => {
    while (requests.size && (queue.size || ending)) {
      const { resolve, reject } = requests.shift();
      if (queue.size) {
        resolve({ done: false, value: queue.shift() });
      } else if (ending?.ok === false) {
        reject(ending.error);
        ending = success();
      } else {
        resolve({ done: true, value: undefined });
      }
    }
  };
  const end = (outcome: Result<void>): void => {
    ending = outcome;
    subscription?.unsubscribe();
    serve();
  };
  /** Ends the iteration ahead of whatever is queued. */
  const close = (outcome: Result<void>): void => {
    queue = new Queue();
    end(outcome);
  };
  const error = (reason: unknown): void => end(failure(reason));

  consume<T, unknown>(
    'values',
    source,
    {
      own(link) {
        subscription = link;
      },
      next(value) {
        try {
          offer(queue, value, requests.size ? undefined : buffer, { error });
        } catch (thrown) {
          error(classify('values', thrown));
        }
        serve();
      },
      complete: () => end(success()),
      failure: error,
      defect: error,
      room: buffer ? always : (waiter, need) => gate.admits(waiter, need),
    },
    signal,
    (reason) => close(failure(reason)),
  );

  return {
    next: () =>
      new Promise((resolve, reject) => {
        // The abort listener goes when the source ends, which may be before the queue is read.
        if (signal?.aborted && queue.size) close(failure(signal.reason));
        requests.push({ resolve, reject });
        serve();
        gate.open();
      }),
    async return(value: unknown) {
      close(success());
      return { done: true, value };
    },
  };
}

/**
 * Lets `for await` read a publisher. Each loop subscribes when it starts and cancels on `break`. Values queue
 * until the loop reaches them, and come before a failure; an abort drops them and throws the signal's reason.
 * Without `buffer`, `pull` and `paginate` read only while the loop waits. Nothing slows another source down, so put
 * `prefix` after an endless synchronous one.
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
  return { [Symbol.asyncIterator]: () => iterate(publisher, options) };
}
