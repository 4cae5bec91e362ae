import type { Observable } from 'rxjs';
import type { Publisher, PublisherLike } from '../types/publisher';

/** A Publisher that fits every declared type. Implementations return it; their signatures say what is true. */
export type Untyped = Publisher<never, never>;

/** An operator that fits every declared type. */
export type UntypedOperator = (source: PublisherLike<unknown>) => Untyped;

/** The cast from an Observable to a Publisher. `stock` is its counterpart for operators. */
export function asPublisher<P extends Observable<unknown> = Untyped>(observable: PublisherLike<unknown>): P {
  return observable as P;
}

/** Adopts a stock operator that has the right behaviour, takes no callback and adds no error. */
export function stock(operator: (source: Observable<unknown>) => Observable<unknown>): UntypedOperator {
  return operator as unknown as UntypedOperator;
}
