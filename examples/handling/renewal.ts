// A client that renews its token when a request is refused. Requests that are refused together share one renewal.
import {
  catchTags,
  dataTask,
  decode,
  deferred,
  fail,
  just,
  retry,
  taggedError,
  validateStatus,
} from 'rxjs-combine';
import { share, tap } from 'rxjs-combine/rxjs';
import { z } from 'zod';

export class SignedOut extends taggedError('SignedOut') {}

export function createClient(origin: string, token: string) {
  // RxJS's `share` starts afresh after each renewal, whether it has succeeded or failed.
  const renewal = dataTask(`${origin}/token`, { method: 'POST' }).pipe(
    validateStatus(),
    decode(z.string()),
    catchTags('status', { 401: () => fail(new SignedOut()) }),
    tap((renewed) => (token = renewed)),
    share(),
  );

  return <T>(path: string, schema: z.ZodType<T>) =>
    deferred(() => {
      const sent = token;
      return deferred(() => dataTask(origin + path, { headers: { authorization: token } })).pipe(
        validateStatus(),
        // A refusal that arrives after the renewal needs no second one.
        retry(1, { when: { status: 401 }, delay: () => (token === sent ? renewal : just(token)) }),
        decode(schema),
      );
    });
}
