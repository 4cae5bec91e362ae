import type { OperatorFunction } from 'rxjs';
import { checkFunction } from '../../core/checks';
import { asPublisher } from '../../runtime/cast';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import { checkPublisher } from '../../runtime/terminal';
import type { OutputOperator } from '../../types/operators';

const NAME = 'preservingFailure';

/** How many failures are remembered beyond one for each live subscription. */
const SPARE = 100;

/**
 * Runs up to nine RxJS operators without losing the failure type. Upstream failures stay failures, and an error
 * that they add becomes a Defect, an inner source's failure too. They are applied once, so RxJS's `share` still shares.
 *
 * It recognises a failure by its identity when that comes out of the wrapped operators. To keep its memory use flat, it
 * remembers only the latest failures: one for each live subscription, and at least 100 more. If an operator throws an
 * older one again, that becomes a Defect.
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
export function preservingFailure<T, R>(operator: OperatorFunction<T, R>): OutputOperator<T, R>;
// Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.
/** Runs 2 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, R>,
): OutputOperator<T, R>;
/** Runs 3 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, R>,
): OutputOperator<T, R>;
/** Runs 4 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, R>,
): OutputOperator<T, R>;
/** Runs 5 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, D, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, D>,
  op5: OperatorFunction<D, R>,
): OutputOperator<T, R>;
/** Runs 6 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, D, E, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, D>,
  op5: OperatorFunction<D, E>,
  op6: OperatorFunction<E, R>,
): OutputOperator<T, R>;
/** Runs 7 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, D, E, F, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, D>,
  op5: OperatorFunction<D, E>,
  op6: OperatorFunction<E, F>,
  op7: OperatorFunction<F, R>,
): OutputOperator<T, R>;
/** Runs 8 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, D, E, F, G, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, D>,
  op5: OperatorFunction<D, E>,
  op6: OperatorFunction<E, F>,
  op7: OperatorFunction<F, G>,
  op8: OperatorFunction<G, R>,
): OutputOperator<T, R>;
/** Runs 9 RxJS operators, from left to right, without losing the failure type. */
export function preservingFailure<T, A, B, C, D, E, F, G, H, R>(
  op1: OperatorFunction<T, A>,
  op2: OperatorFunction<A, B>,
  op3: OperatorFunction<B, C>,
  op4: OperatorFunction<C, D>,
  op5: OperatorFunction<D, E>,
  op6: OperatorFunction<E, F>,
  op7: OperatorFunction<F, G>,
  op8: OperatorFunction<G, H>,
  op9: OperatorFunction<H, R>,
): OutputOperator<T, R>;
// End of the generated overloads.
export function preservingFailure(...operators: OperatorFunction<never, unknown>[]): UntypedOperator {
  // With no operator at all, this checks the missing first.
  for (const operator of operators.length ? operators : [undefined])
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
    let applied = remember(source);
    for (const operator of operators) {
      applied = asPublisher(operator(applied));
      checkPublisher(NAME, applied);
    }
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
