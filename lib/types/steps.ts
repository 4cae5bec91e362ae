// These types compute the result of `pipe` from the result of its last operator.
//
// In generic code these conditional types stay unresolved, and are written to the user's declaration files. Each export
// has the form `[Private][0]`, so that the compiler writes the condition in full and needs no name from this module.
import type { Observable } from 'rxjs';

/** What the last operator must return. The result of each earlier operator is checked by the one after it. */
export interface Stream {
  readonly '~failure': unknown;
}

/**
 * Stops the compiler from inferring the type of an omitted operator from the declared type of the result. Unlike
 * `NoInfer`, it disappears from the type once `T` is known.
 */
type Uninferred<T> = [T][T extends unknown ? 0 : never];

type Outcome<R> = '~publisher' extends keyof R
  ? string extends keyof R
    ? Observable<unknown>
    : R
  : R extends Observable<infer Output>
    ? Observable<Output>
    : Observable<R extends { forEach(next: (value: infer Output) => void): unknown } ? Output : unknown>;

/** A Publisher stays as it is. Anything else, `any` too, becomes the plain Observable that RxJS's own `pipe` returns. */
export type Piped<R> = [Outcome<R>][0];

/** `Piped`, for an overload whose last steps may be left out. */
export type PipedLast<R> = [Outcome<Uninferred<R>>][0];

/** Up to nine arguments, none of which can be given. */
export type Refused = [never?, never?, never?, never?, never?, never?, never?, never?, never?];

// An optional parameter would accept `undefined` in place of an operator. A parameter whose type includes `void` may
// also be omitted, and an `undefined` that is passed to it is inferred as the type parameter `Gap`. If no argument can
// be `undefined`, `Gap` is `never` or falls back on this constraint.
export type Nothing = void | null | undefined;

/** As the type of `this`, it rejects a call in which an operator may be `undefined`. */
export type Gapless<Gap> = [Gap] extends [never] ? unknown : void extends Gap ? unknown : never;
