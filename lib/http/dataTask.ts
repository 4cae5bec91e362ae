import { checkCount, checkObject, checkType } from '../core/checks';
import { messageOf } from '../core/describe';
import { finishWith, raise } from '../runtime/link';
import { publisher } from '../runtime/operate';
import { checkSignal, whenAborted } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';
import { readBody } from './body';
import { UrlError } from './errors';
import type { UrlErrorCode } from './errors';

/** The options of `fetch`, and a limit. */
export interface DataTaskInit extends RequestInit {
  /** The largest body to accept, after decompression. The default is 256 MiB. */
  maxBytes?: number | undefined;
}

/** What `dataTask` emits. */
export interface DataTaskOutput {
  /** The whole body. */
  data: Uint8Array;
  /** The status and headers. Its body has been read. */
  response: Response;
}

type Input = string | URL | Request;

/** Node says only "fetch failed", and keeps the reason in `cause`. */
function urlError(code: UrlErrorCode, cause: unknown): UrlError {
  const { name, cause: inner } = Object(cause) as {
    name?: string;
    cause?: { code?: string; message?: string };
  };
  const timedOut = /timed?out/i.test(`${name}${inner?.code}`);
  return new UrlError(timedOut ? 'timeout' : code, inner?.message || inner?.code || messageOf(cause), {
    cause,
  });
}

/** Sending a Request uses up its body, so every attempt sends a clone. */
function copyOf(input: Input): Input {
  return input instanceof Request ? input.clone() : input;
}

/** Makes the function that sends one attempt. It rejects with a UrlError, unless `init` is at fault. */
function sender(
  input: Input,
  init: RequestInit,
  maxBytes: number,
): (signal: AbortSignal) => Promise<DataTaskOutput> {
  return async (signal) => {
    try {
      new Request((input as Request).url ?? input);
    } catch (cause) {
      throw urlError('badUrl', cause);
    }
    // Built only to check `init`, unless the body is a stream, which a Request can repeat by cloning.
    const request = new Request(copyOf(input), { ...init, signal: null });
    if ('duplex' in init && init.body) [input, init] = [request, { ...init, body: null }];
    try {
      const response = await fetch(copyOf(input), {
        referrerPolicy: request.referrerPolicy,
        ...init,
        signal,
      });
      return { data: await readBody(response, maxBytes), response };
    } catch (cause) {
      // Which other schemes work is up to the platform, so they are judged only after it has refused.
      throw cause instanceof UrlError
        ? cause
        : urlError(/^https?:/.test(request.url) ? 'network' : 'badUrl', cause);
    }
  };
}

/**
 * Sends a request with `fetch` for each subscription, and emits the response with its whole body. Any status
 * is an output; add `validateStatus` to refuse some. Cancelling aborts the request, mid-body too. A body that
 * can be read only once (a Request's, or a stream) is held in memory, so that every retry sends all of it.
 *
 * - Failure: `UrlError`. An `init` that `fetch` refuses, such as a GET with a body, is a Defect.
 * - Combine: `URLSession.dataTaskPublisher(for:)`.
 *
 * @example
 * ```ts
 * const { data, response } = await firstValue(dataTask('data:text/plain,hi'));
 * console.log(response.status, new TextDecoder().decode(data));
 * // => 200 hi
 * ```
 */
export function dataTask(
  input: string | URL | Request,
  init: DataTaskInit = {},
): Publisher<DataTaskOutput, UrlError> {
  if (!(input instanceof URL || input instanceof Request)) checkType('dataTask', 'input', input, 'string');
  checkObject('dataTask', 'init', init);
  const { maxBytes = 2 ** 28, signal = (input as Partial<Request>).signal } = init;
  checkCount('dataTask', 'maxBytes', maxBytes);
  checkSignal('dataTask', signal);
  const send = sender(input, init, maxBytes);

  return publisher('dataTask', (downstream) => {
    if (signal) whenAborted(signal, downstream, (reason) => downstream.error(urlError('aborted', reason)));
    if (downstream.closed) return;
    const controller = new AbortController();
    downstream.add(() => controller.abort());
    send(controller.signal).then(
      (output) => finishWith(downstream, output),
      (error) => (error instanceof UrlError ? downstream.error(error) : raise('dataTask', downstream, error)),
    );
  });
}
