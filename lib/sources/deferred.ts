import { checkFunction } from '../core/checks';
import { observe, publisher } from '../core/link';
import type { Publisher } from '../core/publisher';
import { returnedSource } from '../core/source';
import type { FailureOf, OutputOf, Source } from '../core/source';

/**
 * Makes a new source for each subscription.
 *
 * - Failure: the source's.
 * - Combine: `Deferred`.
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
