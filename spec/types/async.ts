import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import type { DataTaskOutput, DecodingError, HttpError, Publisher, UrlError } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import type { MarblePublisher } from 'rxjs-combine/testing';
import * as v from 'valibot';
import { z } from 'zod';
import { A, B, numbers, plain, strings } from './fixtures';

function* length(): Generator<c.Wait<B>, number> {
  return (yield* c.wait(strings)).length;
}
type(
  c.task(function* () {
    const n = yield* c.wait(numbers);
    type(n).toEqualTypeOf<number>();
    if (n < 0) yield* c.wait(c.fail({ kind: 'negative' }));
    return [n, yield* length()];
  }),
).toEqualTypeOf<Publisher<number[], A | B | { readonly kind: 'negative' }>>();
type(
  c.task(function* () {
    return yield* c.wait(plain);
  }),
).toEqualTypeOf<Publisher<number, unknown>>();
type(
  c.task(function* () {
    yield* c.wait(numbers.pipe(c.toResult()));
  }),
).toEqualTypeOf<Publisher<void, never>>();
// @ts-expect-error only `yield* wait()` may yield
c.task(function* () {
  yield numbers;
});
// @ts-expect-error the generator is synchronous
c.task(async function* () {
  yield* c.wait(numbers);
});

type(c.fromPromise(async (signal) => signal.aborted)).toEqualTypeOf<Publisher<boolean, unknown>>();
type(
  c.fromPromise(
    async () => 1,
    (e) => (type(e).toEqualTypeOf<unknown>(), new A()),
  ),
).toEqualTypeOf<Publisher<number, A>>();
type(c.firstValue(numbers)).toEqualTypeOf<Promise<number>>();
type(c.firstValue(plain)).toEqualTypeOf<Promise<number>>();
type(c.firstResult(numbers)).toEqualTypeOf<Promise<c.Result<number, A | c.NoOutputError>>>();
type(c.values(numbers)).toEqualTypeOf<AsyncIterable<number>>();

const request = c.dataTask('/', { method: 'POST', maxBytes: 1 });
type(request).toEqualTypeOf<Publisher<DataTaskOutput, UrlError>>();
type(request.pipe(c.validateStatus((status) => (type(status).toEqualTypeOf<number>(), true)))).toEqualTypeOf<
  Publisher<DataTaskOutput, UrlError | HttpError>
>();
type(request.pipe(c.decode(z.object({ id: z.string().transform(Number) })))).toEqualTypeOf<
  Publisher<{ id: number }, UrlError | DecodingError>
>();
type(
  request.pipe(
    c.map(({ data }) => data),
    c.decode(v.array(v.number())),
  ),
).toEqualTypeOf<Publisher<number[], UrlError | DecodingError>>();
type(
  strings.pipe(
    c.decode(
      v.pipeAsync(
        v.string(),
        v.transformAsync(async (s) => s.length),
      ),
    ),
  ),
).toEqualTypeOf<Publisher<number, B | DecodingError>>();
type(strings.pipe(c.decode((json) => (type(json).toEqualTypeOf<unknown>(), Number(json))))).toEqualTypeOf<
  Publisher<number, B | DecodingError>
>();
type(numbers.pipe(c.encode())).toEqualTypeOf<Publisher<string, A | c.EncodingError>>();
// @ts-expect-error numbers are neither text nor bytes
numbers.pipe(c.decode(z.number()));
// @ts-expect-error numbers are not responses
numbers.pipe(c.validateStatus());

runMarbles(({ cold, hot, expectPublisher }) => {
  type(cold('a|')).toEqualTypeOf<MarblePublisher<string, never>>();
  type(cold('a#')).toEqualTypeOf<MarblePublisher<string, 'error'>>();
  type(cold('a|', { a: 1 })).toEqualTypeOf<MarblePublisher<number, never>>();
  type(hot('a#', { a: 1 }, new A())).toEqualTypeOf<MarblePublisher<number, A>>();
  type(cold('a#', { a: 1 }, 0)).toEqualTypeOf<MarblePublisher<number, 0>>();
  type(cold('a#', { a: 1 }, new c.Defect('bug'))).toEqualTypeOf<MarblePublisher<number, never>>();
  type(cold<number, A>('a|', { a: 1 })).toEqualTypeOf<MarblePublisher<number, A>>();
  expectPublisher(numbers).toBe('a#', { a: 1 }, new A());
  expectPublisher(numbers).toBe('#', {}, new c.Defect('bug'));
  // @ts-expect-error a value of the wrong type
  expectPublisher(numbers).toBe('a', { a: '1' });
  // @ts-expect-error a failure of the wrong type
  expectPublisher(numbers).toBe('#', {}, new B());
  // @ts-expect-error it cannot fail
  expectPublisher(c.just(1)).toBe('#', {}, 'offline');
});
