import { checkHandlers } from '../../core/checks';
import type { Defect } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { observe } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import type { InspectingOperator } from '../../types/operators';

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
      handlers.subscribe?.();
      observe<T, E>(name, source, downstream, {
        own(link) {
          link.add(() => ended || handlers.cancel?.());
          downstream.add(link);
        },
        next(value) {
          handlers.next?.(value);
          downstream.next(value);
        },
        complete() {
          ended = true;
          handlers.complete?.();
          downstream.complete();
        },
        failure(failure) {
          ended = true;
          handlers.error?.(failure);
          downstream.error(failure);
        },
        defect(defect) {
          ended = true;
          onDefect?.(defect);
          downstream.error(defect);
        },
      });
    });
}

/**
 * Runs side effects as events pass. A throw from one is a Defect; from `cancel`, when the stream is gone, it
 * goes to RxJS's unhandled-error report.
 *
 * - Failure: unchanged.
 * - Combine: `handleEvents(receiveSubscription:receiveOutput:receiveCompletion:receiveCancel:receiveRequest:)`.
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
