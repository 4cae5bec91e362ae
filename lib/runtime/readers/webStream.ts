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
  open(stream) {
    const reader = stream.getReader();
    const release = (): void => reader.releaseLock();
    const cancel = (): unknown => {
      const cancelled = reader.cancel?.();
      cancelled?.catch(noop);
      // `closed` rejects if the stream had failed before, which is no fault of the teardown.
      const outcome = reader.closed?.then(() => cancelled, noop);
      release();
      return outcome;
    };
    return { read: () => reader.read(), cancel, release, spends: reader.cancel && stream };
  },
};
