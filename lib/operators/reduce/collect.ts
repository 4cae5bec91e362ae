import { interval } from 'rxjs';
import type { Observable } from 'rxjs';
import { checkCount, checkTime } from '../../core/checks';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { observe } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { notify, UNLIMITED } from '../../runtime/backpressure/limit';
import type { Backpressure } from '../../runtime/backpressure/limit';
import { schedulerOf } from '../../runtime/timers';
import type { SchedulerOptions } from '../../runtime/timers';
import type { Publisher, PublisherLike } from '../../types/publisher';

/** The options of `collectByTime`. */
export interface CollectByTimeOptions extends SchedulerOptions {
  /** Also emits as soon as this many values are waiting. The clock is not reset. */
  readonly count?: number | undefined;
}

function gathering(): UntypedOperator {
  return operate('collect', (downstream) => {
    const all: unknown[] = [];
    return {
      next: (value) => all.push(value),
      complete: () => finishWith(downstream, all),
      backpressure: UNLIMITED,
    };
  });
}

function batching(name: string, count: number, ticks?: Observable<unknown>): UntypedOperator {
  checkCount(name, 'count', count, 1);
  return operate(name, (downstream) => {
    let batch: unknown[] = [];
    const backpressure: Backpressure = {
      // The subscriber counts batches, and needs capacity for one that has only begun, too.
      neededDownstream(values) {
        const held = values + batch.length;
        return held > 0 ? Math.max(1, Math.ceil(held / count)) : Math.ceil(held / count);
      },
    };
    const flush = (): void => {
      const full = batch;
      if (!full.length) return;
      batch = [];
      downstream.next(full);
      notify(backpressure);
    };
    if (ticks) observe(name, ticks, downstream, { next: flush });
    return {
      next(value) {
        batch.push(value);
        if (batch.length >= count) flush();
      },
      complete() {
        flush();
        downstream.complete();
      },
      backpressure,
    };
  });
}

/**
 * Emits all values as one array when the upstream finishes, even an empty one. With `count` it emits arrays of
 * that length, and what is left at the finish. A failure drops the values that are waiting.
 *
 * - Failure: unchanged.
 * - Combine: `collect()`, `collect(_:)`.
 * - RxJS: is `toArray` there, and `bufferCount` with a count. Batches cannot overlap.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(collect(2)), console.log);
 * // => [ 1, 2 ]
 * // => [ 3 ]
 * ```
 */
export function collect(count = Infinity): <T, E>(source: PublisherLike<T, E>) => Publisher<T[], E> {
  return count === Infinity ? gathering() : batching('collect', count);
}

/**
 * Emits the waiting values every `ms`, counted from the subscription, and at the finish. It never emits an
 * empty array. A failure drops the values that are waiting.
 *
 * - Failure: unchanged.
 * - Combine: `collect(.byTime)`, `collect(.byTimeOrCount)`.
 * - RxJS: is `bufferTime` there. It emits no empty arrays, and a full batch does not reset the clock.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(append(never()), collectByTime(5, { count: 2 }), prefix(2)), console.log);
 * // => [ 1, 2 ]
 * // => [ 3 ]
 * ```
 */
export function collectByTime(
  ms: number,
  options: CollectByTimeOptions = {},
): <T, E>(source: PublisherLike<T, E>) => Publisher<T[], E> {
  if (ms !== Infinity) checkTime('collectByTime', 'ms', ms);
  const scheduler = schedulerOf('collectByTime', options);
  const { count = Infinity } = options;
  return batching('collectByTime', count, ms === Infinity ? undefined : interval(ms, scheduler));
}
