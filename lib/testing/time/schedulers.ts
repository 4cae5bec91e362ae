import { noop } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import type { VirtualTime } from './virtualTime';

/**
 * Calls `body` while RxJS's schedulers follow the virtual time that `current` returns.
 *
 * Only `TestScheduler.run` can redirect them without a change to globals. It gets its timers from two private methods,
 * which are replaced here: RxJS's own search every pending timer each time that one fires.
 */
export function withSchedulersOn(current: () => VirtualTime, body: () => void): void {
  type Work = () => void;
  const clear = (id: number): void => current().timers.clear(id);
  const overrides = {
    now: () => current().clock.now,
    createDelegates: () => ({
      immediate: {
        setImmediate: (work: Work) => current().timers.set('immediate', work),
        clearImmediate: clear,
      },
      interval: {
        setInterval: (work: Work, delay?: number) => current().timers.set('interval', work, delay),
        clearInterval: clear,
      },
      timeout: {
        setTimeout: (work: Work, delay?: number) =>
          current().timers.set('report', current().reporting(work), delay),
        clearTimeout: clear,
      },
    }),
    createAnimator: () => ({
      delegate: {
        requestAnimationFrame: (callback: Work) => current().animator.request(callback),
        cancelAnimationFrame: (id: number) => current().animator.cancel(id),
      },
    }),
  };
  const scheduler = new TestScheduler(noop);
  Object.assign(scheduler, overrides);
  scheduler.run(body);
}
