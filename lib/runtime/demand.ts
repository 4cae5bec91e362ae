import type { Downstream } from './link';
import { hasRoom } from './room';
import type { Waiter } from './room';

/** For a source: makes the function that says whether it may read now. After a no, `wake` is called to try again. */
export function demandOf(downstream: Downstream, wake: () => void): () => boolean {
  const waiter: Waiter = { gates: new Set(), wake };
  downstream.add(() => {
    for (const gate of waiter.gates) gate.forget(waiter);
  });
  return () => !downstream.closed && hasRoom(downstream, waiter, 1);
}
