import type { UntypedOperator } from '../runtime/cast';
import type { OutputOperator } from '../types/operators';
import type { DecodingError } from './errors';
import { readJson } from './json';
import type { Decodable } from './json';
import { checking } from './schema';
import type { Schema, StandardSchema } from './schema';

/**
 * Parses JSON and checks it with a Standard Schema (Zod, Valibot, ArkType) or a function that throws. It takes
 * text, bytes or the output of `dataTask`. Bytes are UTF-8 or UTF-16, with or without a byte-order mark.
 * Asynchronous checks run one at a time, so values and the ending keep their order.
 *
 * It ignores the response's `charset`, and bytes that are not valid in those encodings are a `DecodingError`. Numbers
 * are read as `JSON.parse` reads them, so an integer above 2⁵³ is rounded. Send such numbers as strings.
 *
 * - Failure: adds `DecodingError`. A schema that throws instead of reporting issues is a Defect.
 * - Combine: `decode(type:decoder:)`.
 *
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const users = sequence(['{"id":1}', '{"id":"2"}']).pipe(decode(z.object({ id: z.number() })));
 * // users: Publisher<{ id: number; }, DecodingError>
 * sink(users, { next: console.log, error: (e) => console.log(e.issues[0].path) });
 * // => { id: 1 }
 * // => [ 'id' ]
 * ```
 */
export function decode<S extends StandardSchema>(
  schema: S,
): OutputOperator<Decodable, S extends StandardSchema<infer T> ? T : never, DecodingError>;
/** Parses JSON and hands it to `parse`, whose throw or rejection becomes a `DecodingError`. */
export function decode<T>(parse: (json: unknown) => T): OutputOperator<Decodable, Awaited<T>, DecodingError>;
export function decode(schema: Schema): UntypedOperator {
  return checking('decode', schema, readJson);
}
