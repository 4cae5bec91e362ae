import { messageOf } from '../core/describe';
import { mapping } from '../operators/transform/map';
import type { OutputOperator } from '../types/operators';
import { EncodingError } from './errors';

function stringify(root: unknown): string {
  const refuse = (value: unknown, key = ''): never => {
    throw new TypeError(`${String(value)}${key && ` at "${key}"`} has no JSON form`);
  };
  // JSON.stringify would silently turn these into `null` or `{}`.
  const isLossy = (value: unknown): boolean =>
    typeof value === 'number' ? !isFinite(value) : value instanceof Map || value instanceof Set;
  return JSON.stringify(root, (key, value) => (isLossy(value) ? refuse(value, key) : value)) ?? refuse(root);
}

/**
 * Turns each value into JSON text. It fails on a cycle, a BigInt, `NaN`, an infinity, a Map or a Set anywhere
 * in the value, and on a value that is itself `undefined`, a function or a symbol.
 *
 * - Failure: adds `EncodingError`.
 * - Combine: `encode(encoder:)`.
 *
 * @example
 * ```ts
 * sink(sequence([{ id: 1 }, { id: NaN }]).pipe(encode()), { next: console.log, error: (e) => console.log(e.message) });
 * // => {"id":1}
 * // => NaN at "id" has no JSON form
 * ```
 */
export function encode(): OutputOperator<unknown, string, EncodingError> {
  return mapping('encode', stringify, (cause) => new EncodingError(messageOf(cause), { cause }));
}
