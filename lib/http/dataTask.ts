import { checkCount, checkObject, checkType } from '../core/checks';
import { isPromise } from '../core/promises';
import { finishWith } from '../runtime/downstream';
import { raise } from '../runtime/downstream';
import { publisher } from '../runtime/operate';
import { whenAborted } from '../runtime/signals';
import { checkSignal } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';
import { readBody } from './body';
import { diagnose, urlError } from './diagnose';
import { UrlError } from './errors';
import { argumentsFor } from './request';
import type { Input } from './request';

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

/** Sends one attempt. It rejects with a UrlError, unless `init` is at fault. */
async function send(
  given: Input,
  options: RequestInit,
  maxBytes: number,
  signal: AbortSignal,
): Promise<DataTaskOutput> {
  const prepared = argumentsFor(given, options, signal);
  const [input, init] = isPromise(prepared) ? await prepared : prepared;
  let response: Response;
  try {
    response = await fetch(input, init);
  } catch (cause) {
    throw diagnose(cause, input, init);
  }
  try {
    const method = init.method ?? (input as Request).method ?? 'GET';
    return { data: await readBody(response, method, maxBytes, signal), response };
  } catch (cause) {
    throw cause instanceof UrlError ? cause : urlError('network', cause);
  }
}

/**
 * Sends what `fetch(input, init)` sends, for each subscription, and emits the response with its whole body. Any status
 * is an output; add `validateStatus` to refuse some. Cancelling aborts the request, mid-body too. A body that
 * can be read only once (a Request's, or a stream) is held in memory, so that every retry sends all of it.
 *
 * It calls the global `fetch`, so a stub or a polyfill works. A `Request` keeps its referrer, as the Fetch standard
 * says, even on Node 24.16, whose own `fetch` drops it.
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

  return publisher('dataTask', (downstream) => {
    if (signal) whenAborted(signal, downstream, (reason) => downstream.error(urlError('aborted', reason)));
    if (downstream.closed) return;
    const controller = new AbortController();
    downstream.add(() => controller.abort());
    send(input, init, maxBytes, controller.signal).then(
      (output) => finishWith(downstream, output),
      (error) => (error instanceof UrlError ? downstream.error(error) : raise('dataTask', downstream, error)),
    );
  });
}
