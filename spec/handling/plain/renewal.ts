// examples/handling/renewal.ts in plain RxJS.
import { catchError, defer, of, retry, share, tap, throwError } from 'rxjs';
import { z } from 'zod';
import { HttpError, request } from './request';

export class SignedOut extends Error {
  override readonly name = 'SignedOut';
}

const isRefusal = (error: unknown) => error instanceof HttpError && error.status === 401;

export function createClient(origin: string, token: string) {
  const renewal = request(`${origin}/token`, z.string(), { method: 'POST' }).pipe(
    catchError((error: unknown) => throwError(() => (isRefusal(error) ? new SignedOut() : error))),
    tap((renewed) => (token = renewed)),
    share(),
  );

  return <T>(path: string, schema: z.ZodType<T>) =>
    defer(() => {
      const sent = token;
      return defer(() => request(origin + path, schema, { headers: { authorization: token } })).pipe(
        retry({
          count: 1,
          delay: (error: unknown) => {
            if (!isRefusal(error)) return throwError(() => error);
            return token === sent ? renewal : of(token);
          },
        }),
      );
    });
}
