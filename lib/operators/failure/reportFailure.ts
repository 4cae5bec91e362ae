import { checkFunction } from '../../core/checks';
import { report } from '../../core/defect';
import { USE_CATCH_WHERE } from '../../core/rethrow';
import { operate } from '../../runtime/operate';
import type { Advice, Handler, Upstream } from '../../types/handlers';
import type { FailureOperator } from '../../types/operators';
import { callHandler } from './callHandler';

/**
 * Hands the failure to `handler`, and then finishes instead of failing. Inside a flattening operator, this keeps the
 * outer stream alive without hiding the failure.
 *
 * Without a handler, the failure goes where it would have gone had nobody handled it: to RxJS's
 * `config.onUnhandledError`, or else it is thrown from a timer. A browser logs that and goes on, but **on Node it ends
 * the process**, and the outer stream with it. On a server, pass a handler or set `config.onUnhandledError`.
 *
 * A Defect passes on.
 *
 * - Failure: becomes `never`.
 * - Combine: `catch { report($0); return Empty() }`.
 * - RxJS: is `catchError` with a callback that reports the error and returns `EMPTY`.
 *
 * @example
 * ```ts
 * const save = (id: number) => (id === 1 ? fail('offline') : just(`saved ${id}`));
 * const saved = sequence([1, 2]).pipe(
 *   flatMap((id) => save(id).pipe(reportFailure((reason) => console.log('failed:', reason)))),
 * );
 * sink(saved, console.log);
 * // => failed: offline
 * // => saved 2
 * ```
 */
export function reportFailure<E, Up = E, _ = unknown>(
  handler?: Handler<Upstream<E, Up, _>, unknown, Advice<Up>>,
): FailureOperator<Up, never>;
export function reportFailure(
  handler: (failure: never) => unknown = report,
): FailureOperator<unknown, never> {
  checkFunction('reportFailure', 'handler', handler);
  return operate<unknown, never>('reportFailure', (downstream) => ({
    failure(failure) {
      const returned = callHandler('reportFailure', USE_CATCH_WHERE, handler, failure);
      downstream.complete();
      // The link reports the rejection of an async handler.
      return returned;
    },
  }));
}
