import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import { Result } from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import { A, B, numbers } from './fixtures';

declare const stream: ReadableStream<Uint8Array>;
declare function load(cursor: string | undefined): Publisher<{ next?: string }, A>;

type(c.pull([1])).toEqualTypeOf<Publisher<number, unknown>>();
type(c.deferred(() => stream)).toEqualTypeOf<Publisher<Uint8Array, unknown>>();
type(c.pull(stream, () => 'broken')).toEqualTypeOf<Publisher<Uint8Array, 'broken'>>();
type(c.pull((signal) => createInterface({ input: createReadStream('', { signal }) }))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(
  c.pull(
    async function* (signal) {
      yield signal.aborted;
    },
    () => new A(),
  ),
).toEqualTypeOf<Publisher<boolean, A>>();
// @ts-expect-error a declared type cannot choose the failure
export const chosen: Publisher<number, never> = c.pull([1]);
// @ts-expect-error a promise cannot be pulled
c.pull(async () => [1]);

type(c.paginate(undefined, load, (page) => page.next)).toEqualTypeOf<Publisher<{ next?: string }, A>>();
type(
  c.paginate(
    0,
    (n) => (type(n).toEqualTypeOf<number>(), numbers),
    (page) => (page < 9 ? page + 1 : null),
  ),
).toEqualTypeOf<Publisher<number, A>>();
type(
  c.paginate(
    '',
    async (cursor) => ({ cursor }),
    (page) => page.cursor,
  ),
).toEqualTypeOf<Publisher<{ cursor: string }, unknown>>();
// @ts-expect-error the cursor is a string
c.paginate('', load, () => 1);

declare const n: Result<number, A>;
declare const s: Result<string, B>;
interface Form {
  readonly n: Result<number, A>;
  s: Result<string, B>;
}
declare const form: Form;
type(Result.all([n, s])).toEqualTypeOf<Result<[number, string], A | B>>();
type(Result.all([n, s] as const)).toEqualTypeOf<Result<[number, string], A | B>>();
type(Result.all([n].concat(n))).toEqualTypeOf<Result<number[], A>>();
type(Result.all([])).toEqualTypeOf<Result<[], never>>();
type(Result.all({ n, one: c.success(1) })).toEqualTypeOf<Result<{ n: number; one: number }, A>>();
type(Result.all(form)).toEqualTypeOf<Result<{ n: number; s: string }, A | B>>();
type(Result.allFailures([n, s])).toEqualTypeOf<Result<[number, string], (A | B)[]>>();
type(Result.allFailures([n].concat(n))).toEqualTypeOf<Result<number[], A[]>>();
type(Result.allFailures(form)).toEqualTypeOf<Result<{ n: number; s: string }, (A | B)[]>>();
// @ts-expect-error a number is no Result
Result.all([n, 1]);
// @ts-expect-error a Set is neither an array nor an object of Results
Result.all(new Set([n]));
