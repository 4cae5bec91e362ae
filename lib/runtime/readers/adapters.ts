import { asyncIterable } from './asyncIterable';
import { nodeStream } from './nodeStream';
import type { Adapter } from './reader';
import { readline } from './readline';
import { webStream } from './webStream';

/** Node's two kinds are async iterables too, and an iterator that is made from one is neither. */
export function adapterFor(source: unknown): Adapter | undefined {
  const object = source as object;
  if (webStream.matches(object)) return webStream;
  if (!asyncIterable.matches(object)) return undefined;
  return [nodeStream, readline].find((adapter) => adapter.matches(object)) ?? asyncIterable;
}

export function isStreaming(source: unknown): boolean {
  return webStream.matches(source as object) || asyncIterable.matches(source as object);
}
