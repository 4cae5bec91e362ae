import { noop, Subscription } from 'rxjs';
import type { SchedulerAction } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';

/** A test that takes more timers, or records more events, than this is taken never to end. */
export const MAX_STEPS = 250_000;

/** A TestScheduler that gives up on an endless test, where RxJS's would run out of memory. */
export class BoundedScheduler extends TestScheduler {
  /** The last frame that has a `!`. Time that moves towards it is not counted. */
  horizon = 0;
  isExhausted = false;
  private steps = 0;
  private countedFrame = 0;

  constructor() {
    // The scheduler's own expectations are not used: they cannot tell a Defect or a falsy failure.
    super(noop);
  }

  /** Counts a step, and says whether the test may go on. */
  step(): boolean {
    if (this.frame > this.countedFrame && this.frame <= this.horizon) this.steps = 0;
    this.countedFrame = this.frame;
    this.steps++;
    if (this.steps > MAX_STEPS) this.isExhausted = true;
    return !this.isExhausted;
  }

  override schedule<T>(
    work: (this: SchedulerAction<T>, state?: T) => void,
    delay?: number,
    state?: T,
  ): Subscription {
    return this.step() ? super.schedule(work, delay, state) : Subscription.EMPTY;
  }
}
