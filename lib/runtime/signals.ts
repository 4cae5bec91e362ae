import type { Subscription } from 'rxjs';

type Listener = (reason: unknown) => void;

/** Node warns of a leak at the eleventh listener on a signal, so all our listeners on one go through one. */
const listenersBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Listener>>();

function notifyAll(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this) ?? []) listener(this.reason);
}

/** Calls `listener` when `signal` aborts, or now if it has, and stops listening when `owner` ends. */
export function whenAborted(signal: AbortSignal, owner: Pick<Subscription, 'add'>, listener: Listener): void {
  if (signal.aborted) return listener(signal.reason);
  const listeners = listenersBySignal.get(signal) ?? new Set();
  listenersBySignal.set(signal, listeners.add(listener));
  if (listeners.size === 1) signal.addEventListener('abort', notifyAll);
  owner.add(() => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', notifyAll);
  });
}
