import { identity } from 'rxjs';
// This import uses the package's name, so that both entry points share one Defect class and a bundle has it once.
import { Defect, isDefect } from 'rxjs-combine';
import type { Origin } from '../core/rethrow';

/** A function of RxJS or NgRx that this package wraps. To guard a callback is to turn what it throws into a Defect. */
export type Original = (...args: never[]) => unknown;

/** Gives one of RxJS's values the type that its declaration here states. */
export function retyped(value: unknown): never {
  return value as never;
}

export function defectOf(name: string, thrown: unknown): Defect {
  return isDefect(thrown) ? thrown : new Defect(thrown, name);
}

/** Converts what a callback returns, and throws if it cannot. */
type Convert = (returned: never) => unknown;

/** Makes a Defect of whatever `callback` throws. Anything but a function stays as it is. */
export function guard(name: string | Origin, callback: unknown, convert: Convert = identity): unknown {
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      return convert(callback.apply(this, args) as never);
    } catch (thrown) {
      throw defectOf(typeof name === 'string' ? name : name(thrown, args[0]), thrown);
    }
  };
}

/**
 * Wraps `original` so that the callback at `position` is guarded. A function at any other position is a value, such as
 * a seed, and is left alone. The number of arguments is kept, because RxJS reads it.
 */
export function guarded(
  name: string | Origin,
  original: Original,
  position: number,
  convert?: Convert,
): never {
  return retyped((...args: unknown[]) => {
    args[position] &&= guard(name, args[position], convert);
    return original(...(args as never[]));
  });
}

export function guardedEach(name: string, original: Original, ...positions: number[]): never {
  return retyped(positions.reduce((inner, position) => guarded(name, inner, position), original));
}

/** Wraps `original` so that the callbacks among its last `count` arguments are guarded. */
export function guardedLast(name: string, original: Original, count = 1): never {
  return retyped((...args: unknown[]) =>
    original(
      ...(args.map((arg, index) => (index < args.length - count ? arg : guard(name, arg))) as never[]),
    ),
  );
}

/** Wraps `original` so that the callbacks named by `keys`, in the options object at `position`, are guarded. */
export function guardedConfig(
  name: string | Origin,
  original: Original,
  position: number,
  keys: readonly PropertyKey[],
  convert?: Convert,
): never {
  return retyped((...args: Record<PropertyKey, unknown>[]) => {
    const config = args[position];
    if (keys.some((key) => typeof config?.[key] === 'function')) {
      // A copy would lose what the object inherits.
      args[position] = new Proxy(
        {},
        { get: (_, key) => (keys.includes(key) ? guard(name, config[key], convert) : config[key]) },
      );
    }
    return original(...(args as never[]));
  });
}
