import { identity } from 'rxjs';
import type { TruthyTypesOf } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { operate } from '../../runtime/operate';
import type { AnyFailure } from '../../types/failure';
import type { InspectingOperator } from '../../types/operators';
import type { Publisher, PublisherLike } from '../../types/publisher';

/** A guard for a wider type leaves the output as it is. */
type Narrowed<Output, S> = [Output extends S ? Output : S extends Output ? S : Output & S][0];

function taking<T>(name: string, predicate: (value: T) => boolean, onThrow?: OnThrow): UntypedOperator {
  checkFunction(name, 'predicate', predicate);
  return operate<T>(
    name,
    (downstream) => ({
      next: (value) => (predicate(value) ? downstream.next(value) : downstream.complete()),
    }),
    onThrow,
  );
}

/**
 * Emits values until `predicate` rejects one, then finishes without it. A type guard narrows the output type.
 *
 * - Failure: unchanged.
 * - Combine: `prefix(while:)`.
 * - RxJS: is `takeWhile` there. It has no `inclusive` argument.
 *
 * @example
 * ```ts
 * sink(sequence([1, 5, 2]).pipe(prefixWhile((n) => n < 3)), console.log);
 * // => 1
 * ```
 */
export function prefixWhile<T, S extends T>(
  predicate: (value: T) => value is S,
): <Output extends T, E>(
  source: PublisherLike<Output, E> & PublisherLike<T>,
) => Publisher<Narrowed<Output, S>, E>;
/** Emits values until one is falsy, and narrows the output type to the truthy ones. */
export function prefixWhile<T>(
  predicate: BooleanConstructor,
): <Output extends T, E>(source: PublisherLike<Output, E>) => Publisher<TruthyTypesOf<Output>, E>;
/** Emits values until `predicate` rejects one, then finishes without it. */
export function prefixWhile<T>(predicate: (value: T) => boolean): InspectingOperator<T>;
export function prefixWhile<T>(predicate: (value: T) => boolean): UntypedOperator {
  return taking('prefixWhile', predicate);
}

/**
 * Like `prefixWhile`, but a throw from `predicate` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` adds `F`.
 * - Combine: `tryPrefix(while:)`.
 *
 * @example
 * ```ts
 * const start = sequence(['1', 'x']).pipe(tryPrefixWhile((text) => BigInt(text) > 0n, () => 'not a number'));
 * sink(start, { next: console.log, error: console.log });
 * // => 1
 * // => not a number
 * ```
 */
export function tryPrefixWhile<T>(predicate: (value: T) => boolean): InspectingOperator<T, unknown, unknown>;
/** Like `prefixWhile`, but `onThrow` turns a throw from `predicate` into the failure `F`. */
export function tryPrefixWhile<T, const F extends AnyFailure>(
  predicate: (value: T) => boolean,
  onThrow: (thrown: unknown) => F,
): InspectingOperator<T, unknown, F>;
export function tryPrefixWhile<T>(
  predicate: (value: T) => boolean,
  onThrow: OnThrow = identity,
): UntypedOperator {
  return taking('tryPrefixWhile', predicate, onThrow);
}
