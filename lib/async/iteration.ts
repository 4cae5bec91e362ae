import type { Subscription } from 'rxjs';
import { classify } from '../core/defect';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { offer } from '../runtime/buffer';
import type { BufferOptions } from '../runtime/buffer';
import { Closings } from '../runtime/closings';
import { Queue } from '../runtime/queue';
import { always, Limit, NO, YES } from '../runtime/room';
import { consume } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';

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
  const closings = new Closings();
  let queue = new Queue<T>();
  // As a native loop does, it ends only when its sources have closed.
  let state: 'running' | 'closing' | 'ended' = 'running';
  let ending: Result<void> = success();
  let subscription: Subscription | undefined;

  const room = new Limit((need) => (need > requests.size - queue.size ? NO : YES));

  const serve = (): void => {
    while (requests.size && (queue.size || state === 'ended')) {
      const { resolve, reject } = requests.shift();
      if (queue.size) resolve({ done: false, value: queue.shift() });
      else if (ending.ok) resolve({ done: true, value: undefined });
      else reject(takeError(ending));
    }
  };
  const takeError = ({ error }: { error: unknown }): unknown => {
    ending = success();
    return error;
  };
  const settle = (): void => {
    state = 'ended';
    serve();
  };
  const end = (outcome: Result<void>): void => {
    ending = outcome;
    state = 'closing';
    subscription?.unsubscribe();
    closings.after(settle);
  };
  const error = (reason: unknown): void => end(failure(reason));
  /** An abort comes ahead of whatever is queued, and waits for nothing. */
  const abort = (reason: unknown): void => {
    queue = new Queue();
    error(reason);
    settle();
  };
  const claim = (thrown: unknown): boolean => {
    const isFirst = state === 'closing' && ending.ok;
    if (isFirst) ending = failure(thrown);
    return isFirst;
  };
  const request = (): Promise<IteratorResult<T, undefined>> =>
    new Promise((resolve, reject) => {
      requests.push({ resolve, reject });
      serve();
      room.eased();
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
      room: buffer ? always : room,
      closing(closing) {
        closing.claim = claim;
        closings.add(closing);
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
