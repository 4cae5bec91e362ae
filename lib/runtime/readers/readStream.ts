import { identity } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { MayRead } from '../backpressure/demand';
import type { Untyped } from '../cast';
import { raise } from '../downstream';
import type { Downstream } from '../downstream';
import { publisher } from '../operate';
import { adapterFor } from './adapters';
import { closeSource } from './closeSource';
import type { Adapter, Ownership, Reader } from './reader';
import { startReading, usedUp } from './reading';

/** Makes the function that says whether to read, given the one to call when a no has become a yes. */
export type Pace = (downstream: Downstream, wake: () => void) => MayRead;

/** Emits what `reader` gives, one read at a time, and closes its source on a cancel. */
function readStream(
  name: string,
  reader: Reader,
  downstream: Downstream,
  onThrow: OnThrow,
  pace: Pace,
): void {
  const { close, iterator } = reader;
  const reading = startReading(name, reader.source, downstream);
  const { history } = reading;
  // Angular's build compiles generators to plain objects, so a generator is known by its `throw` method.
  const isGenerator = !!iterator?.throw;
  let state: 'idle' | 'reading' | 'closed' = 'idle';

  const end = (): void => {
    state = 'closed';
    reader.release?.();
  };
  const fail = (thrown: unknown): void => {
    // After a cancel, a read fails because the source was closed under it.
    if (state === 'closed') return;
    end();
    history.closed = true;
    raise(name, downstream, thrown, onThrow);
  };
  const onRejected = (thrown: unknown): void => {
    history.pending--;
    fail(thrown);
  };
  const onStep = (step: IteratorResult<unknown>): void => {
    history.pending--;
    if (state === 'closed') return;
    try {
      if (step.done) {
        reading.complete();
        end();
        return downstream.complete();
      }
      reading.next();
      downstream.next(step.value);
    } catch (thrown) {
      // The source is used up, or what its iterator gave is not a result.
      return fail(thrown);
    }
    if (state === 'reading') state = 'idle';
    read();
  };
  const read = (): void => {
    if (state !== 'idle' || !mayRead()) return;
    state = 'reading';
    history.pending++;
    try {
      Promise.resolve(reader.read()).then(onStep, onRejected);
    } catch (thrown) {
      onRejected(thrown);
    }
  };
  const mayRead = pace(downstream, read);

  // A spent stream or generator is not asked again, since its answer could wait for a close that never ends.
  if (history.closed && close && (isGenerator || !iterator)) return fail(usedUp(name));
  downstream.add(() => {
    if (state === 'closed') return;
    state = 'closed';
    if (close) {
      history.closed = true;
      closeSource(name, downstream, close, isGenerator && !history.pending);
    }
    end();
  });
  read();
}

/**
 * Takes charge of a source that has an adapter, and returns the function that emits its elements. Unlike RxJS's `from`,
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
