import type { Downstream } from '../downstream';
import { Gate, WaitingSource } from './gate';
import { NOT_WAITING } from './waitQueue';

/** Says whether a source may read one value now. If not, the source has joined a queue, and waits for its turn. */
export type MayRead = () => boolean;

/** The demand of `downstream`, for its source. `wake` is called when the source's turn has come, for it to ask again. */
export function demandOf(downstream: Downstream, wake: () => void): MayRead {
  const gate = Gate.nearest(downstream);
  if (!gate) return () => !downstream.closed;

  // A new source reads as much as there is capacity for. Once it has had to wait, it takes turns with the others.
  let state: 'new' | 'taking turns' | 'has its turn' = 'new';
  const source = new WaitingSource(() => {
    state = 'has its turn';
    wake();
  });
  downstream.add(() => gate.remove(source));

  return () => {
    if (downstream.closed || source.needed !== NOT_WAITING) return false;
    if (state !== 'new' || !gate.hasCapacity('competing')) {
      const hasTurn = state === 'has its turn' || (state === 'taking turns' && gate.hasCapacity('all'));
      state = 'taking turns';
      if (!hasTurn) {
        gate.enqueue(source);
        return false;
      }
    }
    gate.countRead();
    return true;
  };
}
