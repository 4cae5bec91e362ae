import { checkCount, checkFunction, checkObject } from '../../core/checks';
import { operate } from '../../runtime/operate';
import type { OutputOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { ordering } from './ordering';

/** The options of `flatMapInOrder`. */
export interface FlatMapInOrderOptions {
  /** How many inner sources may be running, or waiting for their values' turn, at once. The default is no limit. */
  readonly maxPublishers?: number | undefined;
}

/**
 * Turns each value into a source, runs those sources at the same time, and emits their outputs in the order of the
 * values. A source that has finished counts towards `maxPublishers` until its outputs are out, so one slow source holds
 * back `pull` and `paginate`, and results do not pile up behind it. A failure ends the stream at once, without the
 * outputs that were waiting. Combine has no counterpart: its `flatMap` emits in the order of arrival.
 *
 * If an inner source is itself a `pull` or a `paginate`, it reads at most 16 values ahead while it waits for its turn.
 *
 * - Failure: adds the inner sources'.
 * - RxJS: gives the order of `concatMap` with the concurrency of `mergeMap`.
 *
 * @example
 * ```ts
 * const load = (ms: number) => just(`took ${ms} ms`).pipe(delay(ms));
 * sink(sequence([20, 5]).pipe(flatMapInOrder(load, { maxPublishers: 2 })), console.log);
 * // => took 20 ms
 * // => took 5 ms
 * ```
 */
export function flatMapInOrder<T, S extends Source>(
  transform: (value: T) => S,
  options: FlatMapInOrderOptions = {},
): OutputOperator<T, OutputOf<S>, FailureOf<S>> {
  const name = 'flatMapInOrder';
  checkFunction(name, 'transform', transform);
  checkObject(name, 'options', options);
  const { maxPublishers = Infinity } = options;
  checkCount(name, 'maxPublishers', maxPublishers, 1);
  return operate<T>(name, (downstream) => ordering(name, transform, maxPublishers, downstream));
}
