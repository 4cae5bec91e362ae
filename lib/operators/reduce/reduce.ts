import { identity } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { finishWith } from '../../runtime/downstream';
import { operate } from '../../runtime/operate';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import { checkSeed } from '../transform/scan';

export function reducing<T, A>(
  name: string,
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'accumulate', accumulate);
  return operate<T>(
    name,
    (downstream) => {
      let total = seed;
      return {
        next(value) {
          total = accumulate(total, value);
        },
        complete: () => finishWith(downstream, total),
        backpressure: UNLIMITED,
      };
    },
    onThrow,
  );
}

/**
 * Emits the total when the upstream finishes. Every subscription starts from the same `seed`, so do not
 * mutate it.
 *
 * - Failure: unchanged.
 * - Combine: `reduce(_:_:)`.
 * - RxJS: the seed is required, and the callback gets no index.
 *
 * @example
 * ```ts
 * sink(sequence([1, 2, 3]).pipe(reduce((sum, n) => sum + n, 0)), console.log);
 * // => 6
 * ```
 */
export function reduce<T, A>(accumulate: (total: A, value: T) => A, seed: A): OutputOperator<T, A> {
  checkSeed('reduce', arguments.length);
  return reducing('reduce', accumulate, seed);
}

/**
 * Like `reduce`, but a throw from `accumulate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryReduce(_:_:)`.
 *
 * @example
 * ```ts
 * const total = sequence(['1', 'x']).pipe(tryReduce((sum, text) => sum + BigInt(text), 0n, () => 'not a number'));
 * sink(total, { error: console.log });
 * // => not a number
 * ```
 */
export function tryReduce<T, A>(
  accumulate: (total: A, value: T) => A,
  seed: A,
): OutputOperator<T, A, unknown>;
/** Like `reduce`, but `onThrow` turns a throw from `accumulate` into the failure `F`. */
export function tryReduce<T, A, const F extends AnyFailure>(
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow: (thrown: unknown) => F,
): OutputOperator<T, A, F>;
export function tryReduce<T, A>(
  accumulate: (total: A, value: T) => A,
  seed: A,
  onThrow: OnThrow = identity,
): UntypedOperator {
  checkSeed('tryReduce', arguments.length);
  return reducing('tryReduce', accumulate, seed, onThrow);
}
