// All hand-written subscription plumbing lives here.
import { Observable, Subscription } from 'rxjs';
import type { Observer, Subscriber, TeardownLogic } from 'rxjs';
import { classify, isDefect, report } from '../core/defect';
import type { Defect, OnThrow } from '../core/defect';
import { isPromise } from '../core/promises';
import type { PublisherLike } from '../types/publisher';
import { asPublisher } from './cast';
import { hasRoom } from './room';
import type { Room, Waiter } from './room';
import { ascend, atCheckpoint, checkpoint, descend } from './stack';

/** Where an operator sends its events. */
export type Downstream = Pick<Subscriber<unknown>, 'next' | 'error' | 'complete' | 'add' | 'closed'>;

/** An Observable of ours. It holds what it was made from, which costs less than a closure for each. */
export interface Startable extends Observable<unknown> {
  '~name': string;
  '~start': (downstream: Downstream) => void;
}

/** The function that every Startable subscribes with. A throw from its start is a Defect. */
export function subscribeTo(this: Observable<unknown>, downstream: Downstream): void {
  const { '~name': name, '~start': start } = this as Startable;
  if (atCheckpoint())
    return checkpoint(subscribeTo.bind(this, downstream), raise.bind(null, name, downstream));
  descend();
  try {
    start(downstream);
  } catch (thrown) {
    raise(name, downstream, thrown);
  } finally {
    ascend();
  }
}

/**
 * How to react to a source. An event without a handler goes downstream as it is. So does a throw from a handler,
 * or the rejection of a promise that it returns, once classified. Unsubscribing `link` cancels the source.
 */
export interface Handlers<T, E = unknown> {
  /** Takes charge of cancelling the link, before any event. Without it, downstream does. */
  own?: (link: Subscription) => void;
  /** Gets nothing but the value, so a user's callback can stand here unwrapped. */
  next?: (value: T) => unknown;
  complete?: (link: Subscription) => unknown;
  failure?: (failure: E, link: Subscription) => unknown;
  defect?: (defect: Defect, link: Subscription) => unknown;
  /** Answers a source that asks for room. Without it, downstream does. */
  room?: Room | undefined;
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

  /** Subscribes to `source`. One that throws instead, as an unsubscribed Subject does, ends in a Defect. */
  listen(source: PublisherLike<unknown>): void {
    try {
      const observable = source as Startable;
      // RxJS's `subscribe` would only hand this link on, at the price of four stack frames for every operator.
      if (observable['~name'] && observable.subscribe === Observable.prototype.subscribe)
        subscribeTo.call(observable, this);
      else asPublisher(source).subscribe(this);
    } catch (thrown) {
      raise(this.name, this, thrown);
    }
  }

  next(value: T): void {
    if (this.stopped) return;
    const { onNext } = this;
    if (onNext) {
      try {
        const returned = onNext(value);
        if (returned !== undefined) this.watch(returned);
      } catch (thrown) {
        this.raise(thrown);
      }
      return;
    }
    // Every level of a recursion has a link that only passes values on, so only those count them.
    if (atCheckpoint()) return checkpoint(this.next.bind(this, value), raise.bind(null, this.name, this));
    descend();
    try {
      this.downstream.next(value);
    } catch (thrown) {
      this.raise(thrown);
    } finally {
      ascend();
    }
  }

  error(error: unknown): void {
    if (this.stopped) return;
    this.stopped = true;
    if (atCheckpoint()) return this.endAtCheckpoint(this.error.bind(this, error));
    descend();
    try {
      const handler = isDefect(error) ? this.handlers.defect : this.handlers.failure;
      if (handler) this.watch(handler(error as Defect & E, this));
      else this.downstream.error(error);
    } catch (thrown) {
      this.raise(thrown);
    } finally {
      ascend();
    }
    this.unsubscribe();
  }

  complete(): void {
    if (this.stopped) return;
    this.stopped = true;
    if (atCheckpoint()) return this.endAtCheckpoint(this.complete.bind(this));
    descend();
    try {
      const handler = this.handlers.complete;
      if (handler) this.watch(handler(this));
      else this.downstream.complete();
    } catch (thrown) {
      this.raise(thrown);
    } finally {
      ascend();
    }
    this.unsubscribe();
  }

  hasRoom(waiter: Waiter, need: number): boolean {
    const { room } = this.handlers;
    return room ? room(waiter, need) : hasRoom(this.downstream, waiter, need);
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

  override remove(teardown: Exclude<TeardownLogic, void>): void {
    super.add(this.latest);
    this.latest = undefined;
    super.remove(teardown);
  }

  override unsubscribe(): void {
    if (this.closed) return;
    this.stopped = true;
    if (atCheckpoint()) return checkpoint(this.unsubscribe.bind(this));
    const { latest } = this;
    this.latest = undefined;
    descend();
    try {
      try {
        super.unsubscribe();
      } catch (thrown) {
        report(classify(this.name, thrown));
      }
      if (latest instanceof Link) latest.unsubscribe();
      else this.add(latest);
    } finally {
      ascend();
    }
  }

  /** While the ending waits, the link stays stopped, so that nothing overtakes it. */
  private endAtCheckpoint(end: () => void): void {
    checkpoint(() => {
      this.stopped = this.closed;
      end();
    });
  }

  private raise(thrown: unknown): void {
    raise(this.name, this.downstream, thrown, this.onThrow);
  }

  private watch(returned: unknown): void {
    if (isPromise(returned)) returned.catch(this.raise.bind(this));
  }
}

/** Ends `downstream` with a classified throw. What comes too late for that is reported, if it is a Defect. */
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
): void {
  new Link(name, downstream, handlers, onThrow).listen(source);
}
