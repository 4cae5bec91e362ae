import { hasMethod } from '../core/checks';
import { isPromise } from '../core/promises';
import type { Result } from '../core/result';
import { raise } from './link';
import type { Downstream } from './link';
import { Reading } from './spent';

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

/** Emits the elements of an iterable, until the subscriber leaves. A throw from it is left to the caller. */
export function emitEach(name: string, outputs: Iterable<unknown>, downstream: Downstream): void {
  if (downstream.closed) return;
  // Of iterables, only an iterator that can be closed is used up.
  const reading = hasMethod(outputs, 'return') ? new Reading(name, outputs) : undefined;
  try {
    for (const output of outputs) {
      reading?.gotValue();
      downstream.next(output);
      if (downstream.closed) return reading?.spend();
    }
  } catch (thrown) {
    reading?.spend();
    throw thrown;
  }
  reading?.check();
}
