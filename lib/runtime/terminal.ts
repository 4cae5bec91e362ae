import { identity, noop } from 'rxjs';
import type { Subscription } from 'rxjs';
import { checkKind, checkObject } from '../core/checks';
import { report } from '../core/defect';
import { NoOutputError } from '../core/errors';
import type { Publisher, PublisherLike } from '../types/publisher';
import { Link } from './link';
import type { Downstream } from './downstream';
import type { Handlers } from './handlers';
import { ONE_VALUE } from './backpressure/limit';
import { whenAborted } from './signals';

/** The downstream of a subscription that has none. An error that gets here is unhandled. */
export const NOWHERE: Downstream = { closed: false, next: noop, complete: noop, add: noop, error: report };

/** The options of a function that subscribes. */
export interface AbortOptions {
  /** Cancels the subscription when it aborts. */
  readonly signal?: AbortSignal | undefined;
}

export function checkPublisher(name: string, value: unknown): void {
  checkKind(name, 'publisher', 'an Observable', value, 'subscribe');
}

export function checkSignal(name: string, signal: AbortSignal | null | undefined): void {
  if (signal != null) checkKind(name, 'signal', 'an AbortSignal', signal, 'addEventListener');
}

export function checkConsumer(name: string, publisher: unknown, options: AbortOptions): void {
  checkPublisher(name, publisher);
  checkObject(name, 'options', options);
  checkSignal(name, options.signal);
}

/** Subscribes at the end of a chain, until `signal` aborts. A throw from a handler is reported as it is. */
export function consume<T, E>(
  name: string,
  source: PublisherLike<T>,
  handlers: Handlers<T, E>,
  signal?: AbortSignal,
  onAbort?: (reason: unknown) => void,
): Subscription {
  const link = new Link(name, NOWHERE, handlers, identity);
  if (signal) {
    whenAborted(signal, link, (reason) => {
      link.unsubscribe();
      onAbort?.(reason);
    });
  }
  if (!link.closed) link.listen(source);
  return link;
}

/** Takes the first value and cancels the rest. `onError` gets a failure, a Defect or a NoOutputError. */
export function consumeFirst<T, E>(
  name: string,
  source: Publisher<T, E>,
  onValue: (value: T) => void,
  onError: (error: E | NoOutputError) => void,
  signal?: AbortSignal,
  onAbort?: (reason: unknown) => void,
): void {
  let upstream: Subscription;
  const handlers: Handlers<T, E> = {
    own(link) {
      upstream = link;
    },
    next(value) {
      upstream.unsubscribe();
      onValue(value);
    },
    complete: () => onError(new NoOutputError()),
    failure: (failure) => onError(failure),
    defect: (defect) => onError(defect as E),
    backpressure: ONE_VALUE,
  };
  consume(name, source, handlers, signal, onAbort);
}
