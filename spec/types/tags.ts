import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import type { HttpError, Publisher, UrlError } from 'rxjs-combine';
import { either, numbers, plain, safe, strings } from './fixtures';
import type { A, B } from './fixtures';

// taggedError

class Offline extends c.taggedError('Offline')<{ retryIn: number }> {}
class SignedOut extends c.taggedError('SignedOut') {}
class Expired extends c.taggedError('Expired') {}
class Slow extends c.taggedError('Slow')<{ ms?: number }> {}
class Wrapped extends c.taggedError('Wrapped')<{ message: string; cause: UrlError }> {}
class Rejected<T> extends c.taggedError('Rejected')<{ value: T }> {}
interface Limit {
  limit: number;
}
class TooMany extends c.taggedError('TooMany')<Limit> {
  constructor(limit: number) {
    super({ limit, message: `At most ${limit}` });
  }
}

const offline = new Offline({ retryIn: 1, message: 'No network', cause: 5 });
type(offline.name).toEqualTypeOf<'Offline'>();
type(offline.retryIn).toEqualTypeOf<number>();
type(offline).toExtend<Error>();
type(new Slow().ms).toEqualTypeOf<number | undefined>();
type(new Rejected({ value: 1 }).value).toEqualTypeOf<number>();
type(new TooMany(1).limit).toEqualTypeOf<number>();
type<Wrapped['cause']>().toEqualTypeOf<UrlError>();
type(new SignedOut({ message: 'Sign in', cause: offline })).not.toExtend<Expired>();
// @ts-expect-error a field is read-only
offline.retryIn = 2;
// @ts-expect-error the fields are required
new Offline();
// @ts-expect-error a field is missing
new Offline({ message: '' });
// @ts-expect-error there is no such field
new Offline({ retryIn: 1, retryAt: 2 });
// @ts-expect-error there is no such field
new SignedOut({ user: 1 });
// @ts-expect-error the message is a string
new SignedOut({ message: 1 });
// @ts-expect-error this class requires a message and a cause
new Wrapped({});
// @ts-expect-error the name is the tag
export class Named extends c.taggedError('Named')<{ name: string }> {}

declare const request: Publisher<number, Offline | SignedOut | HttpError | 'cancelled'>;
type(request.pipe(c.catchWhere(c.instanceOf(SignedOut), () => [0]))).toEqualTypeOf<
  Publisher<number, Offline | HttpError | 'cancelled'>
>();

// catchTags

type(
  request.pipe(
    c.catchTags({
      Offline: (e) => (type(e).toEqualTypeOf<Offline>(), strings),
      cancelled: (e) => (type(e).toEqualTypeOf<'cancelled'>(), c.just(true)),
    }),
  ),
).toEqualTypeOf<Publisher<number | string | boolean, SignedOut | HttpError | B>>();
type(either.pipe(c.catchTags({ A: () => c.empty(), B: () => c.never() }))).toEqualTypeOf<
  Publisher<number, never>
>();
type(either.pipe(c.catchTags({ A: (e) => c.fail(e), B: () => c.fail('b') }))).toEqualTypeOf<
  Publisher<number, A | 'b'>
>();
type(either.pipe(c.catchTags({ B: (e) => (e.status ? [''] : c.failure(0 as const)) }))).toEqualTypeOf<
  Publisher<number | string, A | 0>
>();
type(either.pipe(c.catchTags({ A: async () => '' }))).toEqualTypeOf<Publisher<number | string, unknown>>();
type(either.pipe(c.catchTags({}))).toEqualTypeOf<Publisher<number, A | B>>();
type(
  either.pipe(
    c.catchTags({
      B(e) {
        return [e.status];
      },
    }),
    c.catchTags({ A: (e) => [e.message] }),
    c.map((value) => (type(value).toEqualTypeOf<number | string>(), 0)),
  ),
).toEqualTypeOf<Publisher<number, never>>();
type(either.pipe(c.catchTags({ A: (e: Error) => [e.message], B: (e) => [e.status] }))).toEqualTypeOf<
  Publisher<number | string, never>
>();

const misspelt = { A: () => [0], Z: () => [0] };
// @ts-expect-error no failure has this tag
either.pipe(c.catchTags({ Z: () => [0] }));
// @ts-expect-error the same in a variable
either.pipe(c.catchTags(misspelt));
// @ts-expect-error it cannot fail
safe.pipe(c.catchTags({ A: () => [0] }));
// @ts-expect-error a handler returns a Source
either.pipe(c.catchTags({ A: () => 0 }));
// @ts-expect-error the handler gets an A
either.pipe(c.catchTags({ A: (e: B) => [e.status] }));
// @ts-expect-error a Defect is no failure
either.pipe(c.catchTags({ Defect: () => [0] }));
// @ts-expect-error a handler must be there
either.pipe(c.catchTags({ A: undefined }));
class Recovery {
  A() {
    return [0];
  }
}
// @ts-expect-error a method of a class is not an own key
either.pipe(c.catchTags(new Recovery()));

