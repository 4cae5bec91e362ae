import { success } from '../core/result';
import type { UntypedOperator } from '../runtime/cast';
import type { OutputOperator } from '../types/operators';
import type { DecodingError } from './errors';
import { checking } from './schema';
import type { Schema, StandardSchema } from './schema';

/**
 * `decode` for a value that is already parsed, as Angular's HttpClient and RxJS's `ajax` give it. It checks each
 * value with a Standard Schema or a function that throws. Asynchronous checks run one at a time.
 *
 * - Failure: adds `DecodingError`. A schema that throws instead of reporting issues is a Defect.
 *
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const users = sequence<unknown>([{ id: 1 }, { id: '2' }]).pipe(validate(z.object({ id: z.number() })));
 * // users: Publisher<{ id: number; }, DecodingError>
 * sink(users, { next: console.log, error: (e) => console.log(e.issues[0].path) });
 * // => { id: 1 }
 * // => [ 'id' ]
 * ```
 */
export function validate<S extends StandardSchema>(
  schema: S,
): OutputOperator<unknown, S extends StandardSchema<infer T> ? T : never, DecodingError>;
/** Hands each value to `parse`, whose throw or rejection becomes a `DecodingError`. */
export function validate<R, T = unknown>(
  parse: (value: T) => R,
): OutputOperator<T, Awaited<R>, DecodingError>;
export function validate(schema: Schema): UntypedOperator {
  return checking('validate', schema, success);
}
