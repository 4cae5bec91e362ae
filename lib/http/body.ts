import { UrlError } from './errors';

/** Reads a response body, and gives up as soon as it is over `maxBytes`. */
export async function readBody(response: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  await response.body?.pipeTo(
    new WritableStream({
      write(chunk: Uint8Array) {
        if ((size += chunk.length) > maxBytes)
          throw new UrlError('tooLarge', `The body is over maxBytes (${maxBytes})`);
        chunks.push(chunk);
      },
    }),
  );
  const data = new Uint8Array(size);
  for (const chunk of chunks.reverse()) data.set(chunk, (size -= chunk.length));
  return data;
}
