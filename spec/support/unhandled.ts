// Any error that reaches RxJS's unhandled-error report fails the spec, unless the spec takes it.
import { config } from 'rxjs';

const realSetTimeout = setTimeout;
const reported = [];

/** Returns and forgets what was reported. RxJS reports on a timer. */
export async function takeReported() {
  await new Promise((resolve) => realSetTimeout(resolve, 1));
  return reported.splice(0);
}

config.onUnhandledError = (error) => reported.push(error);

afterEach(async () => expect(await takeReported()).toEqual([]));
