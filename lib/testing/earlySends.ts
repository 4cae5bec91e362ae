import { BehaviorSubject, ReplaySubject } from 'rxjs';
import type { Subject } from 'rxjs';
import type { Clock } from './time/clock';

/** When a value was sent that a helper subscribed too late for. */
export type Missed = 'before time' | 'in a task' | 'between tasks';

interface Send {
  readonly subject: Subject<unknown>;
  readonly frame: number;
  readonly when: Missed;
}

/**
 * A helper subscribes only when virtual time starts, so it would miss what is sent to a Subject before that. No Subject
 * tells of a send that nobody hears, so every call of `next` is noted here while a helper is waiting.
 */
export class EarlySends {
  private readonly sends: Send[] = [];
  private waiting = 0;
  private isSubscribing = false;

  constructor(private readonly clock: Clock) {}

  note(subject: Subject<unknown>): void {
    if (this.waiting === 0 || this.isSubscribing) return;
    if (subject instanceof BehaviorSubject || subject instanceof ReplaySubject) return;
    const { now, isRunning, isInTask } = this.clock;
    const when = !isRunning ? 'before time' : isInTask ? 'in a task' : 'between tasks';
    this.sends.push({ subject, frame: now, when });
  }

  /** Starts to note sends. The result runs a subscription, and tells whether it has missed one of them. */
  fromNow(): (subscribe: () => void) => Missed | undefined {
    const start = this.sends.length;
    this.waiting++;
    return (subscribe) => {
      // What a hot diagram sends before its ^ is meant to be missed.
      const sends = this.sends.slice(start).filter(({ frame }) => frame === this.clock.now);
      const before = sends.map(({ subject }) => subject.observers?.length);
      this.waiting--;
      this.isSubscribing = true;
      try {
        subscribe();
      } finally {
        this.isSubscribing = false;
      }
      return sends.find(({ subject }, index) => subject.observers?.length > before[index])?.when;
    };
  }
}
