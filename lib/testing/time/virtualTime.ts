import { unhandledError } from '../messages/errors';
import { Animator } from './animator';
import { Clock } from './clock';
import { Timers } from './timers';

/** The clock of one run, and what is driven by it. */
export class VirtualTime {
  readonly clock = new Clock();
  readonly timers = new Timers(this.clock);
  readonly animator = new Animator(this.clock);

  /** Makes a throw from `work` say that nothing handled it, and in which frame. */
  reporting(work: () => void): () => void {
    return () => {
      try {
        work();
      } catch (thrown) {
        throw unhandledError(thrown, this.clock.now);
      }
    };
  }
}
