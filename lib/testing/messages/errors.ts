import { isError, tagOf } from '../equal';
import { show } from './show';

/** A place in the user's test. */
export interface CallSite {
  readonly stack?: string;
}

/** The place from which `callee`, which must be running, was called. */
export function callSiteOf(callee: (...args: never[]) => unknown): CallSite {
  const { captureStackTrace } = Error as { captureStackTrace?(site: object, callee: unknown): void };
  if (!captureStackTrace) return new Error();
  const site = {};
  captureStackTrace(site, callee);
  return site;
}

/** Gives `error` the stack frames of `site`. V8 puts the message before the frames, and other engines do not. */
export function locate<T extends Error>(error: T, site: CallSite): T {
  const { stack, message } = site as Partial<Error>;
  if (typeof stack !== 'string') return error;
  const rest =
    message && stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : stack;
  const start = rest.search(/\n +at /);
  error.stack = `${error.name}: ${error.message}${start < 0 ? `\n${rest}` : rest.slice(start)}`;
  return error;
}

/** Adds fields that a runner can read, but does not print beside the message or try to send to another process. */
export function withHiddenFields<T extends Error>(error: T, fields: object): T {
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true, enumerable: false });
  }
  return error;
}

const isRealError = (thrown: unknown): thrown is Error =>
  typeof thrown === 'object' && thrown !== null && isError(thrown);

export const describeThrown = (thrown: unknown): string =>
  isRealError(thrown) && thrown.message ? thrown.message : show(thrown);

/** An error with a new message, and the class, fields and stack of the one that was thrown, which stays as it is. */
export function restate(thrown: unknown, message: string): Error {
  const error = new Error(message);
  if (!isRealError(thrown)) return withHiddenFields(error, { cause: thrown });
  // The platform's own classes, such as DOMException, have getters that work only on their real instances.
  if (tagOf(thrown) === 'Error') Object.setPrototypeOf(error, Object.getPrototypeOf(thrown));
  const keys = Object.getOwnPropertyNames(thrown).filter((key) => key !== 'message' && key !== 'stack');
  withHiddenFields(
    error,
    Object.fromEntries(['name', ...keys].map((key) => [key, Reflect.get(thrown, key)])),
  );
  // Jest leaves out the message of an assertion of Node's that says that it has none of its own.
  if ('generatedMessage' in error) error.generatedMessage = false;
  return locate(error, thrown);
}

export function unhandledError(thrown: unknown, frame: number): Error {
  const error = restate(thrown, `An error was unhandled at frame ${frame}: ${describeThrown(thrown)}`);
  return 'cause' in error ? error : withHiddenFields(error, { cause: thrown });
}
