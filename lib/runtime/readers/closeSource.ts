import { classify, report } from '../../core/defect';
import { isPromise } from '../../core/promises';
import type { Downstream } from '../downstream';
import type { Closing } from '../handlers';
import { linksFrom } from '../linksFrom';

/**
 * Runs what closes a source after a cancel, and tells the operators after it if that takes time or throws.
 *
 * Nothing waits for a close that may never end, such as that of one branch of a `tee`. The one close that `retry` and
 * a loop wait for is that of a generator which is paused at a `yield`, as a native loop does.
 */
export function closeSource(
  name: string,
  downstream: Downstream,
  close: () => unknown,
  isPausedGenerator?: boolean,
): void {
  const closing: Closing = { downstream, onThrow: (thrown) => report(classify(name, thrown)) };
  const announce = (): void => {
    for (const link of linksFrom(downstream)) link.handlers.closing?.(closing);
  };
  try {
    const returned = close();
    if (!isPromise(returned)) return;
    const closed = returned.catch((thrown) => closing.onThrow(thrown));
    if (isPausedGenerator) closing.closed = closed;
    announce();
  } catch (thrown) {
    announce();
    closing.onThrow(thrown);
  }
}
