import { identity } from 'rxjs';
import { checkFunction, checkOptionalFunction } from '../core/checks';
import { classify } from '../core/defect';
import type { OnThrow } from '../core/defect';
import { settling } from '../sources/future';
import type { AnyFailure } from '../types/failure';
import type { Publisher } from '../types/publisher';

/**
 * Calls `start` for each subscription and emits what its promise resolves to. `signal` aborts if the
 * subscriber cancels first, and a rejection after that is ignored.
 *
 * - Failure: `unknown`, or with `onReject` `F`. If `start` throws instead of rejecting, that is a Defect.
 *
 * @example
 * ```ts
 * const text = fromPromise((signal) => fetch('data:,hi', { signal }).then((r) => r.text()), () => 'offline');
 * // text: Publisher<string, "offline">
 * sink(text, { next: console.log, error: console.log });
 * // => hi
 * ```
 */
export function fromPromise<T>(start: (signal: AbortSignal) => PromiseLike<T>): Publisher<T, unknown>;
/** Calls `start` for each subscription; `onReject` turns a rejection of its promise into the failure `F`. */
export function fromPromise<T, const F extends AnyFailure>(
  start: (signal: AbortSignal) => PromiseLike<T>,
  onReject: (reason: unknown) => F,
): Publisher<T, F>;
export function fromPromise<T>(
  start: (signal: AbortSignal) => PromiseLike<T>,
  onReject: OnThrow = identity,
): Publisher<T, unknown> {
  checkFunction('fromPromise', 'start', start);
  checkOptionalFunction('fromPromise', 'onReject', onReject);
  return settling<T, unknown>('fromPromise', (resolve, reject, signal) => {
    Promise.resolve(start(signal)).then(resolve, (reason) => {
      if (!signal.aborted) reject(classify('fromPromise', reason, onReject));
    });
  });
}
