// What the types can prove about the tags of failures, for `catchTags` and `matchFailure`. Tags and the keys of the
// handlers are compared as property keys, as they are at run time, so `404` and `'404'` are the same tag.
//
// In generic code these conditional types stay unresolved, and are written to the user's declaration files. Those in a
// result have the form `[Private][0]`, so that the compiler writes them in full and needs no name from this module.
import type { IsOpen, IsSingle } from './matching';

/** The property key that a value stands for. */
type KeyOf<Tag> = unknown extends Tag
  ? string | symbol
  : Tag extends symbol
    ? Tag
    : Tag extends string | number | bigint | boolean
      ? `${Tag}`
      : never;

/** The tag of each member of `E`. It is `undefined` for a member without the field `Key`. */
type TagOf<E, Key> = unknown extends E
  ? unknown
  : E extends string
    ? E
    : Key extends keyof E
      ? E[Key]
      : undefined;

/** The keys that a handler may have. */
type Keys<E, Key> = KeyOf<TagOf<E, Key>>;

type Overlaps<A, B> = [A & B] extends [never] ? false : true;

/** The values for which the property key `P` stands. */
type ValueOf<P> = P | (P extends `${infer V extends number | boolean}` ? V : never);

/** The members of `E` that the handler with the key `P` can get. */
type Tagged<E, Key extends PropertyKey, P> = 0 extends 1 & E
  ? E
  : unknown extends E
    ? Extract<P, string> | { readonly [K in Key]: ValueOf<P> }
    : E extends string
      ? `${E}` extends P
        ? E
        : E & P
      : Key extends keyof E
        ? Overlaps<KeyOf<E[Key]>, P> extends true
          ? E
          : never
        : IsOpen<E> extends true
          ? E & { readonly [K in Key]: ValueOf<P> }
          : never;

/** The keys that are sure to have a handler: neither optional ones nor index signatures. */
type Handled<R> = KeyOf<
  keyof {
    [P in keyof R as IsSingle<P> extends true ? (R extends Record<P, unknown> ? P : never) : never]: true;
  }
>;

/** Whether some value of the type `Tag` has none of the keys `K`. */
type Escapes<Tag, K> = Tag extends string | number | bigint | boolean | symbol
  ? KeyOf<Tag> extends K
    ? false
    : true
  : true;

type Left<E, Key, K> = E extends unknown ? (true extends Escapes<TagOf<E, Key>, K> ? E : never) : never;

/** What is left of `E` after the handlers `R`. If `Key` may be one of several, none is sure to be the one. */
export type Unhandled<E, Key, R> = [IsSingle<Key> extends true ? Left<E, Key, Handled<R>> : E][0];

/** Nothing fits this type. The compiler prints its name and its arguments in the error for a key that is wrong. */
interface NoFailureHasTheTag<_Tag, _TagsAre> {
  readonly '~never': never;
}

/** A function for each key of `R`, which returns `R` at that key. The compiler infers `R` from the functions. */
export type TagHandlers<E, Key extends PropertyKey, R> = {
  readonly [P in keyof R]: (failure: NoInfer<Tagged<E, Key, KeyOf<P>>>) => R[P];
} & NoInfer<{
  readonly [P in keyof R]: [KeyOf<P>] extends [Keys<E, Key>] ? unknown : NoFailureHasTheTag<P, Keys<E, Key>>;
}>;

type Singles<K> = K extends PropertyKey ? (IsSingle<K> extends true ? K : never) : never;

/** Requires a handler for each tag of `E`, and that `E` has no member whose tags cannot be listed. */
export type Exhaustive<E, Key, R> = [Unhandled<E, Key, R>] extends [never]
  ? unknown
  : [Exclude<Singles<Keys<E, Key>>, Handled<R>>] extends [never]
    ? { 'a last argument, for the failures whose tag is not a literal': Unhandled<E, Key, R> }
    : Record<Exclude<Singles<Keys<E, Key>>, Handled<R>>, unknown>;
