import { noop } from 'rxjs';
import type { Handlers } from '../../runtime/handlers';
import { publisher } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { observeEach, toObservables } from './joining';
import { Latest } from './latest';

/**
 * Pairs each upstream value with the latest value of the others. It drops values until each other has one, and
 * finishes with the upstream.
 *
 * - Failure: adds the others'.
 * - RxJS: takes no result selector.
 *
 * @example
 * ```ts
 * sink(just('submit').pipe(withLatestFrom(currentValueSubject('draft'))), console.log);
 * // => [ 'submit', 'draft' ]
 * ```
 */
export function withLatestFrom<S extends readonly Source[]>(
  ...others: S
): <T, E>(
  source: PublisherLike<T, E>,
) => Publisher<[T, ...{ [K in keyof S]: OutputOf<S[K]> }], E | FailureOf<S[number]>> {
  const name = 'withLatestFrom';
  const inputs = toObservables(name, others);
  return (source) =>
    publisher(name, (downstream) => {
      const latest = new Latest(inputs.length);
      const upstream: Handlers<unknown> = {
        next(value) {
          const values = latest.all();
          if (values) downstream.next([value, ...values]);
        },
      };
      // The others come first, so that what they send at once is there for the upstream's first value.
      observeEach(name, [...inputs, source], downstream, (index) =>
        index === inputs.length
          ? upstream
          : { next: (value) => latest.set(index, value), complete: noop, backpressure: UNLIMITED },
      );
    });
}
