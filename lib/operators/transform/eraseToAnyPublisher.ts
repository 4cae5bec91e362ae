import { operate } from '../../runtime/operate';
import type { PassthroughOperator } from '../../types/operators';

/**
 * Hides what else the publisher is, such as a subject's methods, in the types and at run time.
 *
 * - Failure: unchanged.
 * - Combine: `eraseToAnyPublisher()`.
 *
 * @example
 * ```ts
 * const readOnly = passthroughSubject<number>().pipe(eraseToAnyPublisher());
 * console.log('next' in readOnly);
 * // => false
 * ```
 */
export function eraseToAnyPublisher(): PassthroughOperator {
  return operate('eraseToAnyPublisher', () => ({}));
}
