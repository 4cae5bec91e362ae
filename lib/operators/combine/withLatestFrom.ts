import { withLatestFrom as rxWithLatestFrom } from 'rxjs';
import { stock } from '../../runtime/cast';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { toObservables } from './joining';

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
  return stock(rxWithLatestFrom(...toObservables('withLatestFrom', others)));
}
