import { noop } from 'rxjs';
import { checkCount, checkFunction, checkObject } from '../../core/checks';
import { checkBuffer, offer } from '../../runtime/buffer';
import type { BufferOptions } from '../../runtime/buffer';
import type { UntypedOperator } from '../../runtime/cast';
import { group } from '../../runtime/group';
import type { Place } from '../../runtime/group';
import { Link } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { Queue } from '../../runtime/queue';
import { always, Gate, hasRoom } from '../../runtime/room';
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

export interface Flattening extends FlatMapOptions<unknown> {
  /** Whose room a source that asks goes by: the free places too, only the subscriber's, or nobody's. */
  readonly room: 'places' | 'subscriber' | 'always';
}

export function flattening<T>(
  name: string,
  transform: (value: T) => unknown,
  options: Flattening,
): UntypedOperator {
  checkFunction(name, 'transform', transform);
  const { maxPublishers = Infinity, buffer, room } = options;
  return operate<T>(name, (downstream) => {
    const join = group(downstream);
    const queue = new Queue<T>();
    // A place is taken while `transform` runs too.
    let active = 0;
    // Inner sources that have finished, and give up their places as soon as they are torn down.
    let leaving = 0;
    let finished = false;
    const gate = room === 'places' ? new Gate(() => maxPublishers - active - queue.size) : undefined;

    const start = (value: T): void => {
      active++;
      const returned = transform(value);
      const link: Link<unknown> = new Link(name, downstream, {
        own: noop,
        complete: () => onFinish(link, place),
      });
      const place = join(link);
      follow(name, returned, link);
    };
    const onFinish = (link: Link<unknown>, place: Place): void => {
      place.leave();
      leaving++;
      link.unsubscribe();
      leaving--;
      active--;
      drain();
      gate?.open();
    };
    const drain = trampoline(() => {
      while (queue.size && active < maxPublishers && !downstream.closed) start(queue.shift());
      if (finished && active === 0) downstream.complete();
    });
    return {
      next(value) {
        if (active < maxPublishers && !queue.size) start(value);
        else offer(queue, value, buffer, downstream, maxPublishers - active + leaving);
      },
      complete() {
        finished = true;
        drain();
      },
      room:
        room === 'always'
          ? always
          : gate && ((waiter, need) => gate.admits(waiter, need) && hasRoom(downstream, waiter, 1)),
    };
  });
}

/**
 * Turns each value into a source and merges their outputs. At `maxPublishers`, values queue in order and none
 * is lost, unless `buffer` bounds the queue. Without `buffer`, `pull` and `paginate` wait for a free place instead.
 * Synchronous inner sources do not grow the stack.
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
  const room = buffer ? 'always' : maxPublishers < Infinity ? 'places' : 'subscriber';
  return flattening('flatMap', transform, { maxPublishers, buffer, room });
}
