import { checkFunction } from '../../core/checks';
import type { UntypedOperator } from '../../runtime/cast';
import { fail } from '../../sources/constants';
import type { Chooser, Chosen, IsExact, Literal, Matched, Unguarded } from '../../types/matching';
import type { Publisher, PublisherLike } from '../../types/publisher';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { chooser } from './chooser';
import { recovering } from './recovering';

/** Never applies. A call that does not compile takes the type of the first overload, and this one adds no errors. */
// The compiler infers the result of a handler without parameters only once, at this overload. With `Source` in place of
// `S`, it would infer the type arguments of `empty()` from that.
export function catchWhere<C, S extends Source>(
  this: never,
  Class: abstract new (...args: never) => C,
  handler: (failure: C) => S,
): (source: PublisherLike<unknown>) => Publisher<never, never>;
/**
 * Goes on with a fallback after some failures, and lets the others pass. Choose them with a type guard, a
 * predicate, a literal, or a plain object whose fields (nested ones too) must be equal. Only what the types
 * prove to be caught in full is removed: `{ name: 'HttpError' }` removes `HttpError`, `{ status: 404 }` does not.
 * A guard for a class that adds nothing to `Error`, such as `TypeError`, removes that class alone.
 *
 * The types have one gap. Suppose that the pattern is `{ status: 404 }`, and that one of the failures is a class with a
 * literal `name` and no `status`. The compiler assumes that this class never matches. At run time, an instance of a
 * subclass that adds `status: 404` does match, and reaches a handler that was not typed for it.
 *
 * - Failure: the unmatched rest, plus the fallback's.
 *
 * @example
 * ```ts
 * const request: Publisher<string, { kind: 'offline' } | { kind: 'refused' }> = fail({ kind: 'offline' });
 * const cached = request.pipe(catchWhere({ kind: 'offline' }, () => just('cached')));
 * // cached: Publisher<string, { kind: "refused"; }>
 * sink(cached, { next: console.log, error: console.log });
 * // => cached
 * ```
 */
export function catchWhere<E, G extends E, S extends Source>(
  guard: (failure: E) => failure is G,
  handler: (failure: G) => S,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<S>, Unguarded<Failure, G> | FailureOf<S>>;
/** Goes on with a fallback after the failures that `predicate` accepts. No failure type is removed. */
export function catchWhere<E, S extends Source>(
  predicate: (failure: E) => boolean,
  handler: (failure: E) => S,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<S>, Failure | FailureOf<S>>;
/** Goes on with a fallback after the failures that equal a literal or have the fields of `pattern`. */
export function catchWhere<E, const P extends Literal | Readonly<Record<string, unknown>>, S extends Source>(
  pattern: P,
  handler: (failure: Matched<E, P>) => S,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<S>, (IsExact<P> extends true ? Exclude<Failure, P> : Failure) | FailureOf<S>>;
/** Goes on with a fallback after the failures that a guard, a predicate or a pattern chooses. None is removed. */
export function catchWhere<
  E,
  const P extends Chooser<E, 'For a class, write instanceOf(TheClass)'>,
  S extends Source,
>(
  chooser: P,
  handler: (failure: Chosen<E, P>) => S,
): <T, Failure extends E>(
  source: PublisherLike<T, Failure> & PublisherLike<unknown, E>,
) => Publisher<T | OutputOf<S>, Failure | FailureOf<S>>;
export function catchWhere(pattern: unknown, handler: (failure: never) => Source): UntypedOperator {
  const isChosen = chooser('catchWhere', 'pattern', pattern);
  checkFunction('catchWhere', 'handler', handler);
  return recovering('catchWhere', 'failure', (failure: never) =>
    isChosen(failure) ? handler(failure) : fail(failure),
  );
}
