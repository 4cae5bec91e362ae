import { checkHandlers } from '../../core/checks';
import type { Defect } from '../../core/defect';
import { REMOVE_THE_THROW } from '../../core/rethrow';
import type { UntypedOperator } from '../../runtime/cast';
import { raiseRejection } from '../../runtime/downstream';
import { observe } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import type { InspectingOperator } from '../../types/operators';
import { callHandler } from '../failure/callHandler';

/** The callbacks of `handleEvents`. Each runs before its event goes on. */
export interface EventHandlers<T, E> {
  /** Runs before the upstream is subscribed to. */
  readonly subscribe?: (() => void) | undefined;
  /** Gets each value. */
  readonly next?: ((value: T) => void) | undefined;
  /** Gets the failure, and never a Defect. */
  readonly error?: ((failure: E) => void) | undefined;
  /** Runs when the upstream finishes. */
  readonly complete?: (() => void) | undefined;
  /** Runs when the upstream is cancelled before it has ended. */
  readonly cancel?: (() => void) | undefined;
}

export function watching<T, E>(
  name: string,
  handlers: EventHandlers<T, E>,
  onDefect?: (defect: Defect) => void,
): UntypedOperator {
  return (source) =>
    publisher(name, (downstream) => {
      let ended = false;
      const watch = (returned: unknown): void => raiseRejection(name, downstream, returned);
      watch(handlers.subscribe?.());
      observe<T, E>(name, source, downstream, {
        own(link) {
          link.add(() => {
            if (!ended) watch(handlers.cancel?.());
          });
          downstream.add(link);
        },
        next(value) {
          watch(handlers.next?.(value));
          downstream.next(value);
        },
        complete() {
          ended = true;
          watch(handlers.complete?.());
          downstream.complete();
        },
        failure(failure) {
          ended = true;
          watch(callHandler(name, REMOVE_THE_THROW, (given) => handlers.error?.(given), failure));
          downstream.error(failure);
        },
        defect(defect) {
          ended = true;
          watch(onDefect?.(defect));
          downstream.error(defect);
        },
      });
    });
}

/**
 * Runs side effects as events pass. A throw from one is a Defect, and so is the rejection of an `async` one, which
 * nothing waits for. If the stream is gone by then, as it is for `cancel`, that goes to RxJS's unhandled-error report.
 *
 * - Failure: unchanged.
 * - Combine: `handleEvents(receiveSubscription:receiveOutput:receiveCompletion:receiveCancel:receiveRequest:)`.
 * - RxJS: is `tap` there. It takes an object, whose `error` callback gets no Defect.
 *
 * @example
 * ```ts
 * sink(never().pipe(handleEvents({ cancel: () => console.log('cancelled') })), {}).unsubscribe();
 * // => cancelled
 * ```
 */
export function handleEvents<T, E>(handlers: EventHandlers<T, E>): InspectingOperator<T, E> {
  checkHandlers('handleEvents', 'handlers', handlers, 'subscribe', 'cancel');
  return watching('handleEvents', handlers);
}
