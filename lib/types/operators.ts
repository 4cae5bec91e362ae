import type { Publisher, PublisherLike } from './publisher';

/**
 * The type for an operator of your own. It turns outputs `T` into `R`, keeps any upstream failure and may add the failure
 * `F`. It takes the place of RxJS's `OperatorFunction<T, R>` and `MonoTypeOperatorFunction<T>`.
 *
 * @example
 * ```ts
 * function positive(): TypedOperator<number, number, 'negative'> {
 *   return (source) => source.pipe(flatMap((n) => (n < 0 ? fail('negative') : just(n))));
 * }
 * const checked = record([1], failure('lost' as const)).pipe(positive());
 * // checked: Publisher<number, "negative" | "lost">
 * ```
 */
export type TypedOperator<T, R = T, F = never> =
  // Without a constraint, the compiler takes the `E` that it infers for `return tap(…)` for a different type than this one.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-constraint
  <E extends unknown>(source: Publisher<T, E>) => Publisher<R, E | F>;

/** An operator from `Publisher<T, E>` to `Publisher<R, F>`. Use it for one that handles or replaces the failure `E`. */
export type PublisherOperator<T, E, R, F> = (source: Publisher<T, E>) => Publisher<R, F>;

/** An operator that turns outputs `T` into `R`, keeps any upstream failure and may add the failure `F`. */
export type OutputOperator<T, R, F = never> = <E>(source: PublisherLike<T, E>) => Publisher<R, E | F>;

/** An operator that turns failures `E` into `F`, keeps any upstream output and may add the output `R`. */
export type FailureOperator<E, F, R = never> = <T>(source: PublisherLike<T, E>) => Publisher<T | R, F>;

/** An operator that keeps any upstream output and failure, and may add the failure `F` and the output `R`. */
export type PassthroughOperator<F = never, R = never> = <T, E>(
  source: PublisherLike<T, E>,
) => Publisher<T | R, E | F>;

/**
 * An operator whose callbacks read outputs as `T` and failures as `E`. It keeps the upstream types, even
 * where they are narrower than those, and may add the failure `F`.
 */
export type InspectingOperator<T, E = unknown, F = never> = <Output extends T, Failure extends E>(
  // The second member is where `pipe` infers the parameter types of the callbacks from.
  source: PublisherLike<Output, Failure> & PublisherLike<T, E>,
) => Publisher<Output, Failure | F>;
