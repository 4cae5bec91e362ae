import { noop } from 'rxjs';
import { hasMethod } from '../../core/checks';
import { DONE } from './reader';
import type { Adapter, Reader } from './reader';

export interface Emitter {
  on(event: string, listener: (value: never) => void): unknown;
  off(event: string, listener: (value: never) => void): unknown;
}

export interface NodeStream extends Emitter, AsyncIterable<unknown> {
  read(): unknown;
  destroy?(): void;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly writable?: boolean;
  /** Only a request that a server has received has one. */
  readonly method?: unknown;
}

const heard = /* @__PURE__ */ new WeakSet<Emitter>();

/** Node throws an `'error'` that nobody hears. A read still gets it. */
export function hearErrors(emitter: Emitter): void {
  if (!heard.has(emitter)) emitter.on('error', noop);
  heard.add(emitter);
}

export const isNodeStream = (source: unknown): boolean =>
  hasMethod(source, 'pipe') && hasMethod(source, 'on');

/** Its iterator would hear `return` only after the read that is waiting. */
export function destroy(stream: NodeStream): void {
  // The connection of a request that a server has received still has to carry the response.
  if (!stream.method) stream.destroy?.();
}

/** A socket, say. What is written to a Transform only comes out of it again, and is of no use once nobody reads. */
export const isTwoWay = (stream: NodeStream): boolean =>
  !!stream.writable && !hasMethod(stream, '_transform');

/** Reads without the stream's own iterator, which destroys it, and which takes a chunk that comes after a cancel. */
function borrow(stream: NodeStream): Reader {
  const events = ['readable', 'end', 'close', 'error'];
  let isReading = true;
  let wake = noop;
  const onEvent = (): void => wake();
  const release = (): void => {
    isReading = false;
    for (const event of events) stream.off(event, onEvent);
    wake();
  };
  for (const event of events) stream.on(event, onEvent);
  return {
    async read() {
      while (isReading) {
        // The iterator knows best how the stream has ended.
        if (stream.destroyed || stream.errored || stream.readableEnded)
          return stream[Symbol.asyncIterator]().next();
        const value = stream.read();
        if (value !== null) return { done: false, value };
        await new Promise<void>((resolve) => (wake = resolve));
      }
      return DONE;
    },
    cancel: release,
    release,
  };
}

export const nodeStream: Adapter<NodeStream> = {
  matches: isNodeStream,
  hold: hearErrors,
  open(stream, ownership) {
    if (ownership === 'borrowed' && isTwoWay(stream)) return borrow(stream);
    const iterator = stream[Symbol.asyncIterator]();
    return {
      read: () => iterator.next(),
      cancel() {
        destroy(stream);
        // That of a request that stays open waits for the read, and so is no promise to wait for.
        iterator.return?.().catch(noop);
      },
      spends: stream,
    };
  },
};
