import { hasMethod } from '../core/checks';
import type { AsymmetricMatcher } from './types';

/** Whether `value` is an asymmetric matcher. This is the test that Jest, Vitest and Jasmine make themselves. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  return (
    typeof value === 'object' &&
    value !== null &&
    'asymmetricMatch' in value &&
    typeof value.asymmetricMatch === 'function'
  );
}

type Matches = (actual: unknown, expected: unknown) => boolean;

/** The `matchersUtil` with which Jasmine's matchers compare the parts of a value. They pass either side first. */
function jasmineUtilities(matches: Matches): object {
  const equals = (a: unknown, b: unknown): boolean => matches(a, b) || matches(b, a);
  return {
    equals,
    contains: (whole: Iterable<unknown> | null | undefined, part: unknown): boolean =>
      typeof whole === 'string'
        ? whole.includes(part as string)
        : Array.from(whole ?? []).some((member) => equals(member, part)),
    pp: String,
  };
}

/** Asks a matcher about a value. `matches` compares parts, for a matcher that cannot do that itself. */
export function isMatchedBy(matcher: AsymmetricMatcher, actual: unknown, matches: Matches): boolean {
  // The matchers of Jest and Vitest have a `$$typeof`, and would take a second argument for something else.
  const utilities = '$$typeof' in matcher ? undefined : jasmineUtilities(matches);
  const verdict: unknown = matcher.asymmetricMatch(actual, utilities as never);
  if (hasMethod(verdict, 'then')) {
    (verdict as PromiseLike<unknown>).then(undefined, () => {});
    throw new TypeError('toBe: asymmetricMatch must return a boolean, but it returned a promise');
  }
  return !!verdict;
}
