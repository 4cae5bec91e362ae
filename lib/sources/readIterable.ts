import { hasMethod } from '../core/checks';
import type { OnThrow } from '../core/defect';
import { closeSource } from '../runtime/closing';
import { demandOf } from '../runtime/demand';
import { raise } from '../runtime/link';
import type { Downstream } from '../runtime/link';
import { Reading } from '../runtime/spent';
import { trampoline } from '../runtime/trampoline';

/** The synchronous half of `pull`. */
export function readIterable(source: Iterable<unknown>, downstream: Downstream, onThrow: OnThrow): void {
  let opened: { iterator: Iterator<unknown>; reading: Reading } | undefined;
  let state: 'idle' | 'reading' | 'ended' = 'idle';

  const open = (): NonNullable<typeof opened> => {
    const iterator = source[Symbol.iterator]();
    return { iterator, reading: new Reading('pull', iterator) };
  };
  const close = (): void => {
    // A generator that cancels its own stream is running, and is closed when it has yielded.
    if (state !== 'idle') return;
    state = 'ended';
    const iterator = opened?.iterator;
    if (!iterator?.return) return;
    opened?.reading.spend();
    closeSource('pull', downstream, () => iterator.return?.());
  };
  const read = trampoline(() => {
    while (state === 'idle' && mayRead()) {
      let value: unknown;
      state = 'reading';
      try {
        const { iterator, reading } = (opened ??= open());
        const step = iterator.next();
        if (step.done) reading.check();
        else reading.gotValue();
        state = step.done ? 'ended' : 'idle';
        value = step.value;
      } catch (thrown) {
        state = 'ended';
        opened?.reading.spend();
        return raise('pull', downstream, thrown, onThrow);
      }
      if (state === 'ended') downstream.complete();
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
