import { badArgument } from '../../core/checks';

type Fields = Record<PropertyKey, unknown>;

function isPlainObject(value: unknown): value is Fields {
  // Comparing with Object.prototype would miss objects from another realm.
  return (
    typeof value === 'object' && !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  );
}

/** The keys to compare, or `false` if the pattern itself is compared. */
function keysOf(pattern: unknown): PropertyKey[] | false {
  return isPlainObject(pattern) && Reflect.ownKeys(pattern);
}

function matches(pattern: unknown, value: unknown, keys = keysOf(pattern)): boolean {
  if (!keys) return pattern === value;
  if (value == null) return false;
  for (const key of keys) if (!matches((pattern as Fields)[key], (value as Fields)[key])) return false;
  return true;
}

/** Checks an argument that chooses failures, and turns it into a predicate. A function is one already. */
export function chooser(
  name: string,
  argument: string,
  pattern: unknown,
): (failure: unknown, attempt?: number) => unknown {
  if (pattern === undefined || (typeof pattern === 'object' && !isPlainObject(pattern))) {
    badArgument(name, argument, 'a plain object or a function', pattern);
  }
  // Listing the keys takes longer than all the rest of a reconnection, so it is done once.
  let keys: PropertyKey[] | false | undefined;
  if (typeof pattern !== 'function')
    return (failure) => matches(pattern, failure, (keys ??= keysOf(pattern)));
  if (pattern === Error || pattern.prototype instanceof Error) {
    throw new TypeError(
      `${name}: ${argument} must not be a class, got ${pattern.name}. Write instanceOf(${pattern.name})`,
    );
  }
  return pattern as () => unknown;
}
