// What the types can prove about the tags of failures, for `catchTags` and `matchFailure`.
//
// Each type that takes a failure type distributes over it first. In generic code, the known members of `E | Offline` are
// then decided, and only `E` stays unresolved. What stays so is written to the user's declaration files, and has the form
// `[Private][0]`, so that the compiler writes it in full and needs no name from this module.
import type { IsOpen, IsSingle } from './matching';

/**
 * The tags for which the key `P` stands at run time, where `404` and `'404'` are one key. The conversion goes from keys
 * to tags and never back, because a template literal type of a tag that is an intersection crashes TypeScript 7.
 */
type TagsAt<P> = P extends string | number
  ? string extends P
    ? string | number | bigint | boolean
    : `${P}` | (`${P}` extends `${infer Value extends number | boolean}` ? Value : never)
  : P;

/** The tag of the failure `E`. It is `undefined` if `E` lacks the field `Key`. */
type TagOf<E, Key> = E extends string ? E : Key extends keyof E ? E[Key] : unknown extends E ? E : undefined;

/** Includes `true` if a `Tag` may be one of `Tags`. The first test is for enums, which have no intersection with literals. */
type MayBe<Tag, Tags> = Tag extends Tags ? true : [Tag & Tags] extends [never] ? false : true;

/** Includes `true` if the type of some member of `E` says that it may have the tag `P`. */
export type HasTag<E, Key, P> = E extends unknown ? MayBe<TagOf<E, Key>, TagsAt<P>> : never;

/** The members of `E` that the handler with the key `P` can get. */
export type Tagged<E, Key extends PropertyKey, P> = E extends string
  ? E extends TagsAt<P>
    ? E
    : E & TagsAt<P>
  : Key extends keyof E
    ? true extends MayBe<E[Key], TagsAt<P>>
      ? E
      : never
    : unknown extends E
      ? Extract<TagsAt<P>, string> | { readonly [K in Key]: TagsAt<P> }
      : IsOpen<E> extends true
        ? E & { readonly [K in Key]: TagsAt<P> }
        : never;

/** The members of `K` that are one key each, which `string` is not. */
export type Literals<K> = K extends PropertyKey ? (IsSingle<K> extends true ? K : never) : never;

type KeyFor<Tag> = Tag extends true ? 'true' : Tag extends false ? 'false' : Literals<Tag>;

/** The tags of `E` that can be listed, as keys. */
export type KeysFor<E, Key> = E extends unknown ? KeyFor<TagOf<E, Key>> : never;

/** Those of them that are not among the keys `K`. */
export type MissingKeys<E, Key, K> = Exclude<KeysFor<E, Key>, TagsAt<Literals<K>>>;

/** The keys that are sure to have a handler in `H`: neither optional ones nor index signatures. */
type SureKeys<H> = Literals<
  keyof { [P in keyof H as H extends Record<P, unknown> ? Literals<P> : never]: true }
>;

type Left<E, Key, Tags> = E extends unknown ? ([TagOf<E, Key>] extends [Tags] ? never : E) : never;

/** What is left of `E` after the handlers `H`. If `Key` may be one of several, none is sure to be the one. */
export type Unhandled<E, Key, H> = [IsSingle<Key> extends true ? Left<E, Key, TagsAt<SureKeys<H>>> : E][0];
