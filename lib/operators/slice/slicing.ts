import type { Subscription } from 'rxjs';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import { empty } from '../../sources/constants';

/** Emits the values with an index from `start` up to `end`. An empty range finishes without subscribing. */
export function slicing(name: string, start: number, end: number): UntypedOperator {
  if (start === end) return empty;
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
    };
  });
}
