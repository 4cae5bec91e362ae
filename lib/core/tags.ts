import { badArgument, checkFunction, checkObject, hasMethod } from './checks';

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
  // A Map has no keys of its own, and would silently handle nothing.
  if (hasMethod(handlers, Symbol.iterator)) badArgument(name, 'handlers', 'a plain object', handlers);
  for (const tag of Object.keys(handlers as object)) {
    const handler = (handlers as HandlerTable)[tag];
    if (typeof handler !== 'function') checkFunction(name, `the handler for ${tag}`, handler);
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
