/** Why a request got no complete response. */
export type UrlErrorCode = 'badUrl' | 'network' | 'aborted' | 'timeout' | 'tooLarge';

/**
 * The failure of `dataTask`. Its `code` says why no complete response arrived.
 *
 * | `code` | Cause |
 * | --- | --- |
 * | `'badUrl'` | The URL does not parse, contains a password, or has a scheme that is not supported |
 * | `'aborted'` | Your own `signal` aborted. Its reason is the error's `cause` |
 * | `'timeout'` | Your `AbortSignal.timeout` fired, or the platform gave up waiting |
 * | `'tooLarge'` | The decompressed body, or its Content-Length, is over the option `maxBytes` |
 * | `'network'` | `fetch` failed for any other reason |
 *
 * `'network'` covers a missing or broken connection, a redirect loop, bad gzip data and a CORS refusal. Browsers do not
 * tell these apart, and a retry cures only some of them.
 *
 * - Combine: `URLError`.
 *
 * @example
 * ```ts
 * sink(dataTask('not a URL'), { error: (e) => console.log(e instanceof UrlError, e.code) });
 * // => true badUrl
 * ```
 */
export class UrlError extends Error {
  override readonly name = 'UrlError';

  constructor(
    readonly code: UrlErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/**
 * The failure of `validateStatus`, with the response and its body.
 *
 * @example
 * ```ts
 * const error = new HttpError(new Response(null, { status: 404 }), new Uint8Array());
 * console.log(error.status, error.message);
 * // => 404 HTTP 404
 * ```
 */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly status: number;

  constructor(
    readonly response: Response,
    readonly data: Uint8Array,
  ) {
    super(`HTTP ${response.status}`);
    this.status = response.status;
  }
}

/** One thing that is wrong with decoded data. */
export interface DecodingIssue {
  readonly message: string;
  /** The keys that lead to the wrong value. It is empty for the whole document. */
  readonly path: readonly PropertyKey[];
}

/**
 * The failure of `decode` and `validate`. `issues` lists what is wrong, and where; the message repeats the first three.
 *
 * - Combine: `DecodingError`.
 *
 * @example
 * ```ts
 * console.log(new DecodingError([{ message: 'Expected a number', path: ['items', 0] }]).message);
 * // => items.0: Expected a number
 * ```
 */
export class DecodingError extends Error {
  override readonly name = 'DecodingError';

  constructor(
    readonly issues: readonly DecodingIssue[],
    options?: { cause?: unknown },
  ) {
    // The message stays short however many issues there are.
    const shown = issues
      .slice(0, 3)
      .map(({ message, path }) => (path.length ? `${path.map(String).join('.')}: ${message}` : message));
    super(shown.join('; '), options);
  }
}

/**
 * The failure of `encode`.
 *
 * - Combine: `EncodingError`.
 *
 * @example
 * ```ts
 * sink(just(1n).pipe(encode()), { error: (e) => console.log(e instanceof EncodingError) });
 * // => true
 * ```
 */
export class EncodingError extends Error {
  override readonly name = 'EncodingError';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
  }
}
