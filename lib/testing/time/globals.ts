import { checkFunction, checkNumber } from '../../core/checks';
import type { Patches } from '../patches';
import { nodeProcess } from './realTime';
import { isVirtualId } from './timers';
import type { TimerKind } from './timers';
import type { VirtualTime } from './virtualTime';

type Callback = (...args: unknown[]) => void;

/** What Node's timer functions return in place of a number. */
class TimerHandle {
  /** Tells Node's own `clearImmediate`, if it gets this after the test, that there is nothing to clear. */
  readonly _destroyed = true;
  private id: number;
  private isReferenced = true;

  constructor(
    private readonly time: VirtualTime,
    private readonly start: () => number,
  ) {
    this.id = start();
  }

  ref(): this {
    this.isReferenced = true;
    return this;
  }

  unref(): this {
    this.isReferenced = false;
    return this;
  }

  hasRef(): boolean {
    return this.isReferenced;
  }

  refresh(): this {
    this.close().id = this.start();
    return this;
  }

  close(): this {
    this.time.timers.clear(this.id);
    return this;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }
}

/** Makes the platform's timers and clocks follow the virtual time that `current` returns. RxJS's schedulers use them. */
export function replaceGlobals(patches: Patches, current: () => VirtualTime): void {
  /** Code that keeps a replacement beyond the test gets the behaviour of the original. */
  function replace<A extends unknown[]>(
    target: object,
    key: string,
    virtual: (...args: A) => unknown,
  ): object {
    const original = Reflect.get(target, key);
    const replacement = (...args: A): unknown =>
      patches.isActive ? virtual(...args) : Reflect.apply(original, target, args);
    patches.define(target, key, replacement);
    return replacement;
  }

  const hasHandles = !!nodeProcess() && !('document' in globalThis);
  function start(
    name: string,
    kind: TimerKind,
    callback: Callback,
    delay: unknown,
    args: unknown[],
  ): unknown {
    checkFunction(name, 'callback', callback);
    const time = current();
    const work = time.reporting(() => callback(...args));
    const set = (): number => time.timers.set(kind, work, Number(delay) || 0);
    return hasHandles ? new TimerHandle(time, set) : set();
  }

  function replaceTimer(name: 'Timeout' | 'Interval' | 'Immediate', kind: TimerKind): object {
    const clearOriginal = Reflect.get(globalThis, `clear${name}`);
    replace(globalThis, `clear${name}`, (handle: unknown) => {
      // Converting a real handle to a number would have Node keep it in a table.
      const id = typeof handle === 'object' && !(handle instanceof TimerHandle) ? NaN : Number(handle);
      if (isVirtualId(id)) current().timers.clear(id);
      else if (handle != null) clearOriginal(handle);
    });
    return replace(globalThis, `set${name}`, (callback: Callback, ...args: unknown[]) =>
      start(`set${name}`, kind, callback, kind === 'immediate' ? 0 : args.shift(), args),
    );
  }

  Object.assign(replaceTimer('Timeout', 'timeout'), {
    [Symbol.for('nodejs.util.promisify.custom')]: (delay: number, value: unknown) =>
      new Promise((resolve) => setTimeout(resolve, delay, value)),
  });
  replaceTimer('Interval', 'interval');
  if ('setImmediate' in globalThis) replaceTimer('Immediate', 'immediate');
  replace(globalThis, 'requestAnimationFrame', (callback: Callback) => current().animator.request(callback));
  replace(globalThis, 'cancelAnimationFrame', (id: number) => current().animator.cancel(id));

  replace(performance, 'now', () => current().clock.now);
  patches.define(
    globalThis,
    'Date',
    dateOn(Date, () => (patches.isActive ? current().clock.now : undefined)),
  );
  replace(AbortSignal, 'timeout', (delay: number) => {
    checkNumber('AbortSignal.timeout', 'delay', delay, 'a number >= 0', (ms) => ms >= 0);
    const controller = new AbortController();
    setTimeout(() => controller.abort(new DOMException('The operation timed out.', 'TimeoutError')), delay);
    return controller.signal;
  });

  // The runners' fake timers, which they mark with `clock`, would hold these callbacks back until their own clock moves.
  for (const [target, key] of [
    [globalThis, 'queueMicrotask'] as const,
    [nodeProcess(), 'nextTick'] as const,
  ]) {
    if (!target || !('clock' in Object(Reflect.get(target, key)))) continue;
    replace(target, key, (callback: Callback, ...args: unknown[]) => {
      void Promise.resolve().then(() => callback(...args));
    });
  }
}

/** `Original`, with another idea of the present. Its instances are those of `Original`, so they outlast the test. */
function dateOn(Original: DateConstructor, virtualNow: () => number | undefined): DateConstructor {
  const now = (): number => virtualNow() ?? Original.now();
  return new Proxy(Original, {
    apply: () => String(new Original(now())),
    construct: (_, args, Class) => Reflect.construct(Original, args.length > 0 ? args : [now()], Class),
    get: (_, key) => (key === 'now' ? now : Reflect.get(Original, key)),
  });
}
