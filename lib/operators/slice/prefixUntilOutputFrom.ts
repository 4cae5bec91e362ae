import { noop } from 'rxjs';
import { observe } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import { ONE_VALUE } from '../../runtime/backpressure/limit';
import { toObservable } from '../../runtime/source';
import type { PassthroughOperator } from '../../types/operators';
import type { Source } from '../../types/source';

/**
 * Emits values until `other` emits, then finishes.
 *
 * - Failure: unchanged.
 * - Combine: `prefix(untilOutputFrom:)`.
 * - RxJS: is `takeUntil` there. It ignores a failure of the notifier, but not its Defect.
 *
 * @example
 * ```ts
 * const [keys, closed] = [passthroughSubject<string>(), passthroughSubject<void>()];
 * sink(keys.pipe(prefixUntilOutputFrom(closed)), console.log);
 * keys.next('on time');
 * closed.next();
 * keys.next('late');
 * // => on time
 * ```
 */
export function prefixUntilOutputFrom(other: Source): PassthroughOperator {
  const name = 'prefixUntilOutputFrom';
  const trigger = toObservable(name, 'other', other);
  return (source) =>
    publisher(name, (downstream) => {
      observe(name, trigger, downstream, {
        next: () => downstream.complete(),
        complete: noop,
        failure: noop,
        backpressure: ONE_VALUE,
      });
      if (!downstream.closed) observe(name, source, downstream, {});
    });
}
