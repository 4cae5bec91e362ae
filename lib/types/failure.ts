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

/** `FailureCarrier<unknown>`, under the name that an error about a handler's annotation shows. */
export type UnknownUntilYouUseNarrowFailureOrMapError = FailureTag<unknown> | Anything;
