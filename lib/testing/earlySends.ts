import { BehaviorSubject, ReplaySubject, Subject } from 'rxjs';

/**
 * An expectation subscribes only when virtual time starts, so it would miss what the test's own body sends to a
 * Subject before that. No Subject tells of a send that nobody hears, hence this watch on `next`.
 */
export class EarlySends {
  private readonly sends: Subject<unknown>[] = [];
  private isPaused = false;

  /** Runs the test's body under the watch. */
  during<T>(body: () => T): T {
    const { next } = Subject.prototype;
    const note = (subject: Subject<unknown>): void => {
      const replays = subject instanceof BehaviorSubject || subject instanceof ReplaySubject;
      if (!this.isPaused && !replays) this.sends.push(subject);
    };
    Subject.prototype.next = function (value: unknown): void {
      note(this);
      next.call(this, value);
    };
    try {
      return body();
    } finally {
      Subject.prototype.next = next;
    }
  }

  /** Runs virtual time, in which sends are in order. */
  except(run: () => void): void {
    this.isPaused = true;
    try {
      run();
    } finally {
      this.isPaused = false;
    }
  }

  /** Starts to note sends. The result runs a subscription, and tells whether it has missed one of them. */
  fromNow(): (subscribe: () => void) => boolean {
    const start = this.sends.length;
    return (subscribe) => {
      const subjects = [...new Set(this.sends.slice(start))];
      const before = subjects.map((subject) => subject.observers?.length);
      subscribe();
      return subjects.some((subject, index) => subject.observers?.length > before[index]);
    };
  }
}
