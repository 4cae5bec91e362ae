import { nodeProcess } from './time/realTime';

/** A promise that knows whether anything waits for it. */
export interface Watched<T> {
  readonly promise: Promise<T>;
  isAwaited: boolean;
}

/** Takes `promise` over. */
export function watchForAwait<T>(promise: Promise<T>): Watched<T> {
  const watched = { promise, isAwaited: false };
  const { then } = promise;
  Object.defineProperties(promise, {
    // `await` skips the `then` of a promise whose constructor is `Promise`.
    constructor: { value: undefined },
    then: {
      value(...callbacks: []) {
        watched.isAwaited = true;
        return then.apply(promise, callbacks);
      },
    },
  });
  return watched;
}

/** The errors with which Jest fails a test when it ends, as it does for a snapshot that did not match. */
function errorsOfJestTest(): Error[] | undefined {
  const jest: { state?: { suppressedErrors?: Error[] } } | undefined = Reflect.get(
    globalThis,
    Symbol.for('$$jest-matchers-object'),
  );
  return jest?.state?.suppressedErrors;
}

/**
 * Makes Jest's current test, or the Node process, fail with `error` if it ends before the result is called. Jest and
 * Jasmine can finish a file before the event loop has turned once, so a rejected promise would come too late.
 */
export function failIfAbandoned(error: Error): () => void {
  const process = nodeProcess();
  const onExit = (): void => {
    console.error(error);
    if (process) process.exitCode ||= 1;
  };
  const errors = errorsOfJestTest();
  errors?.push(error);
  process?.on?.('exit', onExit);
  return () => {
    if (errors?.includes(error)) errors.splice(errors.indexOf(error), 1);
    process?.off?.('exit', onExit);
  };
}
