// The type of the handlers that `catchTags` and `matchFailure` take, and the errors that the compiler gives for them.
import type { Later, Loose } from './inference';
import type { HasTag, KeysFor, Literals, MissingKeys, Tagged, Unhandled } from './tags';

/** Nothing fits this type. */
interface Never {
  readonly '~never': never;
}

// The compiler prints the names and the arguments of the next three types in its errors.

/** A handler under a wrong key gets `any`, so that what it does with the failure causes no second error. */
interface NoFailureHasTheTag<_Tag, _TagsAre> extends Never {
  (failure: Loose): unknown;
}
/** Every object seems to have a `toString`, so only `never` makes such a tag count as missing. */
type NoHandlerFor<Tags extends PropertyKey> = {
  readonly [P in Tags]: P extends keyof typeof Object.prototype ? never : unknown;
};
interface AddALastFunctionFor<_Failures> {
  readonly 'a function for the rest': never;
}

/** Any value. Unlike `unknown`, it keeps the literals that `Expected` has from being widened. */
type Anything<Expected> = Expected | NonNullable<unknown> | null | void;

type HandlerAt<E, Key extends PropertyKey, P, Expected> = [true] extends [
  [Literals<P>] extends [never] ? true : HasTag<E, Key, P>,
]
  ? (failure: Tagged<E, Key, P>) => Anything<Expected>
  : NoFailureHasTheTag<P, KeysFor<E, Key>>;

/**
 * The handlers `H` for the failures `E`, whose tags are in the field `Key`. Each must return an `R`, and its literals are
 * not widened where `Expected` has them.
 *
 * The compiler infers the keys `K` before it looks at the functions, and types their parameters from those. TypeScript
 * 5.4 does so only if the mapped type is not a direct member of the intersection, which is why it is in `Later`.
 */
export type TagHandlers<E, Key extends PropertyKey, K extends PropertyKey, H, R, Expected, _> = H &
  // An instance of a class does not fit an index signature. Its methods are inherited, and so would never be called.
  Readonly<Record<string, unknown>> & { readonly [P in K]?: unknown } & Later<
    { readonly [P in K]?: HandlerAt<E, Key, P, Expected> } & {
      readonly [P in keyof H]: (failure: never) => R;
    } & {
      // This part makes editors suggest the tags.
      readonly [P in KeysFor<E, Key>]?: (failure: never) => Anything<Expected>;
    },
    _
  >;

/** Requires that the keys `K` cover every tag of `E`, and that `E` has no member whose tags cannot be listed. */
export type Exhaustive<E, Key, K extends PropertyKey, _> = Later<
  [MissingKeys<E, Key, K>] extends [never]
    ? [Unhandled<E, Key, Record<K, true>>] extends [never]
      ? Record<K, unknown>
      : AddALastFunctionFor<Unhandled<E, Key, Record<K, true>>>
    : NoHandlerFor<MissingKeys<E, Key, K>>,
  _
>;

type ResultOf<F> = F extends (failure: never) => infer R ? R : never;

/** What any of the handlers `H` returns. */
export type Returned<H> = [H extends unknown ? ResultOf<H[keyof H]> : never][0];

/**
 * Extra arguments for an overload, which give it the wrong length if `A` is a `B`. The compiler then leaves that overload
 * out of its message, and reports the mistake in the overload that was meant.
 */
export type Unless<A, B, Extra = never> = [A] extends [B] ? [Extra] : [];

// Nothing fits the next two types. The compiler settles the type of a function without parameters in the first overload
// that it tries. These give `Expected` to such a function, or to an object of them, that is meant for a later overload.

export type Hint<Expected> = (() => Anything<NoInfer<Expected>>) & Never;
export type Hints<Expected> = Readonly<Record<string, Hint<Expected>>> & Never;
