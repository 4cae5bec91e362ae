import { identity } from 'rxjs';
import type { OnThrow } from '../core/defect';
import { reportRejection } from '../core/promises';
import type { Untyped } from './cast';
import { raise } from './link';
import type { Downstream } from './link';
import { publisher } from './operate';
import { openReader } from './reader';
import type { Reader } from './reader';

/** Makes the function that says whether to read, given the one to call when a no may have become a yes. */
export type Pace = (downstream: Downstream, wake: () => void) => () => boolean;

/** Emits the elements of an async iterable or a ReadableStream. Unlike RxJS's `from`, it closes an idle one. */
export function readStream(
  name: string,
  source: unknown,
  downstream: Downstream,
  onThrow: OnThrow,
  pace: Pace,
): void {
  let reader: Reader;
  let state: 'idle' | 'reading' | 'ended' = 'idle';

  const end = (): void => {
    state = 'ended';
    reader.release();
  };
  const onError = (thrown: unknown): void => {
    // After a cancel, a read fails because the source was closed under it.
    if (state === 'ended') return;
    end();
    raise(name, downstream, thrown, onThrow);
  };
  const onStep = (step: IteratorResult<unknown>): void => {
    if (state === 'ended') return;
    try {
      if (step.done) {
        end();
        return downstream.complete();
      }
      downstream.next(step.value);
    } catch (thrown) {
      // The iterator gave no result.
      return onError(thrown);
    }
    if (state === 'reading') state = 'idle';
    read();
  };
  const read = (): void => {
    if (state !== 'idle' || !mayRead()) return;
    state = 'reading';
    try {
      Promise.resolve(reader.read()).then(onStep, onError);
    } catch (thrown) {
      onError(thrown);
    }
  };
  const mayRead = pace(downstream, read);

  try {
    reader = openReader(source);
  } catch (thrown) {
    return raise(name, downstream, thrown, onThrow);
  }
  downstream.add(() => {
    if (state === 'ended') return;
    state = 'ended';
    reportRejection(name, reader.cancel());
  });
  read();
}

/** A stream that stands for a Source is read as fast as it gives. */
export function streaming(name: string, source: unknown): Untyped {
  return publisher(name, (downstream) => readStream(name, source, downstream, identity, () => () => true));
}
