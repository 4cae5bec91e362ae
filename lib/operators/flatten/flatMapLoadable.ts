import { checkFunction } from '../../core/checks';
import { operate } from '../../runtime/operate';
import type { Loadable } from '../../types/loadable';
import type { OutputOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { followStates } from '../failure/toLoadable';
import { switching } from './flatMapLatest';

/**
 * Turns each value into a request, cancels the one before, and emits the states of the latest one, as `toLoadable` does.
 * After a success, the later `loading` and `failure` states have the last value as `previous`. A request that fails does
 * not end the result.
 *
 * Before the first value, the key `previous` is absent. A failure of the upstream is no state of a request, so it ends
 * the result.
 *
 * - Failure: unchanged. That of the requests is in the states.
 *
 * @example
 * ```ts
 * const halves = sequence([4, 3]).pipe(flatMapLoadable((n) => (n % 2 ? fail('odd') : just(n / 2))));
 * // halves: Publisher<Loadable<number, "odd">, never>
 * sink(halves, console.log);
 * // => { status: 'loading' }
 * // => { status: 'success', value: 2 }
 * // => { status: 'loading', previous: 2 }
 * // => { status: 'failure', error: 'odd', previous: 2 }
 * ```
 */
export function flatMapLoadable<T, S extends Source>(
  load: (value: T) => S,
): OutputOperator<T, Loadable<OutputOf<S>, FailureOf<S>>> {
  const name = 'flatMapLoadable';
  checkFunction(name, 'load', load);
  const states = switching(name, load, followStates);
  const withPrevious = operate<Loadable<unknown>>(name, (downstream) => {
    let last: { readonly value: unknown } | undefined;
    return {
      next(state) {
        if (state.status === 'success') last = { value: state.value };
        // Each state is a new object, which nobody else has seen yet.
        else if (last && state.status !== 'empty') (state as { previous?: unknown }).previous = last.value;
        downstream.next(state);
      },
    };
  });
  return (source) => withPrevious(states(source));
}
