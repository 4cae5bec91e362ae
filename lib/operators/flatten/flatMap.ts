import { checkCount, checkObject } from '../../core/checks';
import { checkBuffer } from '../../runtime/buffer';
import type { BufferOptions } from '../../runtime/buffer';
import { UNLIMITED } from '../../runtime/backpressure/limit';
import type { AnyFailure } from '../../types/failure';
import type { OutputOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { flattening } from './flattening';
import { workingAhead } from './slots';

/** The options of `flatMap`. */
export interface FlatMapOptions<F = never> {
  /** How many inner sources may run at once. The default is no limit. */
  readonly maxPublishers?: number | undefined;
  /** Bounds the queue of values that wait for a free slot. Without it, none is lost. */
  readonly buffer?: BufferOptions<F> | undefined;
}

/**
 * Turns each value into a source and merges their outputs. At `maxPublishers`, values queue in order and none
 * is lost, unless `buffer` bounds the queue. Without `buffer`, `pull` and `paginate` wait for a free slot instead.
 * Synchronous inner sources do not grow the stack.
 *
 * - Failure: adds the inner sources', and that of `buffer.whenFull`.
 * - Combine: `flatMap(maxPublishers:_:)`, `buffer(size:prefetch:whenFull:)`.
 * - RxJS: is `mergeMap` there, and `concatMap` with `maxPublishers: 1`. The limit goes in an options object.
 *
 * @example
 * ```ts
 * const halves = sequence([4, 3]).pipe(flatMap((n) => (n % 2 ? fail('odd') : just(n / 2))));
 * // halves: Publisher<number, "odd">
 * sink(halves, { next: console.log, error: console.log });
 * // => 2
 * // => odd
 * ```
 */
export function flatMap<T, S extends Source, const F extends AnyFailure = never>(
  transform: (value: T) => S,
  options: FlatMapOptions<F> = {},
): OutputOperator<T, OutputOf<S>, FailureOf<S> | F> {
  checkObject('flatMap', 'options', options);
  const { maxPublishers = Infinity, buffer } = options;
  checkCount('flatMap', 'maxPublishers', maxPublishers, 1);
  checkBuffer('flatMap', buffer);
  const backpressure = buffer ? () => UNLIMITED : maxPublishers < Infinity ? workingAhead : undefined;
  return flattening('flatMap', transform, { maxPublishers, buffer, backpressure });
}
