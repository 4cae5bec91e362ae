import { checkNumber, checkObject, checkTime, MAX_TIME } from '../../core/checks';

/** The options of `backoff`. */
export interface BackoffOptions {
  /** The first delay, in milliseconds. */
  readonly initial: number;
  /** What each delay is multiplied by. The default is 2. */
  readonly factor?: number | undefined;
  /** The longest delay. The default is the longest that a timer takes, about 24 days. */
  readonly max?: number | undefined;
  /** The largest share, from 0 to 1, that is taken off each delay at random. `true` is 1; the default is 0. */
  readonly jitter?: number | boolean | undefined;
}

/**
 * Makes a `delay` function for `retry` that grows exponentially.
 *
 * @example
 * ```ts
 * const wait = backoff({ initial: 100, max: 300 });
 * console.log([1, 2, 3].map((attempt) => wait('offline', attempt)));
 * // => [ 100, 200, 300 ]
 * ```
 */
export function backoff(options: BackoffOptions): (failure: unknown, attempt: number) => number {
  checkObject('backoff', 'options', options);
  const { initial, factor = 2, max = MAX_TIME, jitter = 0 } = options;
  const share = typeof jitter === 'boolean' ? +jitter : jitter;
  checkTime('backoff', 'initial', initial);
  checkNumber('backoff', 'factor', factor, '>= 1', (n) => n >= 1);
  if (max !== Infinity) checkTime('backoff', 'max', max);
  checkNumber('backoff', 'jitter', share, '0 to 1', (n) => n >= 0 && n <= 1);
  return (_, attempt) => {
    // Zero times a power that has overflowed would be NaN.
    const grown = initial === 0 ? 0 : initial * factor ** (attempt - 1);
    return Math.min(grown, max, MAX_TIME) * (1 - share * Math.random());
  };
}
