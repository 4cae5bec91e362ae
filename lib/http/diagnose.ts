// Tells why `fetch` failed. Nothing is judged before it has, since a replaced `fetch` may accept more.
import { messageOf } from '../core/describe';
import { UrlError } from './errors';
import type { UrlErrorCode } from './errors';
import type { Init, Input } from './request';

/** Platforms repeat the URL in their messages, with its password, and a `data:` URL may be huge. */
function discreet(message: string): string {
  return message.replace(/(\/\/|\s|^)[^\s/]*:.*@/g, '$1***@').slice(0, 200);
}

/** Node says only "fetch failed", and keeps the reason in `cause`. */
export function urlError(code: UrlErrorCode, cause: unknown): UrlError {
  const { name, cause: inner } = Object(cause) as {
    name?: string;
    cause?: { code?: string; message?: string };
  };
  const timedOut = /timed?out/i.test(`${name}${inner?.code}`);
  const message = discreet(String(inner?.message || inner?.code || messageOf(cause)));
  // Loggers print the cause too.
  const isSafe = !/:.*@/.test(messageOf(cause));
  return new UrlError(timedOut ? 'timeout' : code, message, isSafe ? { cause } : undefined);
}

/** Whether `fetch` failed for the reason that a Request cannot be made. Browsers put the caller's name in front. */
function isRefusal(cause: unknown, input: Input, init?: Init): boolean {
  const reason = (error: unknown): unknown => messageOf(error).split(': ').at(-1);
  try {
    new Request(input, init);
    return false;
  } catch (refusal) {
    return reason(refusal) === reason(cause);
  }
}

/** A UrlError, or `cause` itself if `init` is at fault. */
export function diagnose(cause: unknown, input: Input, init: Init): unknown {
  const url = (input as Request).url ?? String(input);
  // Bun's Request words a refusal otherwise than its `fetch`, and refuses less. Its errors have codes instead.
  const code = String((cause as { code?: unknown } | undefined)?.code);
  if (code === 'ERR_INVALID_URL' || isRefusal(cause, url)) return urlError('badUrl', cause);
  if (isRefusal(cause, input, { ...init, signal: null })) return cause;
  if (/^\s*(?!https?:)[a-z][a-z\d+.-]*:/i.test(url)) return urlError('badUrl', cause);
  return code.startsWith('ERR_INVALID_ARG_') ? cause : urlError('network', cause);
}
