import { isError, tagOf } from '../equal';
import { show } from './show';

/** A place in the user's test. */
export interface CallSite {
  readonly stack?: string;
}

/** Every expectation records its place, and all the frames that Jest asks for would take longer than a small test. */
const SITE_FRAMES = 2;

/** The place from which `callee`, which must be running, was called. */
export function callSiteOf(callee: (...args: never[]) => unknown): CallSite {
  const engine = Error as {
    captureStackTrace?(site: object, callee: unknown): void;
    stackTraceLimit?: number;
  };
  const { stackTraceLimit = 0 } = engine;
  if (!engine.captureStackTrace) return new Error();
  const site = {};
  const limit = (frames: number): unknown =>
    stackTraceLimit > SITE_FRAMES && Reflect.set(Error, 'stackTraceLimit', frames);
  limit(SITE_FRAMES);
  engine.captureStackTrace(site, callee);
  limit(stackTraceLimit);
  return site;
}

/** The frames of a stack, each after a line break. V8 puts the message before them, and other engines do not. */
function framesOf({ stack, message }: Partial<Error>): string {
  if (typeof stack !== 'string') return '';
  const rest =
    message && stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : stack;
  const start = rest.search(/\n +at /);
  return start < 0 ? `\n${rest}` : rest.slice(start);
}

/** Makes the stack of `error` that of the sites, one after the other. */
export function locate<T extends Error>(error: T, ...sites: CallSite[]): T {
  error.stack = `${error.name}: ${error.message}${sites.map(framesOf).join('')}`;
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
