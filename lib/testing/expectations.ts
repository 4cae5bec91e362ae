import { materialize, Subscription, takeWhile } from 'rxjs';
import type { Observable } from 'rxjs';
import { badArgument } from '../core/checks';
import { checkPublisher } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';
import type { EarlySends } from './earlySends';
import { assertMessages, assertSubscriptions } from './mismatch';
import type { Message } from './mismatch';
import { parseEvents, parseExpectedSubscription, parseSubscription } from './parse';
import { MAX_STEPS } from './scheduler';
import type { BoundedScheduler } from './scheduler';
import type { PublisherExpectation, SubscriptionFrames, SubscriptionsExpectation } from './types';

/** A call of `expectPublisher` or `expectSubscriptions`, and whether `toBe` has followed. */
interface Opened {
  readonly publisher?: Observable<unknown>;
  readonly hasDiagram?: boolean;
  isStated: boolean;
}

/** The expectations of one test. */
export class Expectations {
  private readonly opened: Opened[] = [];
  private readonly checks: (() => void)[] = [];
  private hasMissedSend = false;

  constructor(
    private readonly scheduler: BoundedScheduler,
    private readonly earlySends: EarlySends,
  ) {}

  onPublisher<T, E>(publisher: Publisher<T, E>, subscription?: string): PublisherExpectation<T, E> {
    checkPublisher('expectPublisher', publisher);
    const actual = this.record(publisher, subscription ?? '^');
    const opened = this.open({ publisher, hasDiagram: subscription !== undefined, isStated: false });
    return {
      toBe: (...diagram) => {
        const expected = parseEvents('toBe', ...diagram);
        opened.isStated = true;
        this.checks.push(() => assertMessages(actual, expected, diagram[1]));
      },
    };
  }

  onSubscriptions(actual: readonly SubscriptionFrames[]): SubscriptionsExpectation {
    if (!Array.isArray(actual)) {
      badArgument('expectSubscriptions', 'subscriptions', "a publisher's `subscriptions`", actual);
    }
    const opened = this.open({ isStated: false });
    return {
      toBe: (diagrams) => {
        const expected = [diagrams].flat().flatMap(parseExpectedSubscription);
        opened.isStated = true;
        this.checks.push(() => assertSubscriptions(actual, expected));
      },
    };
  }

  /** Throws unless the expectations so far are met. Virtual time must have run. */
  check(): void {
    if (this.scheduler.isExhausted) {
      throw new Error(
        `runMarbles: the test has not ended after ${MAX_STEPS} steps. ` +
          "Add a ! to cancel an endless publisher, as in expectPublisher(publisher, '^---!')",
      );
    }
    if (this.hasMissedSend) {
      throw new Error(
        'expectPublisher: a value was sent to a subject before virtual time started, so the expectation missed it. ' +
          "Send it from a diagram, as in hot('-a').subscribe(subject)",
      );
    }
    for (const check of this.checks.splice(0)) check();
  }

  /** Throws if an expectation has no `toBe`, unless it sets the scene for one that has. */
  checkAllStated(): void {
    const stated = this.opened.filter(({ isStated }) => isStated);
    for (const { publisher, hasDiagram } of this.opened.filter(({ isStated }) => !isStated)) {
      if (!publisher) throw new Error('expectSubscriptions: nothing is checked without toBe');
      const drives = stated.some(
        (other) => !other.publisher || (hasDiagram && other.publisher === publisher),
      );
      if (!drives)
        throw new Error('expectPublisher: nothing is checked without toBe or an expectSubscriptions');
    }
  }

  private open(opened: Opened): Opened {
    this.opened.push(opened);
    return opened;
  }

  private record(source: Observable<unknown>, diagram: string): Message[] {
    const { scheduler } = this;
    const { subscribedFrame, unsubscribedFrame } = parseSubscription('expectPublisher', diagram);
    const start = subscribedFrame < Infinity ? subscribedFrame : 0;
    const messages: Message[] = [];
    const connection = new Subscription();
    const subscribe = (): void => {
      const events = source.pipe(
        materialize(),
        takeWhile(() => scheduler.step()),
      );
      connection.add(
        events.subscribe((notification) => messages.push({ frame: scheduler.now(), notification })),
      );
    };

    const missesSend = this.earlySends.fromNow();
    scheduler.schedule(() => {
      if (missesSend(subscribe) && start === 0) this.hasMissedSend = true;
    }, start);
    if (unsubscribedFrame < Infinity) {
      scheduler.horizon = Math.max(scheduler.horizon, scheduler.now() + unsubscribedFrame);
      scheduler.schedule(() => connection.unsubscribe(), unsubscribedFrame);
    }
    return messages;
  }
}