// A handler that may be missing removes nothing.
declare const some: { A?: () => string[] };
declare const any: Record<string, () => string[]>;
declare const oneOrOther: { A: () => string[] } | { B: () => boolean[] };
type(either.pipe(c.catchTags(some))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(either.pipe(c.catchTags(any))).toEqualTypeOf<Publisher<number | string, A | B>>();
// @ts-expect-error which of the two it is cannot be known
either.pipe(c.catchTags(oneOrOther)) satisfies Publisher<unknown, A>;

// By another field.
type Kinds = { kind: 'a'; a: 1 } | { kind: 'b' | 'c' } | { kind?: 'd'; d: 1 } | null | 7;
declare const kinds: Publisher<number, Kinds>;
type(kinds.pipe(c.catchTags('kind', { a: (e) => [e.a], b: () => [0], d: (e) => [e.d] }))).toEqualTypeOf<
  Publisher<number, Exclude<Kinds, { kind: 'a' }>>
>();
type(kinds.pipe(c.catchTags('kind', { b: () => [0], c: () => [0] }))).toEqualTypeOf<
  Publisher<number, Exclude<Kinds, { kind: 'b' | 'c' }>>
>();
type(
  request.pipe(c.catchTags('status', { 404: (e) => (type(e).toEqualTypeOf<HttpError>(), [null]) })),
).toEqualTypeOf<Publisher<number | null, Offline | SignedOut | HttpError | 'cancelled'>>();
declare const statuses: Publisher<number, HttpError | { status: 404; path: string } | { status: 410 }>;
type(
  statuses.pipe(
    c.catchTags('status', {
      404: (e) => (type(e).toEqualTypeOf<HttpError | { status: 404; path: string }>(), [0]),
      '410': () => [0],
      500: (e) => (type(e).toEqualTypeOf<HttpError>(), [0]),
    }),
  ),
).toEqualTypeOf<Publisher<number, HttpError>>();
// @ts-expect-error no failure has this field
either.pipe(c.catchTags('knid', { a: () => [0] }));
// @ts-expect-error a status is a number
request.pipe(c.catchTags('status', { notFound: () => [0] }));

enum Code {
  Busy,
  Gone,
}
enum Word {
  Busy = 'busy',
  Gone = 'gone',
}
declare const GONE: unique symbol;
declare const coded: Publisher<
  number,
  { code: Code.Busy } | { code: Code.Gone; since: number } | { code: typeof GONE } | { code: true } | Word
>;
type(
  coded.pipe(
    c.catchTags('code', {
      [Code.Gone]: (e) => [e.since],
      [GONE]: (e) => (type(e).toEqualTypeOf<{ code: typeof GONE }>(), [0]),
      true: (e) => (type(e).toEqualTypeOf<{ code: true }>(), [0]),
      [Word.Busy]: (e) => (type(e).toEqualTypeOf<Word.Busy>(), [0]),
    }),
  ),
).toEqualTypeOf<Publisher<number, { code: Code.Busy } | Word.Gone>>();

// Where the tag is not a literal, any key is valid and nothing is removed.
declare const open: Publisher<number, TypeError | Offline>;
type(
  open.pipe(
    c.catchTags({
      TypeError: (e) => (type(e).toEqualTypeOf<TypeError>(), [0]),
      Offline: (e) => (type(e).toEqualTypeOf<TypeError | Offline>(), [0]),
    }),
  ),
).toEqualTypeOf<Publisher<number, TypeError>>();
type(
  plain.pipe(c.catchTags({ A: (e) => (type(e).toEqualTypeOf<'A' | { readonly name: 'A' }>(), ['']) })),
).toEqualTypeOf<Publisher<number | string, unknown>>();
type(plain.pipe(c.catchTags('status', { 404: () => [0] }))).toEqualTypeOf<Publisher<number, unknown>>();
type(c.fail('' as string).pipe(c.catchTags({ a: (e) => [e] }))).toEqualTypeOf<Publisher<'a', string>>();

declare const loose: Publisher<number, ReturnType<typeof JSON.parse>>;
loose.pipe(c.catchTags({ A: (e) => (type(e).toBeAny(), [0]) }));
declare const key: 'name' | 'message';
type(either.pipe(c.catchTags(key, { A: () => [0] }))).toEqualTypeOf<Publisher<number, A | B>>();
type((Math.random() ? numbers : strings).pipe(c.catchTags({ B: (e) => [e.status] }))).toEqualTypeOf<
  Publisher<number | string, A>
>();
// @ts-expect-error an inherited member is no tag
either.pipe(c.catchTags({ constructor: () => [0] }));
type(c.fail('toString' as 'toString' | 'a').pipe(c.catchTags({ a: () => [0] }))).toEqualTypeOf<
  Publisher<number, 'toString'>
>();
// @ts-expect-error an inherited member is no handler
c.matchFailure('toString' as 'toString' | 'a', { a: () => 0 });

// Outside a pipe, and in generic code.
const orZero = c.catchTags({ A: () => [0] });
type(either.pipe(orZero)).toEqualTypeOf<Publisher<number, B>>();
export function cached<T, E>(source: Publisher<T, E | Offline>, value: T) {
  return source.pipe(c.catchTags({ Offline: () => c.just(value) }));
}
type(cached(request, 0)).toEqualTypeOf<Publisher<number, SignedOut | HttpError | 'cancelled'>>();
export function known<T>(source: Publisher<T, A | B>, value: T): Publisher<T, B> {
  return source.pipe(c.catchTags({ A: () => c.just(value) }));
}

// matchFailure

declare const failure: Offline | HttpError | 'cancelled';
type(
  c.matchFailure(failure, {
    Offline: (e) => e.retryIn,
    HttpError: (e) => `${e.status}`,
    cancelled: () => null,
  }),
).toEqualTypeOf<number | string | null>();
type(c.matchFailure(failure, { Offline: () => 1, HttpError: () => 'a', cancelled: () => 'b' })).toEqualTypeOf<
  number | string
>();
export const level: 'warn' | 'error' = c.matchFailure(failure, {
  Offline: () => 'warn',
  HttpError: () => 'error',
  cancelled: () => 'warn',
});
export const action: { type: 'wait' | 'stop' } = c.matchFailure(
  failure,
  { Offline: () => ({ type: 'wait' }) },
  () => ({ type: 'stop' }),
);
type(
  c.matchFailure(
    failure,
    { Offline: (e) => e.retryIn },
    (e) => (type(e).toEqualTypeOf<HttpError | 'cancelled'>(), ''),
  ),
).toEqualTypeOf<number | string>();
declare const kind: { kind: 'a'; a: number } | { kind: 'b'; b: string };
type(c.matchFailure(kind, 'kind', { a: (e) => e.a, b: (e) => e.b })).toEqualTypeOf<number | string>();
type(c.matchFailure(kind, 'kind', { a: (e) => e.a }, (e) => e.b)).toEqualTypeOf<number | string>();
declare const http: HttpError;
type(c.matchFailure(http, 'status', { 404: (e) => e.status }, (e) => e.name)).toEqualTypeOf<
  number | string
>();
type(c.matchFailure(0 as unknown, { A: () => 0 }, (e) => (type(e).toBeUnknown(), 0))).toEqualTypeOf<number>();
// @ts-expect-error a tag is missing
c.matchFailure(failure, { Offline: () => 0, HttpError: () => 0 });
export const byKind: { level: 1 | 2 } = c.matchFailure(kind, 'kind', {
  a: () => ({ level: 1 }),
  b: () => ({ level: 2 }),
});
export const byStatus: 1 | 2 = c.matchFailure(http, 'status', { 404: () => 1 }, () => 2);
// @ts-expect-error a tag is missing
c.matchFailure(kind, 'kind', { a: () => 0 });
// @ts-expect-error the statuses cannot be listed
c.matchFailure(http, 'status', { 404: () => 0 });
// @ts-expect-error an unknown failure needs a function for the rest
c.matchFailure(0 as unknown, { A: () => 0 });
// @ts-expect-error null has no tag
c.matchFailure(failure as Offline | null, { Offline: () => 0 });
// @ts-expect-error the handler may be missing
c.matchFailure({} as A, some);
// @ts-expect-error no failure has this tag
c.matchFailure(failure, { Ofline: () => 0 }, String);
export const ignoring: (error: A) => void = (error) => c.matchFailure(error, { A: () => 1 });
type(c.just(failure).pipe(c.map((e) => c.matchFailure(e, { Offline: () => 1 }, String)))).toEqualTypeOf<
  Publisher<number | string, never>
>();
// @ts-expect-error the result is a number
export const text: string = c.matchFailure({} as A, { A: () => 1 });
export function explain<E>(error: E | Offline): string {
  return c.matchFailure(error, { Offline: () => 'offline' }, String);
}
