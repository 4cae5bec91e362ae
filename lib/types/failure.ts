/** Any value at all. As a constraint, it makes TypeScript 5 keep the literal type of `() => 'offline'`. */
export type AnyFailure = string | number | boolean | NonNullable<unknown> | null | undefined | void;
