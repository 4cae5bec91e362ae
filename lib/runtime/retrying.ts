// Lets a source find out that `retry` is subscribing to it after a failure. Mostly it finds `retry` among the
// subscribers after it. A subject, as in `share`, hides those, so `retry` also says so while it is subscribing.
import { hasEnded } from './downstream';
import type { Downstream } from './downstream';
import type { Link } from './link';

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
  // The subscriber of an RxJS operator keeps the next one in its protected field `destination`.
  let next: (Partial<Link<never>> & { destination?: Downstream }) | undefined = downstream;
  while (next && !next.handlers?.isRetry?.()) next = next.downstream ?? next.destination;
  return !!next || (!!currentAttempt && !hasEnded(currentAttempt));
}
