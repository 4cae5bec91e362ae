import type { OperatorFunction } from 'rxjs';
import { checkFunction } from '../../core/checks';
import { operate } from '../../runtime/operate';
import { checkPublisher } from '../../runtime/terminal';
import type { OutputOperator } from '../../types/operators';

const NAME = 'preservingFailure';

/** How many failures are remembered beyond one for each live subscription. */
const SPARE = 100;

/**
 * Runs any RxJS operator without losing the failure type. Upstream failures stay failures, and an error that
 * the operator adds becomes a Defect. The operator is applied once, so a stock `share` still shares.
 *
 * - Failure: unchanged.
 *
 * @example
 * ```ts
 * import { pairwise } from 'rxjs';
 *
 * const pairs = record([1, 2], failure('lost')).pipe(preservingFailure(pairwise()));
 * // pairs: Publisher<[number, number], "lost">
 * ```
 */
export function preservingFailure<T, R>(operator: OperatorFunction<T, R>): OutputOperator<T, R> {
  checkFunction(NAME, 'operator', operator);
  return (source) => {
    // The operator must see failures unwrapped, so they are recognised by identity when they come out. That is
    // done across subscriptions, because a sharing operator hands one failure to many.
    // Primitives cannot be held weakly, so failures are kept in two generations, and the older one is dropped.
    let recent = new Set<unknown>();
    let older = recent;
    let subscriptions = 0;

    const remember = operate(NAME, (downstream) => ({
      failure(failure) {
        recent.add(failure);
        if (recent.size > subscriptions + SPARE) {
          older = recent;
          recent = new Set();
        }
        downstream.error(failure);
      },
    }));
    const applied = operator(remember(source));
    checkPublisher(NAME, applied);
    return operate(NAME, (downstream) => {
      subscriptions++;
      downstream.add(() => subscriptions--);
      return {
        failure(error) {
          if (!recent.has(error) && !older.has(error)) throw error;
          downstream.error(error);
        },
      };
    })(applied);
  };
}
