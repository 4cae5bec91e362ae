import { checkFunction } from '../core/checks';
import { operate } from '../runtime/operate';
import type { InspectingOperator } from '../types/operators';
import type { DataTaskOutput } from './dataTask';
import { HttpError } from './errors';

/**
 * Fails on a response whose status `accept` refuses. The default accepts 200 to 299.
 *
 * - Failure: adds `HttpError`.
 *
 * @example
 * ```ts
 * const created = dataTask('data:,hi').pipe(validateStatus((status) => status === 201));
 * // created: Publisher<DataTaskOutput, UrlError | HttpError>
 * sink(created, { error: (e) => console.log(e.message) });
 * // => HTTP 200
 * ```
 */
export function validateStatus(
  accept: (status: number) => boolean = (status) => status >= 200 && status < 300,
): InspectingOperator<DataTaskOutput, unknown, HttpError> {
  checkFunction('validateStatus', 'accept', accept);
  return operate<DataTaskOutput>('validateStatus', (downstream) => ({
    next(output) {
      if (accept(output.response.status)) downstream.next(output);
      else downstream.error(new HttpError(output.response, output.data));
    },
  }));
}
