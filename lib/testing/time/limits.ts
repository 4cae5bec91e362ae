import { realNow } from './realTime';

/** A test that takes more timers, or records more events, than this is taken never to end. */
export const MAX_STEPS = 250_000;

/** How long a test may go on in real time while virtual time stands still. */
export const MAX_REAL_SECONDS = 3;

/** Real time is read once in this many laps, so that an ordinary test never depends on it. */
const LAPS_PER_READING = 50_000;

/** Notices a test that cannot end, where RxJS's TestScheduler would hang or run out of memory. */
export class Limits {
  /** The last frame that has a `!`. Time that moves towards it is not counted. */
  horizon = 0;
  exceeded: 'steps' | 'loop' | undefined;
  private steps = 0;
  private countedFrame = 0;
  private laps = 0;
  private deadline = Infinity;
  private isLooping = false;

  /** Counts a timer or a recorded event, and says whether the test may go on. */
  countStep(frame: number): boolean {
    if (frame > this.countedFrame && frame <= this.horizon) this.steps = 0;
    this.countedFrame = frame;
    if (++this.steps > MAX_STEPS) this.exceeded ??= 'steps';
    return !this.exceeded;
  }

  /** Counts what a loop without timers does on each lap, such as a subscription, and says whether it may go on. */
  countLap(): boolean {
    if (++this.laps % LAPS_PER_READING === 0) {
      this.deadline = Math.min(this.deadline, realNow() + MAX_REAL_SECONDS * 1000);
      this.isLooping = realNow() > this.deadline;
      if (this.isLooping) this.exceeded ??= 'loop';
    }
    return !this.isLooping;
  }

  /** The clock has control again, so whatever ran before was no endless loop. */
  resetLaps(): void {
    this.laps = 0;
    this.deadline = Infinity;
    this.isLooping = false;
  }
}
