import { hasMethod } from '../../core/checks';
import type { Downstream } from '../downstream';
import { closeSource } from './closeSource';
import { startReading } from './reading';

/** Emits the elements of an iterable until the subscriber leaves. A throw from reading is left to the caller. */
export function emitEach(name: string, outputs: Iterable<unknown>, downstream: Downstream): void {
  if (downstream.closed) return;
  // An iterator is used up by reading, while any other iterable starts afresh.
  const reading = hasMethod(outputs, 'next') ? startReading(name, outputs, downstream) : undefined;
  // `reading.next` records that there was a value, so one call is enough. A call for each value would slow the loop.
  let untold = reading;
  let isDone = false;
  try {
    for (const output of outputs) {
      untold?.next();
      untold = undefined;
      downstream.next(output);
      if (downstream.closed) return;
    }
    isDone = true;
    reading?.complete();
  } catch (thrown) {
    if (!downstream.closed) throw thrown;
    // The throw comes from leaving the loop, which closes the iterator.
    closeSource(name, downstream, () => {
      throw thrown;
    });
  } finally {
    if (reading && !isDone && hasMethod(outputs, 'return')) reading.history.closed = true;
  }
}
