import { Subscription } from 'rxjs';
import type { Unsubscribable } from 'rxjs';
import { checkFunction } from '../../core/checks';
import { observe } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { OwnedConnect } from './connectable';

/**
 * Connects a connectable for its first subscriber, and disconnects when the last one leaves.
 *
 * - Failure: unchanged.
 * - Combine: `autoconnect()`.
 *
 * @example
 * ```ts
 * sink(just('hello').pipe(makeConnectable(), autoconnect()), console.log);
 * // => hello
 * ```
 */
export function autoconnect(): <T, E>(
  source: PublisherLike<T, E> & { connect(): Unsubscribable },
) => Publisher<T, E> {
  return (source) => {
    checkFunction('autoconnect', 'connect', source.connect);
    let subscribers = 0;
    let connection = Subscription.EMPTY;
    return publisher('autoconnect', (downstream) => {
      subscribers++;
      downstream.add(() => {
        subscribers--;
        if (subscribers === 0) connection.unsubscribe();
      });
      observe('autoconnect', source, downstream, {});
      if (downstream.closed || !connection.closed) return;
      const owner = new Subscription();
      connection = owner;
      owner.add((source as OwnedConnect)['~connect']?.(owner) ?? source.connect());
    });
  };
}
