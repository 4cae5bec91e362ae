import type { Observable } from 'rxjs';
import { badArgument } from '../core/checks';
import { checkPublisher } from '../runtime/terminal';
import type { EarlySends } from './earlySends';
import { equal } from './equal';
import { EVERY_STREAM, ExpectedStreams } from './innerStreams';
import { endlessTest, hintsFor, missedSend } from './messages/advice';
import { callSiteOf, locate, withHiddenFields } from './messages/errors';
import type { CallSite } from './messages/errors';
import type { Track } from './messages/failedRun';
import { eventMismatch, subscriptionMismatch } from './messages/mismatch';
import { show } from './messages/show';
import { parseEvents, parseExpectedSubscription, parseSubscription } from './parse';
import type { Diagram, Values } from './parse';
import { Recorder } from './recorder';
import { recordingOf } from './recording';
import { ColdSource, HotSource } from './sources';
import type { Clock } from './time/clock';
import type { Event } from './timeline';
import type { PublisherExpectation, Recording, SubscriptionFrames, SubscriptionsExpectation } from './types';

/** The run that the expectations belong to. */
interface Owner {
  readonly name: 'runMarbles' | 'runMarblesAsync';
  readonly clock: Clock;
  readonly earlySends: EarlySends;
  readonly isOver: boolean;
  guard<A extends unknown[], R>(name: string, helper: (...args: A) => R): (...args: A) => R;
}

/** A stream that a helper has subscribed to. */
interface Watched {
  readonly helper: 'expectPublisher' | 'toEqual' | 'observe';
  readonly recorder: Recorder;
  readonly hasDiagram: boolean;
  /** Whether something is done with its events. */
  isStated: boolean;
  /** Whether a diagram states them, with their Defects. */
  hasExpectedEvents: boolean;
}

const AT_ONCE: SubscriptionFrames = { subscribedFrame: 0, unsubscribedFrame: Infinity };

/** The expectations and the recordings of one run. */
export class Expectations {
  private readonly watched: Watched[] = [];
  private readonly ofSubscriptions: { isStated: boolean }[] = [];
  private readonly checks: { readonly site: CallSite; readonly check: () => Error | undefined }[] = [];
  /** The clock's count of tasks when a recording was last read that time had not run for. */
  private readTooEarlyAt = -1;

  constructor(private readonly owner: Owner) {}

  onPublisher(
    stream: Observable<unknown>,
    subscription?: string | null,
  ): PublisherExpectation<unknown, unknown> {
    const actual = this.watch('expectPublisher', stream, subscription);
    const { recorder } = actual;
    let streams: ExpectedStreams | undefined;
    const compare = (site: CallSite, expected: readonly Event[], values: () => Values): void => {
      const explain = (): { values: Values; hints: string[] } => ({
        values: values(),
        hints: hintsFor(this.owner.name, recorder, expected),
      });
      actual.isStated = true;
      this.checks.push({ site, check: () => eventMismatch(recorder.events, expected, explain) });
    };

    const toBe = this.owner.guard('toBe', (...diagram: Diagram): void => {
      const guide = (streams ??= new ExpectedStreams());
      const [, values] = diagram;
      compare(
        callSiteOf(toBe),
        guide.resolveEvents(parseEvents('toBe', ...diagram)),
        () =>
          values &&
          Object.fromEntries(Object.entries(values).map(([key, value]) => [key, guide.resolve(value)])),
      );
      recorder.guide ??= guide;
      actual.hasExpectedEvents = true;
    });

    const toEqual = this.owner.guard('toEqual', (other: Observable<unknown>): void => {
      const expected = this.watch('toEqual', other, subscription);
      recorder.guide = expected.recorder.guide = EVERY_STREAM;
      compare(callSiteOf(toEqual), expected.recorder.events, () => undefined);
      // Two streams that have the same bug are equal, so only a diagram can state a Defect.
      actual.hasExpectedEvents ||= other instanceof ColdSource || other instanceof HotSource;
    });
    return { toBe, toEqual };
  }

