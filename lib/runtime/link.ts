// All hand-written subscription plumbing lives here.
import { Observable, Subscription } from 'rxjs';
import type { Observer, Subscriber, TeardownLogic } from 'rxjs';
import { classify, isDefect, report } from '../core/defect';
import type { Defect, OnThrow } from '../core/defect';
import { isPromise } from '../core/promises';
import type { PublisherLike } from '../types/publisher';
import { asPublisher } from './cast';
import type { Closing } from './closing';
import type { Room } from './room';
import { nest } from './stack';

/** Where an operator sends its events. */
export type Downstream = Pick<Subscriber<unknown>, 'next' | 'error' | 'complete' | 'add' | 'closed'>;

/** An Observable of ours. It holds what it was made from, which costs less than a closure for each. */
export interface Startable extends Observable<unknown> {
  '~name': string;
  '~start': (downstream: Downstream) => void;
}

function start(observable: Startable, downstream: Downstream): void {
  try {
    observable['~start'](downstream);
  } catch (thrown) {
    raise(observable['~name'], downstream, thrown);
  }
}

/** The function that every Startable subscribes with. A throw from its start is a Defect. */
export function subscribeTo(this: Observable<unknown>, downstream: Downstream): void {
  nest(start, this as Startable, downstream, refuseStart);
}

function refuseStart(observable: Startable, overflow: RangeError, downstream: Downstream): void {
  raise(observable['~name'], downstream, overflow);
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
  /** Hears of each source upstream that a cancel is closing, or has failed to close. */
  closing?: (closing: Closing) => void;
}

/**
 * The subscriber between a source and a downstream. RxJS subscribes an observer that is also a Subscription as
 * it is, without wrapping it.
 */
export class Link<T, E = unknown> extends Subscription implements Observer<T> {
  /** An ending or a cancel is under way, and then done, as RxJS's `closed` says. It never goes back. */
  state: 'open' | 'ending' = 'open';
  /** The newest teardown. Most links have just one, and a field is much cheaper than RxJS's list. */
  private teardown: TeardownLogic = undefined;
  private readonly onNext: Handlers<T>['next'];

  constructor(
    private readonly name: string,
    readonly downstream: Downstream,
    readonly handlers: Handlers<T, E>,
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
        nest(start, observable, this, refuseStart);
      else asPublisher(source).subscribe(this);
    } catch (thrown) {
      raise(this.name, this, thrown);
    }
  }

  next(value: T): void {
    if (this.state !== 'open') return;
    const { onNext } = this;
    try {
      // Every level of a recursion has a link that only passes values on, so only those count them.
      if (!onNext) return nest(Link.passOn, this, value, Link.refuseValue);
      const returned = onNext(value);
      if (returned !== undefined) this.watch(returned);
    } catch (thrown) {
      this.raise(thrown);
    }
  }

  error(error: unknown): void {
    if (this.state !== 'open') return;
    this.state = 'ending';
    nest(Link.fail, this, error);
  }

  complete(): void {
    if (this.state !== 'open') return;
    this.state = 'ending';
    nest(Link.finish, this, undefined);
  }

  // Here and in `tearDown`, a throwing teardown is reported. Left to unwind, it would come back as a failure.
  override add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    try {
      if (this.teardown) super.add(this.teardown);
      // A stock Subscription must be in the list, from which it removes itself when it ends.
      const canHold = !this.closed && (teardown instanceof Link || typeof teardown === 'function');
      this.teardown = canHold ? teardown : undefined;
      if (!canHold) super.add(teardown);
    } catch (thrown) {
      report(classify(this.name, thrown));
    }
  }

  override remove(teardown: Exclude<TeardownLogic, void>): void {
    super.add(this.teardown);
    this.teardown = undefined;
    super.remove(teardown);
  }

  override unsubscribe(): void {
    if (this.closed) return;
    this.state = 'ending';
    nest(Link.tearDown, this, undefined);
  }

  // These three may have had to wait for room on the stack, and a cancel may have come first.

  private static fail<T, E>(link: Link<T, E>, error: unknown): void {
    if (link.closed) return;
    try {
      const handler = isDefect(error) ? link.handlers.defect : link.handlers.failure;
      if (handler) link.watch(handler(error as Defect & E, link));
      else link.downstream.error(error);
    } catch (thrown) {
      link.raise(thrown);
    }
    link.unsubscribe();
  }

  private static finish<T, E>(link: Link<T, E>): void {
    if (link.closed) return;
    try {
      const handler = link.handlers.complete;
      if (handler) link.watch(handler(link));
      else link.downstream.complete();
    } catch (thrown) {
      link.raise(thrown);
    }
    link.unsubscribe();
  }

  private static tearDown<T, E>(link: Link<T, E>): void {
    const { teardown } = link;
    link.teardown = undefined;
    try {
      Subscription.prototype.unsubscribe.call(link);
    } catch (thrown) {
      report(classify(link.name, thrown));
    }
    if (teardown instanceof Link) teardown.unsubscribe();
    else link.add(teardown);
  }

  private raise(thrown: unknown): void {
    raise(this.name, this.downstream, thrown, this.onThrow);
  }

  private watch(returned: unknown): void {
    if (isPromise(returned)) returned.catch(this.raise.bind(this));
  }

  private static passOn<T, E>(link: Link<T, E>, value: T): void {
    link.downstream.next(value);
  }

  private static refuseValue<T, E>(link: Link<T, E>, overflow: RangeError): void {
    raise(link.name, link, overflow);
  }
}

/** Ends `downstream` with a classified throw. What comes too late for that is reported, if it is a Defect. */
export function raise(name: string, downstream: Downstream, thrown: unknown, onThrow?: OnThrow): void {
  const error = classify(name, thrown, onThrow);
  if (!downstream.closed && (downstream as Link<never>).state !== 'ending') downstream.error(error);
  else if (isDefect(error)) report(error);
}

/** The links from `downstream` on, of any copy of the package, up to a subscriber that is not ours. */
export function* linksFrom(downstream: Downstream): Generator<Link<never>> {
  for (
    let link = downstream as Link<never>;
    link.handlers && link.downstream;
    link = link.downstream as Link<never>
  )
    yield link;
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
