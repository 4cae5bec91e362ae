import { noop } from 'rxjs';
import { hasMethod } from '../core/checks';

/** An iterator, a Node stream or a ReadableStream, opened for reading. */
export interface Reader {
  read(): PromiseLike<IteratorResult<unknown>>;
  /** Stops the source at once, even while a read is waiting. It may return a promise. */
  cancel(): unknown;
  /** Lets go of a source that has ended by itself. */
  release(): void;
}

/** The members by which the kinds of source are told apart. */
interface Streaming extends AsyncIterable<unknown> {
  getReader?(): Partial<ReadableStreamDefaultReader> &
    Pick<ReadableStreamDefaultReader, 'read' | 'releaseLock'>;
  pipe?: unknown;
  method?: unknown;
  destroy?(): void;
  on?(event: 'error', listener: () => void): void;
  close?(): void;
  input?: Streaming;
  output?: unknown;
}

export function isStreaming(source: unknown): boolean {
  return hasMethod(source, 'getReader') || hasMethod(source, Symbol.asyncIterator);
}

/** A Node stream's iterator hears `return` only after the read that is waiting, and readline's closes nothing. */
function closeNodeSource(source: Streaming): void {
  if (source.pipe) {
    // The connection of a request that a server has received still has to carry the response.
    if (!source.method) source.destroy?.();
  } else if (source.input?.pipe) {
    source.close?.();
    if (!source.output) closeNodeSource(source.input);
  }
}

/** Opens a source that `isStreaming`. */
export function openReader(opened: unknown): Reader {
  const source = opened as Streaming;
  if (source.getReader) {
    const reader = source.getReader();
    const release = (): void => reader.releaseLock();
    const cancel = (): unknown => {
      const cancelled = reader.cancel?.();
      cancelled?.catch(noop);
      // `closed` rejects if the stream had failed before, which is no fault of the teardown.
      const outcome = reader.closed?.then(() => cancelled, noop);
      release();
      return outcome;
    };
    return { read: () => reader.read(), cancel, release };
  }
  const iterator = source[Symbol.asyncIterator]();
  // Node would throw an error that comes before the first read. That read still gets it.
  if (source.pipe) source.on?.('error', noop);
  return {
    read: () => iterator.next(),
    cancel() {
      closeNodeSource(source);
      return iterator.return?.();
    },
    release: noop,
  };
}
