import { asyncScheduler } from 'rxjs';
import type { SchedulerLike, Subscription } from 'rxjs';
import { badArgument, checkKind, checkObject } from '../core/checks';
import { group } from './group';
import { raise } from './downstream';
import type { Downstream } from './downstream';

/** The options of a timed function. */
export interface SchedulerOptions {
  /** Where time comes from. The default is RxJS's `asyncScheduler`. */
  readonly scheduler?: SchedulerLike | undefined;
}

export function checkScheduler(name: string, scheduler: SchedulerLike): void {
  checkKind(name, 'scheduler', 'a scheduler', scheduler, 'schedule');
}

export function schedulerOf(name: string, options: SchedulerOptions): SchedulerLike {
  checkObject(name, 'options', options);
  // RxJS takes the scheduler itself in this position; ignoring it would silently use real time.
  if ('schedule' in options) badArgument(name, 'options', '{ scheduler }', 'a scheduler');
  const { scheduler = asyncScheduler } = options;
  checkScheduler(name, scheduler);
  return scheduler;
}

export type After = (ms: number, work: () => void) => Subscription;

/** One-shot timers that end with `downstream`. A throw from their work is a Defect. */
export function timers(name: string, downstream: Downstream, scheduler: SchedulerLike): After {
  const join = group(downstream);
  return (ms, work) => {
    const timer = scheduler.schedule(function () {
      try {
        if (!downstream.closed) work();
      } catch (thrown) {
        raise(name, downstream, thrown);
      }
      this.unsubscribe();
    }, ms);
    const membership = join(timer);
    timer.add(() => membership.remove());
    return timer;
  };
}
