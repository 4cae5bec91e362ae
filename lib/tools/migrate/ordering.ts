// Keeps in order what was in order.

export type Compare = (a: string, b: string) => number;

const byCode: Compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ignoringCase: Compare = (a, b) => byCode(a.toLowerCase(), b.toLowerCase());
/** The order of eslint-plugin-import, in which `rxjs/operators` comes before `rxjs-combine`. */
const bySegment: Compare = (a, b) => ignoringCase(a.replaceAll('/', '\0'), b.replaceAll('/', '\0'));

/** The orders that tools keep names and modules in. */
export const ORDERS: readonly Compare[] = [ignoringCase, byCode, bySegment];

export function isSorted(keys: readonly string[], compare: Compare): boolean {
  return keys.every((key, index) => index === 0 || compare(keys[index - 1], key) <= 0);
}

/** The order that the most of `lists` are in. A list that is in every order says nothing. */
export function prevailing(lists: readonly (readonly string[])[]): Compare {
  const scores = ORDERS.map((compare) => lists.filter((keys) => isSorted(keys, compare)).length);
  return ORDERS[scores.indexOf(Math.max(...scores))];
}

/** The order that all of `lists` are in, if there is one. */
export function orderOf(lists: readonly (readonly string[])[], preferred: Compare): Compare | undefined {
  return [preferred, ...ORDERS].find((compare) => lists.every((keys) => isSorted(keys, compare)));
}
