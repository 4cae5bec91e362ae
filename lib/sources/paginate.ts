import type { Subscription } from 'rxjs';
import { checkFunction } from '../core/checks';
import { demandOf } from '../runtime/backpressure/demand';
import { Link } from '../runtime/link';
import { raise } from '../runtime/downstream';
import type { Handlers } from '../runtime/handlers';
import { publisher } from '../runtime/operate';
import { ONE_VALUE } from '../runtime/backpressure/limit';
import { follow } from '../runtime/source';
import { trampoline } from '../runtime/trampoline';
import type { Publisher } from '../types/publisher';
import type { FailureOf, OutputOf, Source } from '../types/source';

/**
 * Emits page after page, and loads each one only when its subscriber has capacity for it. `load` returns a Source of the page at
 * a cursor, of which the first value is taken. `next` gives the cursor after a page, or `null` or `undefined` after
 * the last. A source that finishes empty ends the pages too. The stack does not grow.
 *
 * - Failure: that of `load`'s sources. To try a page again, put `retry` inside `load`.
 *
 * @example
 * ```ts
 * const load = (page: number) => just({ items: [`item ${page}`], next: page < 2 ? page + 1 : null });
 * const items = paginate(1, load, (page) => page.next).pipe(flatMap((page) => page.items));
 * sink(items, console.log);
 * // => item 1
 * // => item 2
 * ```
 */
export function paginate<C, S extends Source>(
  first: C,
  load: (cursor: C) => S,
  next: (page: OutputOf<S>) => C | null | undefined,
): Publisher<OutputOf<S>, FailureOf<S>> {
  checkFunction('paginate', 'load', load);
  checkFunction('paginate', 'next', next);

  return publisher('paginate', (downstream) => {
    let cursor = first;
    let isLoading = false;
    let loading: Subscription;

    const handlers: Handlers<OutputOf<S>> = {
      own(link) {
        loading = link;
        downstream.add(link);
      },
      next(page) {
        loading.unsubscribe();
        downstream.next(page);
        if (downstream.closed) return;
        const following = next(page);
        if (following == null) return downstream.complete();
        cursor = following;
        isLoading = false;
        advance();
      },
      // There was capacity when the load began, and its one page is all that can come.
      backpressure: ONE_VALUE,
    };
    const advance = trampoline(() => {
      if (isLoading || !mayLoad()) return;
      isLoading = true;
      try {
        follow('paginate', load(cursor), new Link('paginate', downstream, handlers as Handlers<unknown>));
      } catch (thrown) {
        raise('paginate', downstream, thrown);
      }
    });
    const mayLoad = demandOf(downstream, advance);
    advance();
  });
}
