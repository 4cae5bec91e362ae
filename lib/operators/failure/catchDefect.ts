import type { Defect } from '../../core/defect';
import type { PassthroughOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { recovering } from './recovering';

/**
 * Goes on with a fallback after a Defect. It is the only operator that handles one; failures pass it.
 *
 * - Failure: adds the fallback's.
 *
 * @example
 * ```ts
 * const guarded = just(-1).pipe(map((n) => '*'.repeat(n)), catchDefect((defect) => just(defect.message)));
 * sink(guarded, console.log);
 * // => map: Invalid count value: -1
 * ```
 */
export function catchDefect<S extends Source>(
  handler: (defect: Defect) => S,
): PassthroughOperator<FailureOf<S>, OutputOf<S>> {
  return recovering('catchDefect', 'defect', handler);
}
