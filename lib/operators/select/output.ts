import { checkCount, checkNumber } from '../../core/checks';
import type { PassthroughOperator } from '../../types/operators';
import { slicing } from '../slice/slicing';

function checkIndex(name: string, argument: string, index: number): void {
  checkNumber(name, argument, index, 'an integer >= 0', (n) => n >= 0 && n % 1 === 0);
}

/**
 * Emits the value at `index`, counted from 0, and finishes. It finishes empty if there is none.
 *
 * - Failure: unchanged.
 * - Combine: `output(at:)`.
 * - RxJS: is `elementAt` there. It finishes without a value where RxJS fails.
 *
 * @example
 * ```ts
 * sink(sequence('abc').pipe(outputAt(1)), console.log);
 * // => b
 * ```
 */
export function outputAt(index: number): PassthroughOperator {
  checkIndex('outputAt', 'index', index);
  return slicing('outputAt', index, index + 1);
}

/**
 * Emits the values from index `start` up to but not including `end`, and finishes with the last of them.
 *
 * - Failure: unchanged.
 * - Combine: `output(in:)`.
 *
 * @example
 * ```ts
 * sink(sequence('abcd').pipe(outputIn(1, 3), collect()), console.log);
 * // => [ 'b', 'c' ]
 * ```
 */
export function outputIn(start: number, end: number): PassthroughOperator {
  checkIndex('outputIn', 'start', start);
  checkCount('outputIn', 'end', end, start);
  return slicing('outputIn', start, end);
}
