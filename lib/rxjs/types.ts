import type { ErrorNotification, ObservableInput } from 'rxjs';

/** RxJS's own `any`. It is used only where a stricter type would change what plain RxJS code infers or accepts. */
export type Loose = ErrorNotification['error'];

export type AnyInput = ObservableInput<Loose>;

export type List = readonly unknown[];

/** As a constraint, this makes an array literal a tuple. */
export type ListOrTuple = List | readonly [unknown];

/** Only `any` and `never` fit this. */
export interface OnlyAny {
  readonly '~any': true;
}

/**
 * As the type of `this`, it lets an overload apply only where `F` is `any` or `unknown`. The same condition in a
 * result type would stay unresolved in generic code.
 */
export type IfUnknown<F> = unknown extends F ? unknown : never;
