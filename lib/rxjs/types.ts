import type { ErrorNotification, ObservableInput } from 'rxjs';
import type { Publisher, PublisherLike } from '../types/publisher';

/** RxJS's own `any`. It stands only where a stricter type would change what stock code infers or accepts. */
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
 * result type would stay open in generic code.
 */
export type IfUnknown<F> = unknown extends F ? unknown : never;

type Reader<T, E, F> = <Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<T, E>,
) => Publisher<T, Failure | F>;

/**
 * An operator that reads the failure as `E`, keeps the upstream's, and may add the failure `F`. Through the tuple, a
 * user's declarations spell it out, and need no name from this module.
 */
export type Reading<T, E, F = never> = [Reader<T, E, F>][0];
