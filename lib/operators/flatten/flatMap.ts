import { checkCount, checkFunction, checkObject } from '../../core/checks';
import { checkBuffer, offer } from '../../runtime/buffer';
import type { BufferOptions } from '../../runtime/buffer';
import type { UntypedOperator } from '../../runtime/cast';
import { subscriptionSet } from '../../runtime/downstream';
import { Link } from '../../runtime/link';
import type { Handlers } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { Queue } from '../../runtime/queue';
import { follow } from '../../runtime/source';
import { trampoline } from '../../runtime/trampoline';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';

/** The options of `flatMap`. */
export interface FlatMapOptions<F = never> {
  /** How many inner sources may run at once. The default is no limit. */
  readonly maxPublishers?: number | undefined;
  /** Bounds the queue of values that wait for a free place. Without it, none is lost. */
  readonly buffer?: BufferOptions<F> | undefined;
}

export function flattening<T>(
  name: string,
  transform: (value: T) => unknown,
  maxPublishers = Infinity,
  buffer?: BufferOptions<unknown>,
): UntypedOperator {
  checkFunction(name, 'transform', transform);
  return operate<T>(name, (downstream) => {
    const inners = subscriptionSet(downstream);
    const queue = new Queue<T>();
    // Counted apart from `inners`, so that a place is taken while `transform` runs.
    let active = 0;
    // Inner sources that have finished, and give up their places as soon as they are torn down.
    let leaving = 0;
    let finished = false;

    const start = (value: T): void => {
      active++;
      follow(name, transform(value), new Link(name, downstream, inner));
    };
    const drain = trampoline(() => {
      while (queue.size && active < maxPublishers && !downstream.closed) start(queue.shift());
      if (finished && !active) downstream.complete();
    });
    const inner: Handlers<unknown> = {
      own(link) {
        if (downstream.closed) link.unsubscribe();
        else inners.add(link);
      },
      complete(link) {
        inners.delete(link);
        leaving++;
        link.unsubscribe();
        leaving--;
        active--;
        drain();
      },
    };
    return {
      next(value) {
        if (active < maxPublishers && !queue.size) start(value);
        else offer(queue, value, buffer, downstream, maxPublishers - active + leaving);
      },
      complete() {
        finished = true;
        drain();
      },
    };
  });
}

/**
 * Turns each value into a source and merges their outputs. At `maxPublishers`, values queue in order and none
 * is lost, unless `buffer` bounds the queue. Synchronous inner sources do not grow the stack.
 *
 * - Failure: adds the inner sources', and that of `buffer.whenFull`.
 * - Combine: `flatMap(maxPublishers:_:)`, `buffer(size:prefetch:whenFull:)`.
 * - RxJS: is `mergeMap` there, and `concatMap` with `maxPublishers: 1`. The limit goes in an options object.
 *
 * @example
 * ```ts
 * const halves = sequence([4, 3]).pipe(flatMap((n) => (n % 2 ? fail('odd') : just(n / 2))));
 * // halves: Publisher<number, "odd">
 * sink(halves, { next: console.log, error: console.log });
 * // => 2
 * // => odd
 * ```
 */
export function flatMap<T, S extends Source, const F extends AnyFailure = never>(
  transform: (value: T) => S,
  options: FlatMapOptions<F> = {},
): OutputOperator<T, OutputOf<S>, FailureOf<S> | F> {
  checkObject('flatMap', 'options', options);
  const { maxPublishers = Infinity, buffer } = options;
  checkCount('flatMap', 'maxPublishers', maxPublishers, 1);
  checkBuffer('flatMap', buffer);
  return flattening('flatMap', transform, maxPublishers, buffer);
}
