import type { Subscriber } from 'rxjs';
import { classify, isDefect, report } from '../core/defect';
import type { OnThrow } from '../core/defect';
import { isPromise } from '../core/promises';
import type { Result } from '../core/result';

/**
 * A link is `'finished'` once its source has finished, and `'stopped'` after an error or a cancel. That is so from the
 * first moment, while RxJS's `closed` says only when the teardown has begun.
 */
export type LinkState = 'open' | 'finished' | 'stopped';

/** Where an operator sends its events: the Link of our next operator, or one of RxJS's Subscribers. */
export interface Downstream extends Pick<
  Subscriber<unknown>,
  'next' | 'error' | 'complete' | 'add' | 'closed'
> {
  /** Only a Link has this. */
  readonly state?: LinkState;
}

export function finishWith(downstream: Downstream, value: unknown): void {
  downstream.next(value);
  downstream.complete();
}

export function deliver(downstream: Downstream, outcome: Result<unknown>): void {
  if (outcome.ok) finishWith(downstream, outcome.value);
  else downstream.error(outcome.error);
}

export function hasEnded(downstream: Downstream): boolean {
  return downstream.closed || (downstream.state ?? 'open') !== 'open';
}

/** Ends `downstream` with a throw, as a failure or a Defect. A Defect that comes too late for that is reported. */
export function raise(name: string, downstream: Downstream, thrown: unknown, onThrow?: OnThrow): void {
  const error = classify(name, thrown, onThrow);
  if (!hasEnded(downstream)) downstream.error(error);
  else if (isDefect(error)) report(error);
}

/** Ends `downstream` with a Defect if `returned`, which a callback gave, is a promise that rejects. */
export function raiseRejection(name: string, downstream: Downstream, returned: unknown): void {
  if (isPromise(returned)) returned.catch((reason) => raise(name, downstream, reason));
}
