import { ReplaySubject, share as rxShare, Subject } from 'rxjs';
import { checkCount, checkObject } from '../../core/checks';
import { asPublisher } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { PassthroughOperator } from '../../types/operators';

/** The options of `share`. */
export interface ShareOptions {
  /** How many of the latest values a new subscriber gets first. The default is none. */
  readonly replay?: number | undefined;
}

/**
 * Shares one upstream subscription. When the last subscriber leaves early, it cancels the upstream and forgets
 * the replay, and the next subscriber starts anew. After an ending, a late subscriber gets the replay and the
 * same ending.
 *
 * - Failure: unchanged.
 * - Combine: `share()`.
 * - RxJS: does not restart after the source ends, so a `retry` belongs before it. With `replay` it is like
 *   `shareReplay`, but it replays a failure too, and unsubscribes when nobody is listening.
 *
 * @example
 * ```ts
 * const shared = sequence([1, 2]).pipe(share({ replay: 1 }), collect());
 * sink(shared, console.log);
 * // => [ 1, 2 ]
 * sink(shared, console.log);
 * // => [ 2 ]
 * ```
 */
export function share(options: ShareOptions = {}): PassthroughOperator {
  checkObject('share', 'options', options);
  const { replay = 0 } = options;
  checkCount('share', 'replay', replay);
  const connector = (): Subject<unknown> => (replay ? new ReplaySubject(replay) : new Subject());
  const sharing = rxShare({ connector, resetOnError: false, resetOnComplete: false });
  // The link in front makes a Defect of a source that cannot be subscribed to.
  const linked = operate('share', () => ({}));
  return (source) => asPublisher(sharing(linked(source)));
}
