// What the programs in plain RxJS need in place of `dataTask`, `validateStatus` and `decode`.
import { map } from 'rxjs';
import { fromFetch } from 'rxjs/fetch';
import type { z } from 'zod';

export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(readonly status: number) {
    super(`HTTP ${status}`);
  }
}

export function request<T>(url: string, schema: z.ZodType<T>, init?: RequestInit) {
  const selector = (response: Response): Promise<unknown> => {
    if (!response.ok) throw new HttpError(response.status);
    return response.json();
  };
  return fromFetch(url, { ...init, selector }).pipe(map((json) => schema.parse(json)));
}
