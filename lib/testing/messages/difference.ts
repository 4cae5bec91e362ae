import { isObservable } from 'rxjs';
import { isDefect } from '../../core/defect';
import { fieldsOf, isError, matches, sameClass, tagOf } from '../equal';
import { isMatcher } from '../matchers';
import { Timeline } from '../timeline';
import { showWithStreams } from './legend';
import { BRIEF, isIdentifier, show } from './show';

/** The smallest parts of two values that differ. */
export interface Difference {
  /** Such as `[149].price`. It is empty where the values differ as a whole. */
  readonly path: string;
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Stands for a field or an entry that only the other side has. */
const MISSING = /* @__PURE__ */ Symbol();

function stepFor(key: string | symbol): string {
  if (typeof key === 'symbol' || /^\d+$/.test(key)) return `[${String(key)}]`;
  return isIdentifier(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** The parts that two objects of one class have in the same places. */
function partsOf(actual: object, expected: object): Difference[] {
  const pair = (key: string | symbol): Difference => {
    const read = (value: object): unknown => (key in value ? Reflect.get(value, key) : MISSING);
    return { path: stepFor(key), actual: read(actual), expected: read(expected) };
  };
  if (isDefect(actual)) return [pair('cause')];
  if (actual instanceof Timeline) return (expected as Timeline).key === undefined ? [] : [pair('key')];
  if (tagOf(actual) === 'Map') {
    const [a, b] = [actual, expected] as Map<unknown, unknown>[];
    // A key that is an object may have an equal one on the other side, which `get` would not find.
    const keys = [...new Set([...b.keys(), ...a.keys()])].filter((key) => Object(key) !== key);
    return keys.map((key) => {
      const read = (map: Map<unknown, unknown>): unknown => (map.has(key) ? map.get(key) : MISSING);
      return { path: `.get(${show(key)})`, actual: read(a), expected: read(b) };
    });
  }
  const keys = [...(isError(actual) ? ['name', 'message'] : []), ...fieldsOf(expected), ...fieldsOf(actual)];
  return [...new Set(keys)].map(pair);
}

/** Follows two values that do not match down to the first place in which they differ. */
export function findDifference(actual: unknown, expected: unknown): Difference {
  const visited = new Set<unknown>();
  const hasParts = (value: unknown): value is object =>
    typeof value === 'object' && value !== null && !isMatcher(value) && !isObservable(value);
  const differs = (part: Difference): boolean =>
    part.actual === MISSING || (!visited.has(part.actual) && !matches(part.actual, part.expected));
  let found: Difference = { path: '', actual, expected };
  while (hasParts(found.actual) && hasParts(found.expected) && sameClass(found.actual, found.expected)) {
    visited.add(found.actual);
    const part = partsOf(found.actual, found.expected).find(differs);
    if (!part) break;
    found = { ...part, path: found.path + part.path };
  }
  return found;
}

/** Says how the parts differ, or nothing if the legend shows that already. `name` is the expected value's letter. */
export function describeDifference(name: string, { path, actual, expected }: Difference): string[] {
  let sides = [expected, actual].map((part) => (part === MISSING ? 'nothing' : showWithStreams(part)));
  let place = name + path;
  if (
    typeof actual === 'string' &&
    typeof expected === 'string' &&
    sides.some((side) => side.length > BRIEF)
  ) {
    let index = 0;
    while (actual[index] === expected[index]) index++;
    const from = Math.max(0, index - 20);
    sides = [expected, actual].map((text) => (from > 0 ? '…' : '') + show(text.slice(from)));
    place += `[${index}]`;
  }
  return place === name
    ? []
    : [`The first difference is at ${place}`, `  expected: ${sides[0]}`, `  actual:   ${sides[1]}`];
}
