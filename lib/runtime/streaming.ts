import { identity } from 'rxjs';
import type { OnThrow } from '../core/defect';
import type { Untyped } from './cast';
import { closeSource } from './closing';
import type { MayRead } from './demand';
import { raise } from './link';
import type { Downstream } from './link';
import { publisher } from './operate';
import { adapterFor } from './readers/adapters';
import type { Adapter, Ownership, Reader } from './readers/reader';
import { Reading } from './spent';

/** Makes the function that says whether to read, given the one to call when a no has become a yes. */
export type Pace = (downstream: Downstream, wake: () => void) => MayRead;

function readStream(
  name: string,
  reader: Reader,
  downstream: Downstream,
  onThrow: OnThrow,
  pace: Pace,
): void {
  let state: 'idle' | 'reading' | 'emitting' | 'ended' = 'idle';
  const reading = new Reading(name, reader.spends ?? reader);

  const onError = (thrown: unknown): void => {
    // After a cancel, a read fails because the source was closed under it.
    if (state === 'ended') return;
    state = 'ended';
    reader.release?.();
    reading.spend();
    raise(name, downstream, thrown, onThrow);
  };
  const onStep = (step: IteratorResult<unknown>): void => {
    if (state === 'ended') return;
    try {
      if (step.done) {
        reading.check();
        state = 'ended';
        reader.release?.();
        return downstream.complete();
      }
      state = 'emitting';
      reading.gotValue();
      downstream.next(step.value);
    } catch (thrown) {
      // The iterator gave no result.
      return onError(thrown);
    }
    if (state === 'emitting') state = 'idle';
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
    if (!reader.isIterator) reading.check();
  } catch (thrown) {
    return onError(thrown);
  }
  downstream.add(() => {
    if (state === 'ended') return;
    const isPrompt = state !== 'reading' || !reader.isIterator;
    state = 'ended';
    if (!reader.cancel) return;
    reading.spend();
    closeSource(name, downstream, reader.cancel, isPrompt);
  });
  read();
}

/**
 * Takes charge of a source that `isStreaming`, and returns the function that emits its elements. Unlike RxJS's `from`,
 * that closes an idle one.
 */
export function takeStream(
  name: string,
  source: unknown,
  ownership: Ownership,
  onThrow: OnThrow,
  pace: Pace,
): (downstream: Downstream) => void {
  const adapter = adapterFor(source) as Adapter<unknown>;
  adapter.hold?.(source, ownership);
  return (downstream) => {
    try {
      const reader = adapter.open(source, ownership);
      readStream(name, reader, downstream, onThrow, pace);
    } catch (thrown) {
      raise(name, downstream, thrown, onThrow);
    }
  };
}

/** A stream that stands for a Source is read as fast as it gives. */
export function streaming(name: string, source: unknown): Untyped {
  return publisher(
    name,
    takeStream(name, source, 'borrowed', identity, () => () => true),
  );
}
