import { Subscription, takeWhile } from 'rxjs';
import type { Observable } from 'rxjs';
import type { Defect } from '../core/defect';
import type { EarlySends, Missed } from './earlySends';
import { replaceStreams } from './innerStreams';
import type { Guide } from './innerStreams';
import type { Clock } from './time/clock';
import { endingOf, Timeline } from './timeline';
import type { Event } from './timeline';
import type { SubscriptionFrames } from './types';

/** The run that a recorder belongs to. */
interface Owner {
  readonly clock: Clock;
  readonly earlySends: EarlySends;
  readonly isOver: boolean;
}

/** One subscription of a helper, and what it has received. */
export class Recorder {
  /** With a Timeline in the place of each inner stream that is recorded. */
  readonly events: Event[] = [];
  /** The Defects of the stream and of its inner streams. */
  readonly defects: { readonly frame: number; readonly defect: Defect }[] = [];
  readonly subscription: { subscribedFrame: number; unsubscribedFrame: number };
  readonly hasCancellation: boolean;
  guide: Guide | undefined;
  missed: Missed | undefined;
  /** Gets each event as the stream sent it. */
  onEvent: ((event: Event) => void) | undefined;
  private readonly connection = new Subscription();
  private readonly innerConnections: Subscription[] = [];

  /** `frames` count from now. */
  constructor(
    readonly stream: Observable<unknown>,
    { subscribedFrame, unsubscribedFrame }: SubscriptionFrames,
    private readonly owner: Owner,
  ) {
    const { clock } = owner;
    const start = subscribedFrame < Infinity ? subscribedFrame : 0;
    this.subscription = { subscribedFrame: clock.now + start, unsubscribedFrame: Infinity };
    const subscribe = (): void => this.connection.add(this.listen(stream, this.events, 0, () => this.guide));
    const watching = start === 0 ? owner.earlySends.fromNow() : undefined;
    clock.schedule(watching ? () => (this.missed = watching(subscribe)) : subscribe, start, true);

    this.hasCancellation = unsubscribedFrame < Infinity;
    if (!this.hasCancellation) return;
    clock.limits.horizon = Math.max(clock.limits.horizon, clock.now + unsubscribedFrame);
    // As in RxJS, a ! leaves the inner streams alone.
    clock.schedule(() => {
      this.noteEnd();
      this.connection.unsubscribe();
    }, unsubscribedFrame);
  }

  get isOpen(): boolean {
    return this.subscription.unsubscribedFrame === Infinity;
  }

  /** Cancels whatever is still subscribed to. */
  release(): void {
    for (const inner of this.innerConnections) this.connection.add(inner);
    this.connection.unsubscribe();
  }

  private noteEnd(): void {
    if (this.isOpen) this.subscription.unsubscribedFrame = this.owner.clock.now;
  }

  private listen(
    stream: Observable<unknown>,
    events: Event[],
    origin: number,
    guide: () => Guide | undefined,
  ): Subscription {
    const { clock } = this.owner;
    const record = (event: Event): void => {
      if (this.owner.isOver || clock.limits.exceeded) return;
      events.push(event.kind === 'next' ? this.withTimelines(event, guide()) : event);
      if (event.kind === 'defect') this.defects.push({ frame: clock.now, defect: event.defect });
      if (events !== this.events) return;
      if (event.kind !== 'next') this.noteEnd();
      this.onEvent?.(event);
    };
    // Only an operator can stop a synchronous source that has no end.
    return stream.pipe(takeWhile(() => this.owner.isOver || clock.limits.countStep(clock.now))).subscribe({
      next: (value) => record({ frame: clock.now - origin, kind: 'next', value }),
      error: (error) => record(endingOf(clock.now - origin, error)),
      complete: () => record({ frame: clock.now - origin, kind: 'complete' }),
    });
  }

  private withTimelines(event: Event & { kind: 'next' }, guide: Guide | undefined): Event {
    const paths = guide?.pathsIn(event.value);
    if (!guide || !paths?.length) return event;
    const value = replaceStreams(event.value, paths, (stream) => {
      if (guide.names(stream)) return stream;
      const events: Event[] = [];
      this.innerConnections.push(this.listen(stream, events, this.owner.clock.now, () => guide.inner));
      return new Timeline(stream, events);
    });
    return { ...event, value };
  }
}
