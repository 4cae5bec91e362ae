import type { Handlers } from '../runtime/handlers';
import { isStreaming } from '../runtime/readers/adapters';
import { toObservable } from '../runtime/source';
import { streaming } from '../runtime/readers/readStream';
import { consume } from '../runtime/terminal';
import type { Source } from '../types/source';
import { UrlError } from './errors';

/** Compression adds a little to data that it cannot shrink. */
const mostAfterCompression = (size: number): number => size * 1.01 + 1024;

/** Whether the headers prove that the body is over `maxBytes`. */
function announcesMore(response: Response, method: string, maxBytes: number): boolean {
  if (method.toUpperCase() === 'HEAD' || response.status === 204 || response.status === 304) return false;
  const encoding = response.headers?.get('content-encoding') ?? 'identity';
  if (encoding !== 'identity') return false;
  // Another origin may hide that it has compressed.
  const limit = response.type === 'cors' ? mostAfterCompression(maxBytes) : maxBytes;
  return Number(response.headers?.get('content-length')) > limit;
}

/** A `fetch` that is not the platform's may have a Node stream for a body, or none at all. */
function chunksOf(response: Response): Source {
  if (isStreaming(response.body)) return streaming('dataTask', response.body);
  return response.arrayBuffer ? response.arrayBuffer() : response.text();
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const data = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  return data;
}

function bytesOf(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk);
  return ArrayBuffer.isView(chunk) ? (chunk as Uint8Array) : new Uint8Array(chunk as ArrayBuffer);
}

/** Reads a response body until `signal` aborts. It rejects as soon as that is over `maxBytes`, and the caller aborts. */
export function readBody(
  response: Response,
  method: string,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const tooLarge = (): UrlError => new UrlError('tooLarge', `The body is over maxBytes (${maxBytes})`);
  if (announcesMore(response, method, maxBytes)) return Promise.reject(tooLarge());

  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const handlers: Handlers<unknown> = {
      next(chunk) {
        const bytes = bytesOf(chunk);
        chunks.push(bytes);
        size += bytes.length;
        if (size > maxBytes) reject(tooLarge());
      },
      complete: () => resolve(joined(chunks)),
      failure: reject,
      defect: reject,
    };
    consume('dataTask', toObservable('dataTask', 'body', chunksOf(response)), handlers, signal);
  });
}
