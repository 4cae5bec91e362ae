import { identity } from 'rxjs';
// By the package's name, so that both entry points have one Defect class, and a bundle has it once.
import { Defect, isDefect } from 'rxjs-combine';

/** One of RxJS's functions. */
export type Stock = (...args: never[]) => unknown;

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
export function guard(name: string, callback: unknown, convert: Convert = identity): unknown {
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      return convert(callback.apply(this, args) as never);
    } catch (thrown) {
      throw defectOf(name, thrown);
    }
  };
}

/**
 * `stock`, with the callback at `position` guarded. A function anywhere else is a value, such as a seed, and the number
 * of arguments stays, because RxJS reads it.
 */
export function guarded(name: string, stock: Stock, position: number, convert?: Convert): never {
  return retyped((...args: unknown[]) => {
    args[position] &&= guard(name, args[position], convert);
    return stock(...(args as never[]));
  });
}

export function guardedEach(name: string, stock: Stock, ...positions: number[]): never {
  return retyped(positions.reduce((inner, position) => guarded(name, inner, position), stock));
}

/** `stock`, with the callbacks among its last `count` arguments guarded. */
export function guardedLast(name: string, stock: Stock, count = 1): never {
  return retyped((...args: unknown[]) =>
    stock(...(args.map((arg, index) => (index < args.length - count ? arg : guard(name, arg))) as never[])),
  );
}

/** `stock`, with the callbacks guarded that the object at `position` has under `keys`. */
export function guardedConfig(
  name: string,
  stock: Stock,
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
    return stock(...(args as never[]));
  });
}
