import { hasMethod } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import { closeSource } from './closeSource';
import { demandOf } from '../backpressure/demand';
import { raise } from '../downstream';
import type { Downstream } from '../downstream';
import { startReading } from './reading';
import type { Reading } from './reading';
import { trampoline } from '../trampoline';

/** Emits the elements of an iterable as the subscriber has capacity. This is the synchronous half of `pull`. */
export function readIterable(source: Iterable<unknown>, downstream: Downstream, onThrow: OnThrow): void {
  let opened: { iterator: Iterator<unknown>; reading: Reading } | undefined;
  let state: 'idle' | 'reading' | 'closed' = 'idle';

  const open = (): NonNullable<typeof opened> => {
    const iterator = source[Symbol.iterator]();
    return { iterator, reading: startReading('pull', iterator, downstream) };
  };
  const close = (): void => {
    // A generator that cancels its own stream is running, and is closed when it has yielded.
    if (state !== 'idle') return;
    state = 'closed';
    if (!opened?.iterator.return) return;
    const { iterator, reading } = opened;
    reading.history.closed = true;
    closeSource('pull', downstream, () => iterator.return?.());
  };
  const read = trampoline(() => {
    while (state === 'idle' && mayRead()) {
      let value: unknown;
      state = 'reading';
      try {
        const { iterator, reading } = (opened ??= open());
        const step = iterator.next();
        if (step.done) reading.complete();
        else reading.next();
        state = step.done ? 'closed' : 'idle';
        value = step.value;
      } catch (thrown) {
        state = 'closed';
        if (opened) opened.reading.history.closed = true;
        return raise('pull', downstream, thrown, onThrow);
      }
      if (state === 'closed') downstream.complete();
      else if (downstream.closed) close();
      else downstream.next(value);
    }
  });
  const mayRead = demandOf(downstream, read);

  // An iterator may hold something before its first read.
  if (hasMethod(source, 'next')) opened = open();
  downstream.add(close);
  read();
}
