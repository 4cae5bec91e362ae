import type { Subscription } from 'rxjs';
import { isPromise } from '../core/promises';
import type { Result } from '../core/result';
import { raise } from './link';
import type { Downstream } from './link';

export function finishWith(downstream: Downstream, value: unknown): void {
  downstream.next(value);
  downstream.complete();
}

export function deliver(downstream: Downstream, outcome: Result<unknown>): void {
  if (outcome.ok) finishWith(downstream, outcome.value);
  else downstream.error(outcome.error);
}

/** Ends `downstream` with a Defect if `returned`, which a callback gave, is a promise that rejects. */
export function raiseRejection(name: string, downstream: Downstream, returned: unknown): void {
  if (isPromise(returned)) returned.catch((reason) => raise(name, downstream, reason));
}

/** A set of subscriptions that ends with `downstream`. Leaving it takes constant time, unlike RxJS's `remove`. */
export function subscriptionSet(downstream: Downstream): Set<Subscription> {
  const members = new Set<Subscription>();
  downstream.add(() => {
    for (const member of members) member.unsubscribe();
  });
  return members;
}
