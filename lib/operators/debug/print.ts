import { checkFunction, checkType } from '../../core/checks';
import { describe } from '../../core/describe';
import type { PassthroughOperator } from '../../types/operators';
import { watching } from './handleEvents';

/**
 * Logs a line for every event, to the console unless you give a `log`.
 *
 * - Failure: unchanged.
 * - Combine: `print(_:to:)`.
 *
 * @example
 * ```ts
 * sink(just(1).pipe(print('ids')), {});
 * // => ids: receive subscription
 * // => ids: receive value: (1)
 * // => ids: receive finished
 * ```
 */
export function print(
  prefix = '',
  log: (line: string) => void = (line) => console.log(line),
): PassthroughOperator {
  checkType('print', 'prefix', prefix, 'string');
  checkFunction('print', 'log', log);
  const say = (event: string): void => log(`${prefix && `${prefix}: `}receive ${event}`);
  return watching(
    'print',
    {
      subscribe: () => say('subscription'),
      next: (value) => say(`value: (${describe(value)})`),
      error: (failure) => say(`error: (${describe(failure)})`),
      complete: () => say('finished'),
      cancel: () => say('cancel'),
    },
    (defect) => say(`defect: (${defect.message})`),
  );
}
