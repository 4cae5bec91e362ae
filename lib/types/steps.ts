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

/**
 * The constraint on the last operator's result. The compiler hands the type that the call is expected to have on to that
 * operator, which is how `map((n) => [n, n])` makes a tuple. It does so only if that type meets the constraint, and one
 * such as `Observable<T> | null` is no `Stream`. So that type is also inferred as `Expected`, and let in.
 *
 * Where nothing is expected, `Expected` is `unknown`. The test for that uses `symbol`, because with `strict` off
 * `unknown` itself fits every `Partial`.
 */
export type Last<Expected> = symbol extends Expected ? Stream : Stream | Expected;

/**
 * The output that RxJS's own `pipe` would infer from `R`. If the last operator has the type `any`, then `R` is the
 * expected type, and may have members that are no streams.
 */
type PlainOutput<R, Whole> =
  R extends Observable<infer Output>
    ? Output
    : [Whole] extends [Observable<infer Output> | NonNullable<unknown> | null | undefined | void]
      ? Output
      : unknown;

/** `Expected` is inferred from a branch that is never taken, inside the branch that the compiler evaluates least often. */
type Outcome<R, Expected> = '~publisher' extends keyof R
  ? string extends keyof R
    ? [R] extends [unknown]
      ? Observable<PlainOutput<R, R>>
      : unknown extends Expected
        ? never
        : Expected
    : R
  : Observable<PlainOutput<R, R>>;

/** A Publisher stays as it is. Anything else, `any` too, becomes the plain Observable that RxJS's own `pipe` returns. */
export type Piped<R, Expected> = [Outcome<R, Expected>][0];

/** `Piped`, for an overload whose last steps may be left out. */
export type PipedLast<R> = [Outcome<Uninferred<R>, never>][0];

/** Up to nine arguments. They are `unknown` so that a subclass can override `pipe` with any parameters. */
export type Refused = [
  unknown?,
  unknown?,
  unknown?,
  unknown?,
  unknown?,
  unknown?,
  unknown?,
  unknown?,
  unknown?,
];

// An optional parameter would accept `undefined` in place of an operator. A parameter whose type includes `void` may
// also be omitted, and an `undefined` that is passed to it is inferred as the type parameter `Gap`. If no argument can
// be `undefined`, `Gap` is `never` or falls back on this constraint.
export type Nothing = void | null | undefined;

/** A stream is assignable to this, but is no subtype of it. An overload that needs it applies only if no other does. */
interface LastResort {
  readonly pipe: unknown;
  readonly '~any'?: never;
}

/**
 * As the type of `this`, it rejects a call in which an operator may be `undefined`. An operator of type `any` would pass
 * for one that was left out, so such a call goes to an overload without optional operators if there is one.
 */
export type Gapless<Gap> = [Gap] extends [never]
  ? unknown
  : void extends Gap
    ? unknown extends Gap
      ? LastResort
      : unknown
    : never;
