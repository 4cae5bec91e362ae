import { badArgument, checkFunction, checkObject } from './checks';

type Handler = (failure: unknown) => unknown;

/** A function for each tag. */
export type HandlerTable = Readonly<Record<PropertyKey, Handler>>;

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}

export function checkKey(name: string, key: unknown): asserts key is PropertyKey {
  if (!isKey(key)) badArgument(name, 'key', 'a string, a number or a symbol', key);
}

export function checkHandlerTable(name: string, handlers: unknown): asserts handlers is HandlerTable {
  checkObject(name, 'handlers', handlers);
  const table = handlers as HandlerTable;
  // A Map has no keys of its own, and would silently handle nothing.
  if (Symbol.iterator in table) badArgument(name, 'handlers', 'a plain object', table);
  // This runs for every request, and `for…in` makes no array.
  for (const tag in table) {
    if (typeof table[tag] !== 'function' && Object.hasOwn(table, tag))
      checkFunction(name, `the handler for ${tag}`, table[tag]);
  }
}

/** A string is its own tag. Any other failure has it in the field `key`. */
export function tagOf(failure: unknown, key: PropertyKey): unknown {
  return typeof failure === 'string' ? failure : (failure as Record<PropertyKey, unknown> | undefined)?.[key];
}

/** The handler for a tag. An inherited member such as `constructor` is none, and only a primitive is a tag. */
export function handlerFor(handlers: HandlerTable, tag: unknown): Handler | undefined {
  const isTag = tag != null && typeof tag !== 'object' && typeof tag !== 'function';
  return isTag && Object.hasOwn(handlers, tag as PropertyKey) ? handlers[tag as PropertyKey] : undefined;
}
