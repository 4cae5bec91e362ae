// What the types can prove about the failures that `catchWhere` takes, and those that it lets pass.

export type Literal = string | number | bigint | boolean | symbol;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Whether `V` has exactly one value. A record over a key type with many values has no required key. */
export type IsSingle<V> =
  true extends IsUnion<V>
    ? false
    : [V] extends [boolean | null | undefined]
      ? true
      : [V] extends [PropertyKey]
        ? Record<never, never> extends Record<V, true>
          ? false
          : true
        : false;

/** Whether every value of the type `P` matches the pattern, whichever `P` it is at run time. */
export type IsExact<P> =
  true extends IsUnion<P>
    ? false
    : [P] extends [Literal]
      ? IsSingle<P>
      : [keyof P] extends [never]
        ? false
        : false extends { [K in keyof P]-?: IsSingle<K> | IsSingle<P[K]> }[keyof P]
          ? false
          : true;

type Overlaps<A, B> = [A & B] extends [never] ? false : true;

/**
 * Whether a value of the type `E` may well have fields that `E` does not list, as an `Error` does. A type with a
 * tag, such as a literal `name`, is taken to list them all.
 */
export type IsOpen<E> = E extends Literal | null | undefined | void
  ? false
  : true extends { [K in keyof E]-?: IsTag<E[K]> }[keyof E]
    ? false
    : true;

type IsTag<V> = unknown extends V ? false : [V] extends [Literal] ? IsSingle<V> : false;

/** The members of `E` that the pattern can match. */
type Candidates<E, P> = E extends P
  ? E
  : P extends Literal
    ? E & P
    : false extends { [K in keyof P]-?: K extends keyof E ? Overlaps<E[K], P[K]> : IsOpen<E> }[keyof P]
      ? never
      : keyof P extends keyof E
        ? E
        : E & P;

/** What the handler of the pattern `P` can get. */
export type Matched<E, P> = [Candidates<E, P>] extends [never] ? E & P : Candidates<E, P>;

/** Whether two types come from one declaration. If they merely have the same members, a union keeps both. */
type IsSame<A, B> = (<X>() => X extends A | B ? 1 : 2) extends <X>() => X extends A ? 1 : 2 ? true : false;

/** The members of `G` that add nothing to `Error`, such as `TypeError`. Every Error has their shape. */
type Shapeless<G> = G extends Error
  ? Error extends G
    ? IsSame<G, Error> extends true
      ? never
      : G
    : never
  : never;

/** Whether `E` is the class `G` itself, or an intersection with it. Intersecting both with `Error` removes their alias names. */
type IsClass<E, G> = IsSame<E & G & Error, E & Error>;

type IsCaught<E, G> = G extends unknown
  ? E extends G
    ? G extends Shapeless<G>
      ? IsClass<E, G>
      : true
    : false
  : never;

type Without<E, G> = E extends unknown ? (true extends IsCaught<E, G> ? never : E) : never;

type Left<E, G> = [Shapeless<G>] extends [never] ? Exclude<E, G> : Without<E, G>;

/** What is left of `E` after a guard for `G`. If `G` adds no member to `Error`, only `G` itself is removed. */
export type Unguarded<E, G> = [Left<E, G>][0];

/** Any first argument of `catchWhere`. The last overload uses it, because the compiler shows only that one's error. */
export type Chooser<E, _Advice> = Literal | Readonly<Record<string, unknown>> | ((failure: E) => boolean);

export type Chosen<E, P> = P extends ((failure: E) => failure is infer G extends E)
  ? G
  : P extends (failure: E) => boolean
    ? E
    : Matched<E, P>;
