import { Observable, Subscription } from 'rxjs';
import type { Observer, TeardownLogic } from 'rxjs';
import { classify, isDefect, report } from '../core/defect';
import type { Defect, OnThrow } from '../core/defect';
import { isPromise } from '../core/promises';
import type { PublisherLike } from '../types/publisher';
import { asPublisher } from './cast';
import { raise } from './downstream';
import type { Downstream, LinkState } from './downstream';
import type { Handlers } from './handlers';
import { enter, leave, nest } from './stack';
import { refuseStart, start } from './startable';
import type { Startable } from './startable';

/**
 * One subscription of an operator to a source. It hands each event of the source to the operator's handlers, and turns
 * their throws into Defects. This is the package's only hand-written subscriber. RxJS subscribes an observer that is
 * also a Subscription as it is, without wrapping it.
 */
export class Link<T, E = unknown> extends Subscription implements Observer<T> {
  state: LinkState = 'open';
  /** The newest teardown. Most links have just one, and a field is much cheaper than RxJS's list. */
  private teardown: TeardownLogic = undefined;
  private readonly onNext: Handlers<T>['next'];

  constructor(
    readonly name: string,
    readonly downstream: Downstream,
    readonly handlers: Handlers<T, E>,
    readonly onThrow?: OnThrow,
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
      if (onNext) {
        const returned = onNext(value);
        if (returned !== undefined) watch(this, returned);
      } else if (enter()) {
        // Every level of a recursion has a link that only passes values on, so only those count them.
        this.downstream.next(value);
        leave();
      } else {
        nest(passOn, this, value, refuseValue);
      }
    } catch (thrown) {
      raiseFrom(this, thrown);
    }
  }

  error(error: unknown): void {
    if (this.state !== 'open') return;
    this.state = 'stopped';
    nest(fail, this, error);
  }

  complete(): void {
    if (this.state !== 'open') return;
    this.state = 'finished';
    nest(finish, this, undefined);
  }

  // Here and in `close`, a throwing teardown is reported. Left to unwind, it would come back as a failure.
  override add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    try {
      if (this.teardown) super.add(this.teardown);
      // A Subscription of RxJS's own must be in the list, from which it removes itself when it ends.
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
    if (this.state === 'open') this.state = 'stopped';
    nest(Link.close, this, undefined);
  }

  private static close<T, E>(link: Link<T, E>): void {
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
}

// An ending may have had to wait for the stack to unwind, and a cancel may have come first.

function fail<T, E>(link: Link<T, E>, error: unknown): void {
  if (link.closed) return;
  try {
    const handler = isDefect(error) ? link.handlers.defect : link.handlers.failure;
    if (handler) watch(link, handler(error as Defect & E, link));
    else link.downstream.error(error);
  } catch (thrown) {
    raiseFrom(link, thrown);
  }
  link.unsubscribe();
}

function finish<T, E>(link: Link<T, E>): void {
  if (link.closed) return;
  try {
    const handler = link.handlers.complete;
    if (handler) watch(link, handler(link));
    else link.downstream.complete();
  } catch (thrown) {
    raiseFrom(link, thrown);
  }
  link.unsubscribe();
}

function raiseFrom<T, E>(link: Link<T, E>, thrown: unknown): void {
  raise(link.name, link.downstream, thrown, link.onThrow);
}

/** Treats the rejection of a promise that a handler has returned as a throw from that handler. */
function watch<T, E>(link: Link<T, E>, returned: unknown): void {
  if (isPromise(returned)) returned.catch(raiseFrom.bind(undefined, link as Link<unknown>));
}

function passOn<T, E>(link: Link<T, E>, value: T): void {
  link.downstream.next(value);
}

function refuseValue<T, E>(link: Link<T, E>, overflow: RangeError): void {
  raise(link.name, link, overflow);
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
