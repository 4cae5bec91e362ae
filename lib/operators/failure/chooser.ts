import { badArgument } from '../../core/checks';

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  // Comparing with Object.prototype would miss objects from another realm.
  return (
    typeof value === 'object' && !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  );
}

function matches(pattern: unknown, value: unknown): boolean {
  if (!isPlainObject(pattern)) return pattern === value;
  const fields = value as Record<PropertyKey, unknown> | null | undefined;
  return fields != null && Reflect.ownKeys(pattern).every((key) => matches(pattern[key], fields[key]));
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
  if (typeof pattern !== 'function') return (failure) => matches(pattern, failure);
  if (pattern === Error || pattern.prototype instanceof Error) {
    throw new TypeError(
      `${name}: ${argument} must not be a class, got ${pattern.name}. Write instanceOf(${pattern.name})`,
    );
  }
  return pattern as () => unknown;
}
