import type { Observable } from 'rxjs';
import { asPublisher } from '../../runtime/cast';
import type { UntypedOperator } from '../../runtime/cast';
import { toObservable } from '../../runtime/source';
import type { PublisherLike } from '../../types/publisher';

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
