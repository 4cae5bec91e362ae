import { noop } from 'rxjs';
import { hasMethod } from '../../core/checks';
import type { Adapter } from './reader';

/** RxJS asks no more of a stream than `read` and `releaseLock`. */
interface WebStream {
  getReader(): Partial<ReadableStreamDefaultReader> &
    Pick<ReadableStreamDefaultReader, 'read' | 'releaseLock'>;
}

export const webStream: Adapter<WebStream> = {
  matches: (source) => hasMethod(source, 'getReader'),
  open(source) {
    const reader = source.getReader();
    const cancel = (): unknown => {
      const cancelled = reader.cancel?.();
      cancelled?.catch(noop);
      // `closed` rejects if the stream had failed before, and then `cancel` is not at fault for rejecting too.
      return reader.closed?.then(() => cancelled, noop);
    };
    return {
      source,
      read: () => reader.read(),
      close: reader.cancel && cancel,
      release: () => reader.releaseLock(),
    };
  },
};
