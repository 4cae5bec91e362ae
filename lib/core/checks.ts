import { excerpt } from './describe';

/** The longest time that `setTimeout` takes without overflowing. */
export const MAX_TIME = 2147483647;

export function badArgument(
  name: string,
  argument: string,
  expected: string,
  value: unknown,
  Kind: ErrorConstructor = TypeError,
): never {
  throw new Kind(`${name}: ${argument} must be ${expected}, got ${excerpt(value)}`);
}

export function checkType(
  name: string,
  argument: string,
  value: unknown,
  type: 'function' | 'string' | 'boolean',
): void {
  if (typeof value !== type) badArgument(name, argument, `a ${type}`, value);
}

export function checkFunction(name: string, argument: string, value: unknown): void {
  checkType(name, argument, value, 'function');
}

export function checkOptionalFunction(name: string, argument: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, argument, value);
}

export function checkObject(name: string, argument: string, value: unknown): void {
  if (typeof value !== 'object' || !value) badArgument(name, argument, 'an object', value);
}

/** Recognises a kind of object by one of its methods, which works across realms and library copies. */
export function hasMethod(value: unknown, method: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[method] === 'function';
}

export function checkKind(
  name: string,
  argument: string,
  expected: string,
  value: unknown,
  method: PropertyKey,
): void {
  if (!hasMethod(value, method)) badArgument(name, argument, expected, value);
}

/** Checks an object of optional event callbacks. */
export function checkHandlers(name: string, argument: string, handlers: object, ...moreKeys: string[]): void {
  checkObject(name, argument, handlers);
  for (const key of ['next', 'error', 'complete', ...moreKeys]) {
    checkOptionalFunction(name, key, (handlers as Record<string, unknown>)[key]);
  }
}

export function checkNumber(
  name: string,
  argument: string,
  value: unknown,
  expected: string,
  isValid: (value: number) => boolean,
): void {
  const isNumber = typeof value === 'number';
  if (!isNumber || !isValid(value)) {
    badArgument(name, argument, expected, value, isNumber ? RangeError : TypeError);
  }
}

/** Accepts a whole number from `min` up, and Infinity for "no limit". */
export function checkCount(name: string, argument: string, value: unknown, min = 0): void {
  checkNumber(name, argument, value, `an integer >= ${min}`, (n) => n >= min && Math.floor(n) === n);
}

export function checkTime(name: string, argument: string, value: unknown): void {
  checkNumber(name, argument, value, `0 to ${MAX_TIME} ms`, (ms) => ms >= 0 && ms <= MAX_TIME);
}
