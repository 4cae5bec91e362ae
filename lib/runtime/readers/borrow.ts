import { noop } from 'rxjs';
import { DONE } from './reader';
import type { Reader } from './reader';

/** As much of Node's EventEmitter as the readers use. */
export interface Emitter {
  on(event: string, listener: (value: never) => void): unknown;
  off(event: string, listener: (value: never) => void): unknown;
}

/** Gives the next result of a source, or nothing if there is none yet. */
export type Poll = () => IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>> | void;

/**
 * Reads a source of Node's that must stay open. Its own iterator would close it, and would take a value that comes
 * after a cancel. So this asks `poll` for a result, again after each of `events`, and stops listening when released.
 */
export function borrow(
  source: Emitter,
  events: readonly (readonly [Emitter, string])[],
  poll: Poll,
  onRelease?: () => void,
): Reader {
  let isReading = true;
  let failed: { error: unknown } | undefined;
  let wake = noop;
  const onEvent = (): void => wake();
  const onError = (error: unknown): void => {
    failed = { error };
    wake();
  };
  const listen = (method: 'on' | 'off'): void => {
    source[method]('error', onError);
    for (const [emitter, event] of events) emitter[method](event, onEvent);
  };
  listen('on');
  return {
    source,
    async read() {
      while (isReading) {
        const step = poll();
        if (step) return step;
        if (failed) throw failed.error;
        await new Promise<void>((resolve) => (wake = resolve));
      }
      return DONE;
    },
    release() {
      isReading = false;
      listen('off');
      onRelease?.();
    },
  };
}
