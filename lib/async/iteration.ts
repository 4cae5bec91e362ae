import type { Subscription } from 'rxjs';
import { classify } from '../core/defect';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { notify, UNLIMITED } from '../runtime/backpressure/limit';
import type { Backpressure } from '../runtime/backpressure/limit';
import { offer } from '../runtime/buffer';
import type { BufferOptions } from '../runtime/buffer';
import { Queue } from '../runtime/queue';
import { consume } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';
import { Cleanup } from './cleanup';

/** A call of the iterator's `next` that has not been answered yet. */
interface Request<T> {
  resolve(step: IteratorResult<T, undefined>): void;
  reject(error: unknown): void;
}

/** One loop over a publisher. */
export function iterate<T>(
  source: Publisher<T>,
  buffer: BufferOptions<unknown> | undefined,
  signal: AbortSignal | undefined,
): AsyncIterator<T> {
  const requests = new Queue<Request<T>>();
  const cleanup = new Cleanup();
  let queue = new Queue<T>();
  let isOver = false;
  let ending: Result<void> = success();
  let subscription: Subscription | undefined;

  const backpressure: Backpressure = buffer ? UNLIMITED : { capacity: () => requests.size - queue.size };

  /** The loop gets at most one throw. A failure comes before a throw from closing, which is then reported. */
  const takeEnding = (): Result<void> => {
    const [outcome, closing] = [ending, cleanup.take()];
    ending = success();
    if (closing && outcome.ok) return failure(closing.thrown);
    closing?.report(closing.thrown);
    return outcome;
  };
  const serve = (): void => {
    while (requests.size && (queue.size || isOver)) {
      const { resolve, reject } = requests.shift();
      if (queue.size) {
        resolve({ done: false, value: queue.shift() });
      } else {
        const outcome = takeEnding();
        if (outcome.ok) resolve({ done: true, value: undefined });
        else reject(outcome.error);
      }
    }
  };
  const settle = (): void => {
    isOver = true;
    serve();
  };
  const end = (outcome: Result<void>): void => {
    ending = outcome;
    isOver = false;
    subscription?.unsubscribe();
    cleanup.after(settle);
  };
  const error = (reason: unknown): void => end(failure(reason));
  /** An abort comes ahead of whatever is queued, and waits for nothing. */
  const abort = (reason: unknown): void => {
    queue = new Queue();
    error(reason);
    settle();
  };
  const request = (): Promise<IteratorResult<T, undefined>> =>
    new Promise((resolve, reject) => {
      requests.push({ resolve, reject });
      serve();
      notify(backpressure);
    });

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
      backpressure,
      closing(closing) {
        cleanup.add(closing);
        // A synchronous source is closed only after the operator that took its last value has finished.
        if (isOver && ending.ok) end(ending);
      },
    },
    signal,
    abort,
  );

  return {
    next() {
      // The abort listener goes when the source ends, which may be before the queue is read.
      if (signal?.aborted && queue.size) abort(signal.reason);
      return request();
    },
    async return(value: unknown) {
      queue = new Queue();
      end(success());
      await request();
      return { done: true, value };
    },
  };
}
