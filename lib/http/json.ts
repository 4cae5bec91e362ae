import { messageOf } from '../core/describe';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { DecodingError } from './errors';

/** What `decode` reads: JSON text, its bytes, or the output of `dataTask`. */
export type Decodable = string | ArrayBuffer | ArrayBufferView | { readonly data: Uint8Array };

/** Goes by a byte-order mark, or by the zero byte of the first character, which in JSON is ASCII. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'UTF-16BE';
  return b === 0 || (a === 0xff && b === 0xfe) ? 'UTF-16LE' : 'UTF-8';
}

function bytesOf(input: Exclude<Decodable, string>): Uint8Array {
  const bytes = (input as { data?: Uint8Array } | null)?.data ?? (input as ArrayBuffer | ArrayBufferView);
  // Neither test uses `instanceof`, which fails for bytes from another realm.
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes?.byteLength >= 0) return new Uint8Array(bytes);
  // The value is somebody's data, so it stays out of the message.
  const kind = input === null ? 'null' : typeof input;
  throw new TypeError(
    `decode: each value must be text or bytes, got ${kind === 'object' ? 'an object' : kind}. For a value that is already parsed, use validate`,
  );
}

function faultOf(text: string): string {
  if (!text) return 'empty';
  return text[0] === '<' ? 'HTML or XML' : 'not JSON';
}

/** Parses JSON text or bytes. Bad data is a failure, and anything that is neither throws a TypeError. */
export function readJson(input: Decodable): Result<unknown, DecodingError> {
  const bytes = typeof input === 'string' ? undefined : bytesOf(input);
  const encoding = bytes && encodingOf(bytes);
  let text: string | undefined;
  try {
    text = bytes ? new TextDecoder(encoding, { fatal: true }).decode(bytes) : (input as string);
    return success(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (cause) {
    const fault = text === undefined ? `not readable as ${encoding}` : faultOf(text.trim());
    return failure(
      new DecodingError([{ message: `The body is ${fault}: ${messageOf(cause)}`, path: [] }], { cause }),
    );
  }
}
