import { noop } from 'rxjs';
import { hasMethod } from '../../core/checks';
import { borrow } from './borrow';
import type { Emitter, Poll } from './borrow';
import { DONE } from './reader';
import type { Adapter, Reader } from './reader';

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
  hasMethod(source, 'pipe') && hasMethod(source, 'on') && hasMethod(source, Symbol.asyncIterator);

/** Closes a stream at once. Its iterator would act on `return` only after the read that is waiting. */
export function destroy(stream: NodeStream): void {
  // The connection of a request that a server has received still has to carry the response.
  if (!stream.method) stream.destroy?.();
}

/** A socket, say. What is written to a Transform only comes out of it again, and is of no use once nobody reads. */
export const isTwoWay = (stream: NodeStream): boolean =>
  !!stream.writable && !hasMethod(stream, '_transform');

function borrowStream(stream: NodeStream): Reader {
  const poll = (): ReturnType<Poll> => {
    // A stream that has given its last chunk may still be written to, and its iterator would destroy it.
    if (stream.readableEnded) return DONE;
    // The iterator knows best which error a stream has ended with.
    if (stream.destroyed || stream.errored) return stream[Symbol.asyncIterator]().next();
    const value = stream.read();
    return value === null ? undefined : { value };
  };
  return borrow(
    stream,
    ['readable', 'end', 'close'].map((event) => [stream, event]),
    poll,
  );
}

export const nodeStream: Adapter<NodeStream> = {
  matches: isNodeStream,
  hold: hearErrors,
  open(stream, ownership) {
    if (ownership === 'borrowed' && isTwoWay(stream)) return borrowStream(stream);
    const iterator = stream[Symbol.asyncIterator]();
    return {
      source: stream,
      read: () => iterator.next(),
      close() {
        destroy(stream);
        iterator.return?.().catch(noop);
      },
    };
  },
};
