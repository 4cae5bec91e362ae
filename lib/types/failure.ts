/** Any value at all. As a constraint, it makes TypeScript 5 keep the literal type of `() => 'offline'`. */
export type AnyFailure = string | number | boolean | NonNullable<unknown> | null | undefined | void;

/** `unknown`, written as a union. A deep mapped type turns `unknown` into `{}`, to which `unknown` is not assignable. */
type Anything = NonNullable<unknown> | null | undefined;

/** Holds a failure type. It is a function type because deep mapped types, such as `ReadonlyDeep`, leave those alone. */
export interface FailureTag<out Failure> {
  (): Failure;
}

/**
 * The type of the phantom member `'~failure'`. The compiler infers the exact failure from `FailureTag`. The second
 * part makes a class that declares the member as `unknown` assignable to a Publisher whose failure is unknown.
 */
export type FailureCarrier<Failure> = FailureTag<Failure> | NoInfer<Failure & Anything>;

/** `FailureCarrier<unknown>`, under a name and with a type argument that are there to be read in an error message. */
export type UnknownUntilYouUseNarrowFailureOrMapError<Advice extends string> =
  FailureTag<unknown> | Anything | Exclude<Advice, string>;
