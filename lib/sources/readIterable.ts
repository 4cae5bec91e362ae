import { hasMethod } from '../core/checks';
import { classify, report } from '../core/defect';
import type { OnThrow } from '../core/defect';
import { demandOf } from '../runtime/demand';
import { raise } from '../runtime/link';
import type { Downstream } from '../runtime/link';
import { trampoline } from '../runtime/trampoline';

/** The synchronous half of `pull`. */
export function readIterable(source: Iterable<unknown>, downstream: Downstream, onThrow: OnThrow): void {
  let iterator: Iterator<unknown> | undefined;
  let state: 'idle' | 'reading' | 'ended' = 'idle';

  const close = (): void => {
    // A generator that cancels its own stream is running, and is closed when it has yielded.
    if (state !== 'idle') return;
    state = 'ended';
    try {
      iterator?.return?.();
    } catch (thrown) {
      report(classify('pull', thrown));
    }
  };
  const read = trampoline(() => {
    while (state === 'idle' && mayRead()) {
      let value: unknown;
      state = 'reading';
      try {
        iterator ??= source[Symbol.iterator]();
        const step = iterator.next();
        state = step.done ? 'ended' : 'idle';
        value = step.value;
      } catch (thrown) {
        state = 'ended';
        return raise('pull', downstream, thrown, onThrow);
      }
      if (state === 'ended') downstream.complete();
      else if (downstream.closed) close();
      else downstream.next(value);
    }
  });
  const mayRead = demandOf(downstream, read);

  // An iterator may hold something before its first read.
  if (hasMethod(source, 'next')) iterator = source[Symbol.iterator]();
  downstream.add(close);
  read();
}
