// The types of the options that `retry` and `retryForever` share.
//
// In generic code these conditional types stay unresolved, and are written to the user's declaration files. Each has the
// form `[Private][0]`, so that the compiler writes the condition in full and needs no name from this module.
import type { AnyFailure } from './failure';
import type { Loose } from './inference';
import type { IsExact, IsUnion, Unguarded } from './matching';
import type { FailureOf, Source } from './source';

/** What `when` takes besides a function. A boolean is left out, because it reads as a switch. */
export type Pattern = string | number | bigint | symbol | Readonly<Record<string, unknown>>;

/** What a `delay` function returns: milliseconds, or a stream to wait for. A string is neither. */
export type Pause = number | (Source & object);

/** A `delay` that returns `any` is taken to return milliseconds. */
type FailureOfStreams<W> = 0 extends 1 & W ? never : W extends number ? never : FailureOf<W>;

/** The failure that a `delay` adds if it returns `W`. */
export type PauseFailure<W> = [FailureOfStreams<W>][0];

/** Any value. As the constraint of a `const` type parameter, it keeps literals, but leaves arrays mutable at any depth. */
export type Emitted = AnyFailure | Emitted[] | { [key: string]: Emitted };

/** What is left of `E` after the pattern `P`. */
export type Unmatched<E, P> = [IsExact<P> extends true ? Exclude<E, P> : E][0];

/** The failures that the function `When` accepts: those that it guards for, or any `E` if it is no type guard. */
export type Accepted<E, When> = [
  0 extends 1 & When ? E : When extends (failure: Loose, attempt: number) => failure is infer G ? G : E,
][0];

/** What is left of `E` after the function `When`. If that may be one of several guards, none is certain to apply. */
export type Unaccepted<E, When> = [true extends IsUnion<When> ? E : Unguarded<E, Accepted<never, When>>][0];
