// Detects how a project sorts its imports, so that sorted lists stay sorted after an edit.

export type Compare = (a: string, b: string) => number;

const byCodeUnit: Compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ignoringCase: Compare = (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase());
/** The order of eslint-plugin-import, in which `rxjs/operators` comes before `rxjs-combine`. */
const bySegment: Compare = (a, b) => ignoringCase(a.replaceAll('/', '\0'), b.replaceAll('/', '\0'));

/** The orders in which common tools sort names and modules. */
const SORT_ORDERS: readonly Compare[] = [ignoringCase, byCodeUnit, bySegment];

function isSorted(keys: readonly string[], compare: Compare): boolean {
  return keys.every((key, index) => index === 0 || compare(keys[index - 1], key) <= 0);
}

/** The order that most of `lists` follow. A list that fits every order is not counted. */
export function mostCommonOrder(lists: readonly (readonly string[])[]): Compare {
  const scores = SORT_ORDERS.map((compare) => lists.filter((keys) => isSorted(keys, compare)).length);
  return SORT_ORDERS[scores.indexOf(Math.max(...scores))];
}

/** The order that all of `lists` are in, if there is one. */
export function sharedOrder(lists: readonly (readonly string[])[], preferred: Compare): Compare | undefined {
  return [preferred, ...SORT_ORDERS].find((compare) => lists.every((keys) => isSorted(keys, compare)));
}
