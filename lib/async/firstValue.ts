import { isDefect } from '../core/defect';
import type { NoOutputError } from '../core/errors';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { checkConsumer, consumeFirst } from '../runtime/terminal';
import type { AbortOptions } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';

/**
 * Subscribes now and resolves with the first value, cancelling the rest. It rejects with the failure, with a
 * Defect, with `NoOutputError` if there is no value, or with the signal's reason.
 *
 * - Failure: becomes an untyped rejection; `firstResult` keeps the type.
 * - Combine: `Future.value`.
 * - RxJS: is `firstValueFrom` there. It rejects with `NoOutputError` if there is no value.
 *
 * @example
 * ```ts
 * console.log(await firstValue(interval(5)));
 * // => 0
 * ```
 */
export function firstValue<T>(publisher: Publisher<T>, options: AbortOptions = {}): Promise<T> {
  checkConsumer('firstValue', publisher, options);
  return new Promise((resolve, reject) =>
    consumeFirst('firstValue', publisher, resolve, reject, options.signal, reject),
  );
}

/**
 * Subscribes now and resolves with the first value or the failure as a Result, cancelling the rest. It rejects
 * only with a Defect or with the signal's reason.
 *
 * - Failure: becomes the Result's, plus `NoOutputError`.
 *
 * @example
 * ```ts
 * console.log(await firstResult(fail('offline')));
 * // => { ok: false, error: 'offline' }
 * ```
 */
export function firstResult<T, E>(
  publisher: Publisher<T, E>,
  options: AbortOptions = {},
): Promise<Result<T, E | NoOutputError>> {
  checkConsumer('firstResult', publisher, options);
  return new Promise((resolve, reject) =>
    consumeFirst(
      'firstResult',
      publisher,
      (value) => resolve(success(value)),
      (error) => (isDefect(error) ? reject(error) : resolve(failure(error))),
      options.signal,
      reject,
    ),
  );
}
