import type { OutputOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { flattening } from './flattening';

/**
 * Turns a value into a source, and drops the values that arrive while it runs.
 *
 * - Failure: adds the inner sources'.
 * - RxJS: is `exhaustMap` there.
 *
 * @example
 * ```ts
 * const saves = sequence(['click 1', 'click 2']).pipe(flatMapFirst((click) => just(click).pipe(delay(5))));
 * sink(saves, console.log);
 * // => click 1
 * ```
 */
export function flatMapFirst<T, S extends Source>(
  transform: (value: T) => S,
): OutputOperator<T, OutputOf<S>, FailureOf<S>> {
  return flattening('flatMapFirst', transform, {
    maxPublishers: 1,
    buffer: { size: 0, whenFull: 'dropNewest' },
  });
}
