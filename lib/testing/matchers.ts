import { isDefect } from '../core/defect';
import type { AsymmetricMatcher } from './types';

/** Whether `value` is an asymmetric matcher. This is the test that Jest and Vitest make themselves. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  return (
    typeof value === 'object' &&
    value !== null &&
    'asymmetricMatch' in value &&
    typeof value.asymmetricMatch === 'function'
  );
}

/**
 * Whether `expected` matches a Defect only as it would match any other error, as `expect.any(Error)` does. Such a
 * matcher stands for a failure, and a bug in a callback must not pass for one.
 */
export function mistakesDefect(actual: unknown, expected: unknown): boolean {
  return isDefect(actual) && isMatcher(expected) && expected.asymmetricMatch(new Error(actual.message));
}
