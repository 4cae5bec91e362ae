import { Asker, Gate } from './gate';
import type { Downstream } from './link';
import { NO } from './room';

/** Says whether a source may read now. If not, the source waits for its turn. */
export type MayRead = () => boolean;

/** For a source. `wake` is called when a turn has come, for it to ask again. */
export function demandOf(downstream: Downstream, wake: () => void): MayRead {
  const gate = Gate.nearest(downstream);
  if (!gate) return () => !downstream.closed;

  // A new source reads what there is room for, as it would without demand. Once it has waited, it takes turns.
  let state: 'new' | 'taking turns' | 'has its turn' = 'new';
  const asker = new Asker(() => {
    state = 'has its turn';
    wake();
  });
  downstream.add(() => gate.forget(asker));

  return () => {
    if (downstream.closed || asker.need !== NO) return false;
    if (state === 'new' && gate.admits('overdraft')) return true;
    const mayRead = state === 'has its turn' || (state === 'taking turns' && gate.admits('all'));
    state = 'taking turns';
    if (!mayRead) gate.enqueue(asker);
    return mayRead;
  };
}
