import { finishWith } from '../../runtime/downstream';
import type { Downstream } from '../../runtime/downstream';
import { Link } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import { follow } from '../../runtime/source';
import type { Loadable } from '../../types/loadable';
import type { Publisher, PublisherLike } from '../../types/publisher';

/** Subscribes to `request`, and sends its states to `downstream`. */
export function followStates(name: string, request: unknown, downstream: Downstream): void {
  let hasValue = false;
  downstream.next({ status: 'loading' });
  const link = new Link(name, downstream, {
    next(value) {
      hasValue = true;
      downstream.next({ status: 'success', value });
    },
    failure: (error) => finishWith(downstream, { status: 'failure', error }),
    complete: () => (hasValue ? downstream.complete() : finishWith(downstream, { status: 'empty' })),
  });
  follow(name, request, link);
}

/**
 * Turns a request into a stream of its states: `loading` at once, then `success` for each value. A failure becomes a
 * last `failure` state, and a finish without a value becomes `empty`. A Defect passes.
 *
 * - Failure: becomes `never`.
 *
 * @example
 * ```ts
 * sink(record([1], failure('lost')).pipe(toLoadable()), console.log);
 * // => { status: 'loading' }
 * // => { status: 'success', value: 1 }
 * // => { status: 'failure', error: 'lost' }
 * ```
 */
export function toLoadable(): <T, E>(source: PublisherLike<T, E>) => Publisher<Loadable<T, E>, never> {
  return (source) => publisher('toLoadable', (downstream) => followStates('toLoadable', source, downstream));
}
