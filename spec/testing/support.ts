import { config } from 'rxjs';
import { runMarbles, runMarblesAsync } from 'rxjs-combine/testing';

/** Both ways to run a test. The first is wrapped, so that either gives a promise. */
export const runners: [string, (test, options?) => Promise<void>][] = [
  ['runMarbles', async (test, options) => runMarbles(test, options)],
  ['runMarblesAsync', runMarblesAsync],
];

/** What a test throws or rejects with. */
export async function errorOf(run: () => unknown) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  throw new Error('The test has passed');
}

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Has RxJS throw unhandled errors, as it does outside these specs. */
export function withoutErrorHandler() {
  const { onUnhandledError } = config;
  beforeEach(() => void (config.onUnhandledError = null));
  afterEach(() => void (config.onUnhandledError = onUnhandledError));
}
