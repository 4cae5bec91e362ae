// What the overloads of `pipe` make of their last step.
//
// For a caller's type parameter these conditions stay open, and end up in the caller's declarations. Each export
// is therefore `[Private][0]`: the compiler then spells the condition out, and needs no name from this module.
import type { Observable } from 'rxjs';

/** What the last step must return. Each earlier one is checked by the step after it. */
export interface Stream {
  readonly '~failure': unknown;
}

/**
 * Keeps a declared result type from choosing a step that was left out. Unlike `NoInfer`, this leaves no trace
 * once `T` is known.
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

// An optional parameter would take `undefined` for an operator. One that admits `void` may be left out as well, and
// leaves an `undefined` to be inferred as `Gap`. If there is none, `Gap` is `never` or falls back on this constraint.
export type Nothing = void | null | undefined;

/** The `this` of a call, which nothing fits if an operator may be missing. */
export type Gapless<Gap> = [Gap] extends [never] ? unknown : void extends Gap ? unknown : never;
