import { Subscription } from 'rxjs';
import type { Observer, Subject } from 'rxjs';
import { asPublisher } from '../../runtime/cast';
import { observe } from '../../runtime/link';
import type { Downstream } from '../../runtime/downstream';
import { publisher } from '../../runtime/operate';
import type { Publisher, PublisherLike } from '../../types/publisher';

/** A Publisher that subscribes to its upstream only when told to. */
export interface ConnectablePublisher<Output, Failure = unknown> extends Publisher<Output, Failure> {
  /**
   * Subscribes to the upstream, unless it is connected or has ended. Unsubscribe the result to disconnect;
   * you can then connect again.
   */
  connect(): Subscription;
}

/** `connect`, but `owner` holds the connection before it starts, and so can stop a synchronous upstream. */
export interface OwnedConnect {
  '~connect'?(owner?: Subscription): Subscription;
}

/** Connects `source` to a subject, which is made on first use. */
export function connectable(
  name: string,
  source: PublisherLike<unknown>,
  makeSubject: () => Subject<unknown>,
): ConnectablePublisher<never, never> {
  let subject: Subject<unknown> | undefined;
  let connection = Subscription.EMPTY;
  const getSubject = (): Subject<unknown> => (subject ??= makeSubject());

  const connect = (owner?: Subscription): Subscription => {
    if (connection.closed && !getSubject().isStopped) {
      // `own` stands in for the `add` that a subject lacks.
      observe(name, source, getSubject() as Observer<unknown> as Downstream, {
        own(link) {
          connection = link;
          owner?.add(link);
        },
      });
    }
    return connection;
  };

  const shared = publisher(name, (downstream) => observe(name, getSubject(), downstream, {}));
  return asPublisher(Object.assign(shared, { connect: () => connect(), '~connect': connect }));
}