  onSubscriptions(actual: readonly SubscriptionFrames[]): SubscriptionsExpectation {
    if (!Array.isArray(actual)) {
      badArgument('expectSubscriptions', 'subscriptions', "a publisher's `subscriptions`", actual);
    }
    const opened = { isStated: false };
    this.ofSubscriptions.push(opened);
    const toBe = this.owner.guard('toBe', (diagrams: string | readonly string[]): void => {
      const expected = (Array.isArray(diagrams) ? diagrams : [diagrams]).flatMap(parseExpectedSubscription);
      opened.isStated = true;
      this.checks.push({ site: callSiteOf(toBe), check: () => subscriptionMismatch(actual, expected) });
    });
    return { toBe };
  }

  observe(stream: Observable<unknown>, subscription?: string | null): Recording<unknown> {
    const { recorder } = this.watch('observe', stream, subscription);
    const { clock } = this.owner;
    const { tasksRun } = clock;
    recorder.guide = EVERY_STREAM;
    return recordingOf(recorder, () => {
      if (clock.tasksRun === tasksRun) this.readTooEarlyAt = tasksRun;
    });
  }

  /** Throws if the test has looked at a recording, and has not let time run since it was made. */
  checkReadInTime(): void {
    if (this.readTooEarlyAt !== this.owner.clock.tasksRun) return;
    const cure = this.owner.name === 'runMarbles' ? 'Call flush()' : 'Await flush()';
    throw new Error(
      `observe: the recording was read before virtual time had run, so it was empty. ${cure} first`,
    );
  }

  /** Throws unless the expectations so far are met. Virtual time must have run. */
  check(): void {
    const { name, clock } = this.owner;
    if (clock.limits.exceeded) throw endlessTest(name, clock, this.recorders());
    for (const { helper, recorder } of this.watched) {
      // An expectation may state that it misses what a timer sent in its frame, as it may under RxJS's TestScheduler.
      if (recorder.missed && (recorder.missed !== 'in a task' || helper === 'observe'))
        throw new Error(missedSend(helper, recorder));
    }
    for (const { site, check } of this.checks.splice(0)) {
      const mismatch = check();
      if (mismatch) throw locate(mismatch, site, mismatch);
    }
    this.checkDefects(({ isStated }) => isStated);
  }

  /** Throws if an expectation has no `toBe`, unless it sets the scene for one that has and meets no Defect. */
  checkAllStated(): void {
    if (this.ofSubscriptions.some(({ isStated }) => !isStated))
      throw new Error('expectSubscriptions: nothing is checked without toBe');
    for (const { recorder, hasDiagram } of this.watched.filter(({ isStated }) => !isStated)) {
      const isChecked = (other: Watched): boolean =>
        other.isStated && other.recorder.stream === recorder.stream;
      if (this.ofSubscriptions.length === 0 && !(hasDiagram && this.watched.some(isChecked)))
        throw new Error('expectPublisher: nothing is checked without toBe or an expectSubscriptions');
    }
    this.checkDefects(({ isStated }) => !isStated);
  }

  recorders(): Recorder[] {
    return this.watched.map(({ recorder }) => recorder);
  }

  tracks(): Track[] {
    return this.watched.map(({ helper, recorder: { events, subscription } }, index, all) => ({
      label: all.length > 1 ? `${helper} ${index + 1}` : helper,
      events,
      subscription,
    }));
  }

  private checkDefects(isDue: (watched: Watched) => boolean): void {
    for (const watched of this.watched) {
      if (watched.hasExpectedEvents || !isDue(watched)) continue;
      for (const { frame, defect } of watched.recorder.defects) {
        const states = ({ hasExpectedEvents, recorder }: Watched): boolean =>
          hasExpectedEvents && recorder.defects.some((stated) => equal(stated.defect, defect));
        if (this.watched.some(states)) continue;
        const message =
          `${watched.helper}: a Defect that no expectation states arrived at frame ${frame}: ${show(defect)}. ` +
          "If it is meant, expect it, as in toBe('-#', {}, new Defect(cause))";
        throw locate(withHiddenFields(new Error(message), { cause: defect }), defect);
      }
    }
  }

  private watch(helper: Watched['helper'], stream: Observable<unknown>, diagram?: string | null): Watched {
    checkPublisher(helper, stream);
    const watched = {
      helper,
      recorder: new Recorder(
        stream,
        diagram == null ? AT_ONCE : parseSubscription(helper, diagram),
        this.owner,
      ),
      hasDiagram: diagram !== undefined,
      isStated: helper !== 'expectPublisher',
      hasExpectedEvents: false,
    };
    this.watched.push(watched);
    return watched;
  }
}
