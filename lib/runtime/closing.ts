// A cancel is synchronous, but a source may take time to close, or throw. Whoever stands for a native loop hears of it.
import { noop } from 'rxjs';
import { classify, report } from '../core/defect';
import { isPromise } from '../core/promises';
import { linksFrom } from './link';
import type { Downstream } from './link';

export interface Closing {
  /** There if closing takes time. It never rejects. */
  done?: Promise<void>;
  /** Takes a throw from closing, and says whether it has. A throw that nobody takes is reported. */
  claim?: (thrown: unknown) => boolean;
}

/** Runs what closes a source. Unless it `isPrompt` it may never end, so nobody is made to wait for it. */
export function closeSource(
  name: string,
  downstream: Downstream,
  close: () => unknown,
  isPrompt = true,
): void {
  const closing: Closing = {};
  const onThrow = (thrown: unknown): void => {
    if (!closing.claim?.(thrown)) report(classify(name, thrown));
  };
  const announce = (): void => {
    if (isPrompt) for (const link of linksFrom(downstream)) link.handlers.closing?.(closing);
  };
  try {
    const returned = close();
    if (!isPromise(returned)) return;
    closing.done = returned.then(noop, onThrow);
    announce();
  } catch (thrown) {
    announce();
    onThrow(thrown);
  }
}
