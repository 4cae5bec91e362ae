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

/**
 * Makes a Node process that exits now print an error and fail, until the result is called. Jasmine can end all its
 * tests and exit before the event loop has turned once, which leaves no time to reject a promise.
 */
export function failOnExit(error: () => Error): () => void {
  const process = nodeProcess();
  const listener = (): void => {
    console.error(error());
    if (process) process.exitCode ||= 1;
  };
  process?.on?.('exit', listener);
  return () => process?.off?.('exit', listener);
}
