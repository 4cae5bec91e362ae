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
function jasmineUtilities(equals: Matches): object {
  return {
    equals,
    contains: (whole: Iterable<unknown> | null | undefined, part: unknown): boolean =>
      typeof whole === 'string'
        ? whole.includes(part as string)
        : Array.from(whole ?? []).some((member) => equals(member, part)),
    pp: String,
  };
}

/** The `customTesters` of Vitest's matchers, without which they take any two sets, or any two maps, for equal. */
function vitestTesters(matcher: object, equals: Matches): unknown[] {
  const { getMatcherContext } = matcher as { getMatcherContext?(): { customTesters?: unknown[] } };
  const isCollection = (value: unknown): boolean => value instanceof Set || value instanceof Map;
  return [
    ...(getMatcherContext?.call(matcher).customTesters ?? []),
    (a: unknown, b: unknown) => (isCollection(a) && isCollection(b) ? equals(a, b) : undefined),
  ];
}

/** Asks a matcher about a value. `matches` compares parts, for a matcher that cannot do that itself. */
export function isMatchedBy(matcher: AsymmetricMatcher, actual: unknown, matches: Matches): boolean {
  const equals: Matches = (a, b) => matches(a, b) || matches(b, a);
  // The matchers of Jest and Vitest have a `$$typeof`.
  const utilities = '$$typeof' in matcher ? vitestTesters(matcher, equals) : jasmineUtilities(equals);
  const verdict: unknown = matcher.asymmetricMatch(actual, utilities as never);
  if (hasMethod(verdict, 'then')) {
    (verdict as PromiseLike<unknown>).then(undefined, () => {});
    throw new TypeError('toBe: asymmetricMatch must return a boolean, but it returned a promise');
  }
  return !!verdict;
}
