import { checkFunction } from '../core/checks';
import { observe } from '../runtime/link';
import { publisher } from '../runtime/operate';
import { returnedSource } from '../runtime/source';
import type { Publisher } from '../types/publisher';
import type { FailureOf, OutputOf, Source } from '../types/source';

/**
 * Makes a new source for each subscription.
 *
 * - Failure: the source's.
 * - Combine: `Deferred`.
 * - RxJS: is `defer` there.
 *
 * @example
 * ```ts
 * let calls = 0;
 * const ticket = deferred(() => just(++calls));
 * sink(ticket, console.log);
 * // => 1
 * sink(ticket, console.log);
 * // => 2
 * ```
 */
export function deferred<S extends Source>(factory: () => S): Publisher<OutputOf<S>, FailureOf<S>> {
  checkFunction('deferred', 'factory', factory);
  return publisher('deferred', (downstream) =>
    observe('deferred', returnedSource('deferred', factory()), downstream, {}),
  );
}
