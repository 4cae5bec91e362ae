import type { Observable } from 'rxjs';
import { badArgument, checkFunction, checkObject, hasMethod } from '../core/checks';
import type { Combinations } from './combinations';
import { EarlySends } from './earlySends';
import { tagOf } from './equal';
import { Expectations } from './expectations';
import { describeThrown, restate } from './messages/errors';
import { describeFailedRun, tracksOf } from './messages/failedRun';
import { parseEvents, parseMoments, parseTime } from './parse';
import type { Diagram } from './parse';
import { ColdSource, HotSource } from './sources';
import type { Source } from './sources';
import { VirtualTime } from './time/virtualTime';
import type { MarbleHelpers, SubscriptionFrames } from './types';

/** What differs between `runMarbles` and `runMarblesAsync`. */
export interface Driver {
  readonly name: 'runMarbles' | 'runMarblesAsync';
  flush(run: Run): unknown;
  /** Deals with a promise that the test or one of its actions has returned. */
  onPromise(promise: PromiseLike<unknown>, from: 'test' | 'action'): void;
}

/** One run of a test's body, with one combination of choices. */
export class Run {
  readonly time = new VirtualTime();
  readonly clock = this.time.clock;
  readonly earlySends = new EarlySends(this.clock);
  readonly expectations: Expectations = new Expectations(this);
  readonly name: Driver['name'];
  isOver = false;
  private readonly sources: Source[] = [];
  /** What helpers threw in virtual time, where the code under test may have caught it. */
  private readonly misuses: unknown[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly combinations: Combinations,
  ) {
    this.name = driver.name;
  }

  /** Calls the test's body, and says whether that has ended. */
  start(test: (helpers: never) => unknown): boolean {
    return this.accept(test(this.helpers() as never), 'test');
  }

  /** Throws unless the expectations so far are met. Virtual time must have run. */
  check(): void {
    if (this.misuses.length > 0) throw this.misuses[0];
    this.expectations.check();
  }

  /** Makes the last checks of a run whose body and time have ended. */
  finish(): void {
    this.check();
    this.expectations.checkAllStated();
    this.combinations.checkRepeated();
    this.isOver = true;
    if (this.combinations.choices.length > 0) this.release();
  }

  /** Ends a run that has thrown, and returns the error to report. */
  fail(thrown: unknown): unknown {
    const { choices, runs } = this.combinations;
    this.isOver = true;
    this.release();
    // A mistake in the test comes before whatever followed from it.
    try {
      this.combinations.checkRepeated();
      this.expectations.checkReadInTime();
      if (this.clock.limits.exceeded || this.misuses.length > 0) this.check();
    } catch (mistake) {
      thrown = mistake;
    }
    if (choices.length === 0) return thrown;
    const report = describeFailedRun(
      runs,
      choices,
      this.sources.flatMap(tracksOf),
      this.expectations.tracks(),
    );
    return restate(thrown, `${describeThrown(thrown).trimEnd()}\n\n${report}`);
  }

  /** Makes a helper refuse a call after the run, and fail the run even if a stream catches what it throws. */
  guard<A extends unknown[], R>(name: string, helper: (...args: A) => R): (...args: A) => R {
    return (...args) => {
      if (this.isOver)
        throw new Error(`${name}: it was called after its run had ended, so it would check nothing`);
      try {
        return helper(...args);
      } catch (thrown) {
        if (this.clock.isRunning) this.misuses.push(thrown);
        throw thrown;
      }
    };
  }

  /** Cancels what the helpers have left open, so that it cannot disturb the next run. */
  private release(): void {
    for (const recorder of this.expectations.recorders()) {
      try {
        recorder.release();
      } catch {
        // The test did not ask for this cancellation, so a teardown that throws says nothing about it.
      }
    }
  }

  /** Says whether the function that returned this has ended. */
  private accept(returned: unknown, from: 'test' | 'action'): boolean {
    if (typeof returned === 'object' && tagOf(returned).endsWith('Generator'))
      throw new TypeError(`${this.name}: the ${from} is a generator function, whose body would never run`);
    if (!hasMethod(returned, 'then')) return true;
    this.driver.onPromise(returned as PromiseLike<unknown>, from);
    return false;
  }

  private source(name: 'cold' | 'hot', diagram: Diagram): Source {
    const source = new (name === 'cold' ? ColdSource : HotSource)(
      diagram[0],
      parseEvents(name, ...diagram),
      this,
    );
    this.sources.push(source);
    return source;
  }

  private at(diagram: string, actions: Readonly<Record<string, () => unknown>>): void {
    const marks = parseMoments('at', diagram);
    checkObject('at', 'actions', actions);
    for (const { symbol } of marks) checkFunction('at', `actions.${symbol}`, actions[symbol]);
    this.clock.beforeNextTask(() => {
      for (const { frame, symbol } of marks) {
        this.clock.schedule(
          this.time.reporting(() => this.accept(actions[symbol](), 'action')),
          frame,
        );
      }
    });
  }

  private helpers(): Record<keyof MarbleHelpers, unknown> {
    const { expectations } = this;
    type Watching = [stream: Observable<unknown>, subscription?: string];
    return {
      cold: this.guard('cold', (...diagram: Diagram) => this.source('cold', diagram)),
      hot: this.guard('hot', (...diagram: Diagram) => this.source('hot', diagram)),
      expectPublisher: this.guard('expectPublisher', (...args: Watching) =>
        expectations.onPublisher(...args),
      ),
      expectSubscriptions: this.guard('expectSubscriptions', (log: readonly SubscriptionFrames[]) =>
        expectations.onSubscriptions(log),
      ),
      observe: this.guard('observe', (...args: Watching) => expectations.observe(...args)),
      at: this.guard('at', this.at.bind(this)),
      animate: this.guard('animate', (diagram: string) =>
        this.time.animator.paintAt(parseMoments('animate', diagram).map(({ frame }) => frame)),
      ),
      oneOf: this.guard('oneOf', (...options: unknown[]) => {
        if (options.length === 0) badArgument('oneOf', 'choices', 'at least one value', options);
        return this.combinations.choose(options, this.clock.now);
      }),
      flush: this.guard('flush', () => this.driver.flush(this)),
      time: parseTime,
    };
  }
}
