import { observe } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import { toObservable } from '../../runtime/source';
import type { PassthroughOperator } from '../../types/operators';
import type { FailureOf, Source } from '../../types/source';
import { slicing } from './slicing';

/**
 * Drops values until `other` emits, then cancels `other`. If `other` ends without a value, the result ends the
 * same way. As in Combine, the upstream is subscribed to even if that happens at once, and is then cancelled.
 *
 * - Failure: adds the other's.
 * - Combine: `drop(untilOutputFrom:)`.
 * - RxJS: is `skipUntil` there, which goes on dropping if the notifier finishes without a value.
 *
 * @example
 * ```ts
 * const [keys, ready] = [passthroughSubject<string>(), passthroughSubject<void>()];
 * sink(keys.pipe(dropUntilOutputFrom(ready)), console.log);
 * keys.next('early');
 * ready.next();
 * keys.next('on time');
 * // => on time
 * ```
 */
export function dropUntilOutputFrom<S extends Source>(other: S): PassthroughOperator<FailureOf<S>> {
  const name = 'dropUntilOutputFrom';
  const trigger = slicing(name, 0, 1)(toObservable(name, 'other', other));
  return operate(name, (downstream) => {
    let open = false;
    observe(name, trigger, downstream, {
      next() {
        open = true;
      },
      complete() {
        if (!open) downstream.complete();
      },
      backpressure: UNLIMITED,
    });
    return {
      next(value) {
        if (open) downstream.next(value);
      },
    };
  });
}
