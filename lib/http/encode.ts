import { messageOf } from '../core/describe';
import { mapping } from '../operators/transform/map';
import type { OutputOperator } from '../types/operators';
import { EncodingError } from './errors';

/** What `JSON.stringify` writes as it should, of the kinds of object that `Object.prototype.toString` tells apart. */
const FAITHFUL = /^(Object|Array|String|Boolean|BigInt|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** Whether `JSON.stringify` would silently turn a value, after its `toJSON`, into `null` or `{}`. */
function isLossy(value: unknown): boolean {
  if (typeof value === 'number') return !isFinite(value);
  if (typeof value !== 'object' || !value) return false;
  const kind = kindOf(value);
  if (kind === 'Number') return !isFinite(Number(value));
  if (kind === 'Map' || kind === 'Set' || kind === 'Promise') return true;
  return !FAITHFUL.test(kind) && Object.keys(value).length === 0;
}

/** Unlike `instanceof`, this works across realms. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function refuse(value: unknown, key = ''): never {
  const shown = typeof value === 'function' ? 'A function' : String(value);
  throw new TypeError(`${shown}${key && ` at "${key}"`} has no JSON form`);
}

function checked(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // An invalid Date has already become `null`.
  if (value === null && kindOf(this[key]) === 'Date') refuse(this[key], key);
  return isLossy(value) ? refuse(value, key) : value;
}

function stringify(root: unknown): string {
  return JSON.stringify(root, checked) ?? refuse(root);
}

/**
 * Turns each value into JSON text. It fails on a cycle or a BigInt anywhere in the value, and on what would silently
 * become `null` or `{}`: `NaN`, an infinity, an invalid Date, a Map, a Set, a promise, a Blob, an ArrayBuffer and the
 * like. It also fails on a value that is itself `undefined`, a function or a symbol.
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
