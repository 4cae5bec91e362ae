import { identity } from 'rxjs';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import type { AnyFailure } from '../../types/failure';
import type { Advice, Handler, Upstream } from '../../types/handlers';
import type { FailureOperator } from '../../types/operators';
import type { FailureOf, OutputOf, Source } from '../../types/source';
import { recovering } from './recovering';

/**
 * Goes on with a fallback after a failure.
 *
 * - Failure: becomes the fallback's.
 * - Combine: `catch(_:)`.
 * - RxJS: is `catchError` there. It lets a Defect pass, as `catchTags` and `catchWhere` do.
 *
 * @example
 * ```ts
 * sink(fail('offline').pipe(catchFailure(() => ['cached'])), console.log);
 * // => cached
 * ```
 */
export function catchFailure<E, S extends Source, Up = E, _ = unknown>(
  handler: Handler<Upstream<E, Up, _>, S, Advice<Up>>,
): FailureOperator<Up, FailureOf<S>, OutputOf<S>> {
  return recovering('catchFailure', 'failure', handler);
}

/**
 * Like `catchFailure`, but a throw from `handler` is a failure.
 *
 * - Failure: becomes `unknown`, or with `onThrow` the fallback's plus `F`.
 * - Combine: `tryCatch(_:)`.
 *
 * @example
 * ```ts
 * const restored = fail('offline').pipe(tryCatch(() => just(BigInt('?')), () => 'bad cache'));
 * sink(restored, { error: console.log });
 * // => bad cache
 * ```
 */
export function tryCatch<E, S extends Source, Up = E, _ = unknown>(
  handler: Handler<Upstream<E, Up, _>, S, Advice<Up>>,
): FailureOperator<Up, unknown, OutputOf<S>>;
/** Like `catchFailure`, but `onThrow` turns a throw from `handler` into the failure `F`. */
export function tryCatch<E, S extends Source, const F extends AnyFailure, Up = E, _ = unknown>(
  handler: Handler<Upstream<E, Up, _>, S, Advice<Up>>,
  onThrow: (thrown: unknown) => F,
): FailureOperator<Up, FailureOf<S> | F, OutputOf<S>>;
export function tryCatch(handler: (failure: never) => Source, onThrow: OnThrow = identity): UntypedOperator {
  return recovering('tryCatch', 'failure', handler, onThrow);
}
