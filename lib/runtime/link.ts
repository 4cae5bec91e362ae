// All hand-written subscription plumbing lives here.
import { Subscription } from 'rxjs';
import type { Observer, Subscriber, TeardownLogic } from 'rxjs';
import { classify, isDefect, report } from '../core/defect';
import type { Defect, OnThrow } from '../core/defect';
import type { Result } from '../core/result';
import type { PublisherLike } from '../types/publisher';
import { asPublisher } from './cast';

/** Where an operator sends its events. */
export type Downstream = Pick<Subscriber<unknown>, 'next' | 'error' | 'complete' | 'add' | 'closed'>;

/**
 * How to react to a source. An event without a handler goes downstream as it is, and so does a throw from a
 * handler, once classified. Unsubscribing `link` cancels the source.
 */
export interface Handlers<T, E = unknown> {
  /** Takes charge of cancelling the link, before any event. Without it, downstream does. */
  own?: (link: Subscription) => void;
  /** Gets nothing but the value, so a user's callback can stand here unwrapped. */
  next?: (value: T) => void;
  complete?: (link: Subscription) => void;
  failure?: (failure: E, link: Subscription) => void;
  defect?: (defect: Defect, link: Subscription) => void;
}

/**
 * The subscriber between a source and a downstream. RxJS subscribes an observer that is also a Subscription as
 * it is, without wrapping it.
 */
export class Link<T, E = unknown> extends Subscription implements Observer<T> {
  /** True from the start of an ending; `closed` follows only when it has been delivered. */
  stopped = false;
  /** The latest teardown. Most links have just one, and a field is much cheaper than RxJS's list. */
  private latest: TeardownLogic = undefined;
  private readonly onNext: Handlers<T>['next'];

  constructor(
    private readonly name: string,
    private readonly downstream: Downstream,
    private readonly handlers: Handlers<T, E>,
    private readonly onThrow?: OnThrow,
  ) {
    super();
    this.onNext = handlers.next;
    // Linking before subscribing is what lets downstream stop a synchronous source.
    if (handlers.own) handlers.own(this);
    else downstream.add(this);
  }

  next(value: T): void {
    if (this.stopped) return;
    try {
      const { onNext } = this;
      if (onNext) onNext(value);
      else this.downstream.next(value);
    } catch (thrown) {
      raise(this.name, this.downstream, thrown, this.onThrow);
    }
  }

  error(error: unknown): void {
    if (this.stopped) return;
    this.stopped = true;
    try {
      const handler = isDefect(error) ? this.handlers.defect : this.handlers.failure;
      if (handler) handler(error as Defect & E, this);
      else this.downstream.error(error);
    } catch (thrown) {
      raise(this.name, this.downstream, thrown, this.onThrow);
    }
    this.unsubscribe();
  }

  complete(): void {
    if (this.stopped) return;
    this.stopped = true;
    try {
      const handler = this.handlers.complete;
      if (handler) handler(this);
      else this.downstream.complete();
    } catch (thrown) {
      raise(this.name, this.downstream, thrown, this.onThrow);
    }
    this.unsubscribe();
  }

  // Here and in `unsubscribe`, a throwing teardown is reported. Left to unwind, it would come back as a failure.
  override add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    try {
      if (this.latest) super.add(this.latest);
      // A stock Subscription must be in the list, from which it removes itself when it ends.
      const canHold = !this.closed && (teardown instanceof Link || typeof teardown === 'function');
      this.latest = canHold ? teardown : undefined;
      if (!canHold) super.add(teardown);
    } catch (thrown) {
      report(classify(this.name, thrown));
    }
  }

  override unsubscribe(): void {
    const { latest } = this;
    this.latest = undefined;
    this.stopped = true;
    try {
      super.unsubscribe();
    } catch (thrown) {
      report(classify(this.name, thrown));
    }
    if (latest instanceof Link) latest.unsubscribe();
    else this.add(latest);
  }
}

/** Ends `downstream` with a classified throw. A Defect that comes too late for that is reported. */
export function raise(name: string, downstream: Downstream, thrown: unknown, onThrow?: OnThrow): void {
  const error = classify(name, thrown, onThrow);
  if (!downstream.closed && !(downstream as Link<never>).stopped) downstream.error(error);
  else if (isDefect(error)) report(error);
}

/** Subscribes to `source` on behalf of `downstream`. */
export function observe<T, E = unknown>(
  name: string,
  source: PublisherLike<unknown>,
  downstream: Downstream,
  handlers: Handlers<T, E>,
  onThrow?: OnThrow,
): Subscription {
  return asPublisher(source).subscribe(new Link(name, downstream, handlers, onThrow));
}

export function finishWith(downstream: Downstream, value: unknown): void {
  downstream.next(value);
  downstream.complete();
}

export function deliver(downstream: Downstream, outcome: Result<unknown>): void {
  if (outcome.ok) finishWith(downstream, outcome.value);
  else downstream.error(outcome.error);
}

/** A set of subscriptions that ends with `downstream`. Leaving it takes constant time, unlike RxJS's `remove`. */
export function subscriptionSet(downstream: Downstream): Set<Subscription> {
  const members = new Set<Subscription>();
  downstream.add(() => members.forEach((member) => member.unsubscribe()));
  return members;
}
