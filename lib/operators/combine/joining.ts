import type { Observable } from 'rxjs';
import { asPublisher } from '../../runtime/cast';
import type { UntypedOperator } from '../../runtime/cast';
import { observe } from '../../runtime/link';
import type { Downstream } from '../../runtime/downstream';
import type { Handlers } from '../../runtime/handlers';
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

/** Subscribes to each source in turn. One that ends the stream at once keeps those after it from starting. */
export function observeEach(
  name: string,
  sources: readonly PublisherLike<unknown>[],
  downstream: Downstream,
  handlersFor: (index: number) => Handlers<unknown>,
): void {
  if (sources.length === 0) downstream.complete();
  for (const [index, source] of sources.entries()) {
    observe(name, source, downstream, handlersFor(index));
    if (downstream.closed) return;
  }
}

/** Makes the `complete` handler of `count` sources, which finishes `downstream` with the last of them. */
export function finishingAfter(count: number, downstream: Downstream): () => void {
  let running = count;
  return () => {
    running--;
    if (running === 0) downstream.complete();
  };
}
