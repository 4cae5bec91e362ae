import { Subscription } from 'rxjs';

/**
 * A virtual scheduler whose timers fire late, by up to 4 ms as a browser's nested ones do, and in any order when
 * they are equal. `lateness` is read in a circle, one number for each timer.
 */
export function unrulyScheduler(lateness: number[]) {
  const timers = new Set<{ due: number; run(): void }>();
  let now = 0;
  let made = 0;
  return {
    now: () => now,
    schedule(work, delay = 0, state?) {
      const action = Object.assign(new Subscription(), {
        schedule(nextState, nextDelay = 0) {
          if (action.closed) return action;
          const due = now + nextDelay + lateness[made++ % lateness.length];
          const timer = { due, run: () => work.call(action, nextState) };
          timers.add(timer);
          action.add(() => timers.delete(timer));
          return action;
        },
      });
      return action.schedule(state, delay);
    },
    flush(until = Infinity) {
      while (timers.size) {
        const timer = [...timers].reduce((first, other) => (other.due < first.due ? other : first));
        if (timer.due > until) return;
        timers.delete(timer);
        now = timer.due;
        timer.run();
      }
    },
  };
}
