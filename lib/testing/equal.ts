import { isDefect } from '../core/defect';

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Built-in classes from another realm, such as jest's sandbox, count as the same class. */
function sameClass(a: object, b: object): boolean {
  const [A, B] = [a, b].map((value) => Object.getPrototypeOf(value)?.constructor ?? Object);
  const isBuiltIn = (Class: unknown): boolean => String(Class).includes('[native code]');
  return A === B || (A.name === B.name && isBuiltIn(A) && isBuiltIn(B));
}

export function isError(value: object): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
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
export function equal(left: unknown, right: unknown, path: [object, object][] = []): boolean {
  if (Object.is(left, right)) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  if (path.some(([a, b]) => a === left && b === right)) return true;
  const deeper: [object, object][] = [...path, [left, right]];
  const same = (a: unknown, b: unknown): boolean => equal(a, b, deeper);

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

function sameMembers(
  members: unknown[],
  others: unknown[],
  same: (a: unknown, b: unknown) => boolean,
): boolean {
  return (
    members.length === others.length &&
    members.every((member) => {
      const index = others.findIndex((other) => same(member, other));
      return index >= 0 && others.splice(index, 1);
    })
  );
}
