import { asyncIterable } from './asyncIterable';
import { nodeStream } from './nodeStream';
import type { Adapter } from './reader';
import { readline } from './readline';
import { webStream } from './webStream';

/** The adapter that reads `source`, if that is asynchronous. The general one comes last, since it matches the others. */
export function adapterFor(source: unknown): Adapter | undefined {
  return [webStream, nodeStream, readline, asyncIterable].find((adapter) => adapter.matches(source));
}

export function isStreaming(source: unknown): boolean {
  return adapterFor(source) !== undefined;
}
