import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { OutputOperator, PassthroughOperator } from '../../types/operators';

/**
 * Emits a value if the upstream finishes without one.
 *
 * - Failure: unchanged.
 * - Combine: `replaceEmpty(with:)`.
 * - RxJS: is `defaultIfEmpty` there.
 *
 * @example
 * ```ts
 * sink(empty().pipe(replaceEmpty('nothing')), console.log);
 * // => nothing
 * ```
 */
export function replaceEmpty<T = never>(value: NoInfer<T>): OutputOperator<T, T>;
/** Emits a value of another type, which is added to the output type, if the upstream finishes without one. */
export function replaceEmpty<R>(value: R): PassthroughOperator<never, R>;
export function replaceEmpty(value: unknown): UntypedOperator {
  return operate('replaceEmpty', (downstream) => {
    let isEmpty = true;
    return {
      next(output) {
        isEmpty = false;
        downstream.next(output);
      },
      complete() {
        if (isEmpty) downstream.next(value);
        downstream.complete();
      },
    };
  });
}
