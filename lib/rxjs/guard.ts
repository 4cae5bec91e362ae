import { identity } from 'rxjs';
// This import uses the package's name, so that both entry points share one Defect class and a bundle has it once.
import { Defect, isDefect } from 'rxjs-combine';

/** A function of RxJS or NgRx that this package wraps. To guard a callback is to turn what it throws into a Defect. */
export type Original = (...args: never[]) => unknown;

/** Gives one of RxJS's values the type that its declaration here states. */
export function retyped(value: unknown): never {
  return value as never;
}

export function defectOf(name: string, thrown: unknown): Defect {
  return isDefect(thrown) ? thrown : new Defect(thrown, name);
}

/** Converts what a callback returns to a source, and throws if it cannot. */
type Convert = (returned: never) => unknown;

/** Makes a Defect of whatever `callback` throws. Anything but a function stays as it is. */
export function guard(name: string, callback: unknown, convert: Convert = identity): unknown {
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      return convert(callback.apply(this, args) as never);
    } catch (thrown) {
      // Throwing an error again is how a handler passes it on in RxJS. One that returns a source can return it instead.
      throw defectOf(
        convert !== identity && thrown === args[0]
          ? `${name}: rethrew the error (return throwError instead)`
          : name,
        thrown,
      );
    }
  };
}

/**
 * `guard`, for a callback that only watches a failure. If it throws that failure, the message gives `cure`. It repeats
 * the shape and the wording of `guard` on purpose: the copy compresses well, and a bundle that does not use it stays small.
 */
export function guardHandler(name: string, cure: string, handler: unknown): unknown {
  if (typeof handler !== 'function') return handler;
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      return handler.apply(this, args);
    } catch (thrown) {
      throw defectOf(thrown === args[0] ? `${name}: rethrew the error (${cure})` : name, thrown);
    }
  };
}

/**
 * Wraps `original` so that the callback at `position` is guarded. A function at any other position is a value, such as
 * a seed, and is left alone. The number of arguments is kept, because RxJS reads it.
 */
export function guarded(name: string, original: Original, position: number, convert?: Convert): never {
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

/** Wraps `original` so that the callback named `key`, in the options object at `position`, is guarded. */
export function guardedOption(
  name: string,
  original: Original,
  position: number,
  key: PropertyKey,
  convert?: Convert,
): never {
  return retyped((...args: Record<PropertyKey, unknown>[]) => {
    const config = args[position];
    if (typeof config?.[key] === 'function') {
      // A copy would lose what the object inherits.
      args[position] = new Proxy(
        {},
        { get: (_, read) => (read === key ? guard(name, config[read], convert) : config[read]) },
      );
    }
    return original(...(args as never[]));
  });
}

/** `guardedOption`, for several callbacks. */
export function guardedConfig(
  name: string,
  original: Original,
  position: number,
  keys: readonly PropertyKey[],
  convert?: Convert,
): never {
  return retyped(
    keys.reduce<Original>((inner, key) => guardedOption(name, inner, position, key, convert), original),
  );
}
