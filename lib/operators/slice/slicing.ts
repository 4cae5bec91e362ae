import type { Subscription } from 'rxjs';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import { empty } from '../../sources/constants';

/** Emits the values with an index from `start` up to `end`, and lets a source read no more than that takes. */
export function counting(name: string, start: number, end: number): UntypedOperator {
  return operate(name, (downstream) => {
    let seen = 0;
    let upstream: Subscription;
    return {
      own(link) {
        upstream = link;
        downstream.add(link);
      },
      next(value) {
        seen++;
        if (seen === end) {
          // Cancelling first keeps out whatever the last value makes the upstream send.
          upstream.unsubscribe();
          finishWith(downstream, value);
        } else if (seen > start) {
          downstream.next(value);
        }
      },
      backpressure: {
        remaining: () => end - seen,
        neededDownstream(count) {
          const emitted = Math.min(count, end - seen) - Math.max(0, start - seen);
          // The values before `start` take no capacity, but are read only when the one after them could go on.
          return count > 0 ? Math.max(1, emitted) : count;
        },
      },
    };
  });
}

/** The same, but an empty range finishes without subscribing. */
export function slicing(name: string, start: number, end: number): UntypedOperator {
  return start === end ? empty : counting(name, start, end);
}
