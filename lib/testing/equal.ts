import { isDefect } from '../core/defect';
import { isMatchedBy, isMatcher } from './matchers';
import { isOnErrorChannel, payloadOf, Timeline } from './timeline';
import type { Event } from './timeline';

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Built-in classes from another realm, such as jest's sandbox, count as the same class. */
export function sameClass(a: object, b: object): boolean {
  const [A, B] = [a, b].map((value) => Object.getPrototypeOf(value)?.constructor ?? Object);
  const isBuiltIn = (Class: unknown): boolean => String(Class).includes('[native code]');
  return A === B || (A.name === B.name && isBuiltIn(A) && isBuiltIn(B));
}

export function isError(value: object): value is Error {
  return value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));
}

/** An error's own fields include those that do not enumerate, such as `cause`. */
export function fieldsOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) =>
    isError(value)
      ? !['stack', 'message', 'fileName', 'lineNumber', 'columnNumber'].includes(key as string)
      : Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

/** Deep equality for marble values. An object whose state cannot be read equals only itself. */
export function equal(left: unknown, right: unknown): boolean {
  return compare(left, right, false, []);
}

/** `equal`, except that an asymmetric matcher at any depth of `expected` decides for that part of `actual`. */
export function matches(actual: unknown, expected: unknown): boolean {
  return compare(actual, expected, true, []);
}

/** Whether an event is the expected one. */
export function matchesEvent(actual: Event, expected: Event): boolean {
  return sameEvent(actual, expected, matches);
}

function sameEvent(actual: Event, expected: Event, same: (a: unknown, b: unknown) => boolean): boolean {
  if (actual.frame !== expected.frame) return false;
  if (actual.kind !== expected.kind && !(isOnErrorChannel(actual) && isOnErrorChannel(expected)))
    return false;
  const wanted = payloadOf(expected);
  // A matcher that takes any error, as `expect.any(Error)` does, stands for a failure. A bug must not pass for one.
  if (actual.kind === 'defect' && isMatcher(wanted) && same(new Error(actual.defect.message), wanted))
    return false;
  return same(payloadOf(actual), wanted);
}

/** A stream equals itself, and any other that sent the same. The key of a group counts if `right` has one. */
function sameStreams(left: unknown, right: unknown, same: (a: unknown, b: unknown) => boolean): boolean {
  if (!(left instanceof Timeline && right instanceof Timeline)) return streamOf(left) === streamOf(right);
  return (
    (right.key === undefined || same(left.key, right.key)) &&
    left.events.length === right.events.length &&
    left.events.every((event, index) => sameEvent(event, right.events[index], same))
  );
}

const streamOf = (value: unknown): unknown => (value instanceof Timeline ? value.stream : value);

/** `path` holds the pairs that are being compared further out, so that a cycle ends. */
function compare(left: unknown, right: unknown, usesMatchers: boolean, path: [object, object][]): boolean {
  if (Object.is(left, right)) return true;
  if (usesMatchers && isMatcher(right)) return isMatchedBy(right, streamOf(left), matches);
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  if (path.some(([a, b]) => a === left && b === right)) return true;
  const deeper: [object, object][] = [...path, [left, right]];
  const same = (a: unknown, b: unknown): boolean => compare(a, b, usesMatchers, deeper);

  if (left instanceof Timeline || right instanceof Timeline) return sameStreams(left, right, same);
  if (isDefect(left) || isDefect(right))
    return isDefect(left) && isDefect(right) && same(left.cause, right.cause);
  if (!sameClass(left, right) || !sameContents(left, right, same)) return false;
  const [keys, otherKeys] = [fieldsOf(left), new Set(fieldsOf(right))];
  return (
    keys.length === otherKeys.size &&
    keys.every((key) => otherKeys.has(key) && same(Reflect.get(left, key), Reflect.get(right, key)))
  );
}

/** Compares the state that is not in fields, of two objects of one class. */
function sameContents<T extends object>(a: T, b: T, same: (a: unknown, b: unknown) => boolean): boolean {
  const by = (read: (value: never) => unknown): boolean => same(read(a as never), read(b as never));
  if (isError(a)) return by((error: Error) => [error.name, error.message]);
  switch (tagOf(a)) {
    case 'Object':
      return true;
    case 'Array':
      return by((array: unknown[]) => array.length);
    case 'Map':
    case 'Set':
      return sameMembers(Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>), same);
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
      return by((boxed: object) => boxed.valueOf());
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return by(String);
    case 'ArrayBuffer':
      return by((buffer: ArrayBuffer) => new Uint8Array(buffer));
    default:
      // The elements of a typed array are its fields.
      return ArrayBuffer.isView(a) && 'length' in a;
  }
}

/** Whether the two lists can be paired off, in any order. */
function sameMembers(
  members: unknown[],
  others: unknown[],
  same: (a: unknown, b: unknown) => boolean,
): boolean {
  const partners = new Map<number, unknown>();
  // A matcher may fit several members, so a member that finds no free partner asks an earlier one to take another.
  const pair = (member: unknown, asked: Set<number>): boolean => {
    let index = others.findIndex((other, at) => !partners.has(at) && same(member, other));
    if (index < 0) {
      index = others.findIndex(
        (other, at) => !asked.has(at) && same(member, other) && pair(partners.get(at), asked.add(at)),
      );
    }
    if (index >= 0) partners.set(index, member);
    return index >= 0;
  };
  return members.length === others.length && members.every((member) => pair(member, new Set()));
}
