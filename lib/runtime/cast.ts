import type { Observable } from 'rxjs';
import type { Publisher, PublisherLike } from '../types/publisher';

/** A Publisher that fits every declared type. Implementations return it; their signatures say what is true. */
export type Untyped = Publisher<never, never>;

/** An operator that fits every declared type. */
export type UntypedOperator = (source: PublisherLike<unknown>) => Untyped;

/** The cast from an Observable to a Publisher. */
export function asPublisher<P extends Observable<unknown> = Untyped>(observable: PublisherLike<unknown>): P {
  return observable as P;
}
