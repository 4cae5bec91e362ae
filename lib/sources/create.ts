import type { TeardownLogic, Unsubscribable } from 'rxjs';
import { checkFunction } from '../core/checks';
import { reportRejection } from '../core/promises';
import { Link } from '../runtime/link';
import { publisher } from '../runtime/operate';
import type { Publisher } from '../types/publisher';

/** The RxJS Subscriber that `create` hands out, with a typed `error`. */
export interface PublisherSubscriber<T, E = never> {
  // These two are properties because the compiler lets a method's parameter be widened.
  /** Emits a value. */
  next: (value: T) => void;
  /** Ends the stream with a failure. */
  error: (failure: E) => void;
  /** Finishes the stream. */
  complete(): void;
  /** Adds a teardown. */
  add(teardown: TeardownLogic): void;
  /** True once the stream has ended or was cancelled. A synchronous loop must check it. */
  readonly closed: boolean;
}

/** The subscriber of `create`, whose teardowns are the user's and so may be `async`. */
class Emitter extends Link<unknown> {
  override add(teardown: TeardownLogic): void {
    super.add(typeof teardown === 'function' ? () => reportRejection('create', teardown()) : teardown);
  }
}

/**
 * Makes a publisher of your own. `subscribe` runs for each subscriber and may return a teardown, which runs
 * once, at the ending or on cancel.
 *
 * - Failure: `E`. A throw from `subscribe` is a Defect.
 * - Combine: a custom `Publisher` conformance.
 *
 * @example
 * ```ts
 * const alarm = create<string, 'flat battery'>((subscriber) => {
 *   const timer = setTimeout(() => subscriber.error('flat battery'), 10);
 *   return () => clearTimeout(timer);
 * });
 * sink(alarm, { error: console.log });
 * // => flat battery
 * ```
 */
export function create<T, E = never>(
  subscribe: (subscriber: PublisherSubscriber<T, E>) => TeardownLogic,
): Publisher<T, E> {
  checkFunction('create', 'subscribe', subscribe);
  return publisher('create', (downstream) => {
    if (downstream.closed) return;
    const emitter = new Emitter('create', downstream, {});
    const teardown = subscribe(emitter);
    reportRejection('create', teardown);
    if (teardown && !(teardown as Unsubscribable).unsubscribe) checkFunction('create', 'teardown', teardown);
    emitter.add(teardown);
  });
}
