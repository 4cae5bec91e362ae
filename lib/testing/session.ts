// What `runMarbles` and `runMarblesAsync` both do around their runs.
import { Subject, Subscription } from 'rxjs';
import type { TeardownLogic } from 'rxjs';
import { checkCount, checkFunction, checkObject } from '../core/checks';
import { Combinations, DEFAULT_MAX_RUNS } from './combinations';
import type { Patches } from './patches';
import type { Run } from './run';
import type { MarbleOptions } from './types';

/** Checks the arguments of either function. */
export function combinationsFor(name: string, test: unknown, options: MarbleOptions): Combinations {
  checkFunction(name, 'test', test);
  checkObject(name, 'options', options);
  const { maxRuns = DEFAULT_MAX_RUNS } = options;
  checkCount(name, 'maxRuns', maxRuns, 1);
  return new Combinations(name, maxRuns);
}

/** A global while `runMarblesAsync` runs. It is a registered symbol, so that every copy of the package sees it. */
export const ASYNC_RUN = /* @__PURE__ */ Symbol.for('rxjs-combine.runMarblesAsync');

export function overlapError(name: string): Error {
  return new Error(
    `${name}: another marble test is still running, and runs cannot overlap. ` +
      'Await each runMarblesAsync, and do not run such tests concurrently',
  );
}

/** Tells the current run of sends that a helper may miss, and cancels a loop that subscribes without end. */
export function watchRxjs(patches: Patches, current: () => Run): void {
  patches.wrap(
    Subject.prototype,
    'next',
    (next) =>
      function (this: Subject<unknown>, value: unknown): void {
        if (patches.isActive) current().earlySends.note(this);
        next.call(this, value);
      },
  );
  // Every subscription is added to the one downstream of it. The package's own publishers skip `subscribe`.
  patches.wrap(
    Subscription.prototype,
    'add',
    (add) =>
      function (this: Subscription, teardown: TeardownLogic): void {
        if (patches.isActive && !current().clock.limits.countLap()) this.unsubscribe();
        add.call(this, teardown);
      },
  );
  // The package's retries keep their subscriptions to themselves, but end one on every lap.
  patches.wrap(
    Subscription.prototype,
    'unsubscribe',
    (unsubscribe) =>
      function (this: Subscription & { readonly downstream?: unknown }): void {
        unsubscribe.call(this);
        if (!patches.isActive || !(this.downstream instanceof Subscription)) return;
        if (!current().clock.limits.countLap()) this.downstream.unsubscribe();
      },
  );
}
