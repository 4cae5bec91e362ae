import type { Subscription } from 'rxjs';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import { Limit, NO } from '../../runtime/room';
import { empty } from '../../sources/constants';

/** Emits the values with an index from `start` up to `end`, and has room for no more than that takes. */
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
      room: new Limit((need) => {
        if (need > end - seen) return NO;
        // What is dropped takes no room, but is read only when what follows it has some.
        return need > 0 ? Math.max(1, need - Math.max(0, start - seen)) : need;
      }),
    };
  });
}

/** The same, but an empty range finishes without subscribing. */
export function slicing(name: string, start: number, end: number): UntypedOperator {
  return start === end ? empty : counting(name, start, end);
}
