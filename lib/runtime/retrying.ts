// Lets a source find out that `retry` is subscribing to it after a failure. Mostly it finds `retry` among the links
// after it. An operator of RxJS or a `share` hides those, so `retry` also says so while it is subscribing.
import { hasEnded } from './downstream';
import type { Downstream } from './downstream';
import { linksFrom } from './linksFrom';

/** The link of the attempt for which `retry` is subscribing at this moment. */
let currentAttempt: Downstream | undefined;

/**
 * From now on, whatever is subscribed to belongs to `attempt` until that has ended, or else to no attempt. The caller
 * gets the attempt from before, and sets it again when it has done its work.
 */
export function setAttempt(attempt: Downstream | undefined): Downstream | undefined {
  const outer = currentAttempt;
  currentAttempt = attempt;
  return outer;
}

/** Whether a source that subscribes `downstream` now does so for a second or later attempt of `retry`. */
export function isRetry(downstream: Downstream): boolean {
  return (
    (currentAttempt && !hasEnded(currentAttempt)) ||
    [...linksFrom(downstream)].some((link) => link.handlers.isRetry?.())
  );
}
