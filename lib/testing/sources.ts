import { Observable, Subject } from 'rxjs';
import type { Observer, Subscription } from 'rxjs';
import { payloadOf } from './timeline';
import type { Event } from './timeline';
import type { Clock } from './time/clock';
import type { SubscriptionFrames } from './types';

/** The run that a source belongs to. */
interface Owner {
  readonly clock: Clock;
  readonly isOver: boolean;
}

function send(event: Event, observer: Observer<unknown>): void {
  if (event.kind === 'next') observer.next(event.value);
  else if (event.kind === 'complete') observer.complete();
  else observer.error(payloadOf(event));
}

/** Adds a subscription to `log`, and returns the function that notes its end. */
function logSubscription(log: SubscriptionFrames[], owner: Owner): () => void {
  const subscribedFrame = owner.clock.now;
  const index = log.push({ subscribedFrame, unsubscribedFrame: Infinity }) - 1;
  return () => {
    if (!owner.isOver) log[index] = { subscribedFrame, unsubscribedFrame: owner.clock.now };
  };
}

const tooLate = (name: string, diagram: string): Error =>
  new Error(
    `${name}('${diagram}') was subscribed to after its run had ended. Make it inside the test that uses it`,
  );

/** Plays its events anew for each subscriber. */
export class ColdSource extends Observable<unknown> {
  readonly subscriptions: SubscriptionFrames[] = [];
  /** For each subscription, how many of the events it got. */
  readonly delivered: number[] = [];

  constructor(
    readonly diagram: string,
    readonly events: readonly Event[],
    owner: Owner,
  ) {
    super((subscriber) => {
      if (owner.isOver) throw tooLate('cold', diagram);
      const logEnd = logSubscription(this.subscriptions, owner);
      const index = this.delivered.push(0) - 1;
      const tasks = events.map((event) =>
        owner.clock.schedule(() => {
          this.delivered[index]++;
          send(event, subscriber);
        }, event.frame),
      );
      return () => {
        logEnd();
        for (const task of tasks) task.work = undefined;
      };
    });
  }
}

/** Plays its events once, when virtual time next runs. */
export class HotSource extends Subject<unknown> {
  readonly subscriptions: SubscriptionFrames[] = [];
  /** The frame at which its `^` lies. */
  readonly origin: number;

  constructor(
    readonly diagram: string,
    readonly events: readonly Event[],
    private readonly owner: Owner,
  ) {
    super();
    const { clock } = owner;
    this.origin = clock.now;
    // The events before a ^ lie in the past, to which a clock that is running cannot go back.
    const playable = clock.isRunning ? events.filter(({ frame }) => frame >= 0) : events;
    clock.beforeNextTask(() => {
      for (const event of playable) {
        clock.schedule(() => (this.observed || event.kind !== 'next') && send(event, this), event.frame);
      }
    });
  }

  override subscribe(...args: unknown[]): Subscription {
    if (this.owner.isOver) {
      const refusal = new Observable((subscriber) => subscriber.error(tooLate('hot', this.diagram)));
      return refusal.subscribe(...(args as []));
    }
    const logEnd = logSubscription(this.subscriptions, this.owner);
    const subscription = super.subscribe(...(args as []));
    subscription.add(logEnd);
    return subscription;
  }
}

export type Source = ColdSource | HotSource;
