import { reportRejection } from '../core/promises';
import type { Untyped } from './cast';
import { publisher } from './operate';
import { openReader } from './reader';
import type { Reader } from './reader';

/** Emits the elements of an async iterable or a ReadableStream. Unlike RxJS's `from`, it closes an idle one. */
export function streaming(name: string, source: unknown): Untyped {
  return publisher(name, (downstream) => {
    let reader: Reader | undefined;
    downstream.add(() => reportRejection(name, reader?.cancel()));

    async function drain(): Promise<void> {
      const opened = (reader = openReader(source));
      if (downstream.closed) return reportRejection(name, opened.cancel());
      try {
        while (!downstream.closed) {
          const { done, value } = await opened.read();
          if (done) break;
          downstream.next(value);
        }
      } finally {
        reader = undefined;
        opened.release();
      }
    }
    drain().then(
      () => downstream.complete(),
      (failure) => downstream.error(failure),
    );
  });
}
