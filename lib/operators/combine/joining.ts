import type { Observable } from 'rxjs';
import type { UntypedOperator } from '../../core/link';
import { asPublisher } from '../../core/publisher';
import type { PublisherLike } from '../../core/publisher';
import { toObservable } from '../../core/source';

export function toObservables(name: string, sources: readonly unknown[]): Observable<unknown>[] {
  return sources.map((source, index) => toObservable(name, `source ${index + 1}`, source));
}

/** Makes the operator form of a function that joins sources: the upstream is the first of them. */
export function joiningWith(
  name: string,
  others: readonly unknown[],
  join: (...sources: PublisherLike<unknown>[]) => PublisherLike<unknown>,
): UntypedOperator {
  const rest = toObservables(name, others);
  return (source) => asPublisher(join(source, ...rest));
}
