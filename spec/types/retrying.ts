import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import type { Publisher, RetryOptions } from 'rxjs-combine';
import { A, B, either, plain, safe } from './fixtures';
import type { C } from './fixtures';

declare const renewal: Publisher<string, C>;
const growing = c.backoff({ initial: 1 });

// retry

type(either.pipe(c.retry(1, { when: { name: 'A' } }))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry(1, { when: { name: 'B' }, delay: (e) => e.status }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
type(
  either.pipe(c.retry(1, { delay: (e) => (type(e).toEqualTypeOf<B>(), renewal), when: { status: 401 } })),
).toEqualTypeOf<Publisher<number, A | B | C>>();
type(either.pipe(c.retry(1, { when: 'again', delay: growing }))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry(1, { delay: () => renewal }))).toEqualTypeOf<Publisher<number, A | B | C>>();
type(
  either.pipe(
    c.retry(1, {
      when: (e) => (type(e).toEqualTypeOf<A | B>(), true),
      delay: (e, attempt) => (type(e).toEqualTypeOf<A | B>(), attempt > 1 ? renewal : 5),
    }),
  ),
).toEqualTypeOf<Publisher<number, A | B | C>>();
type(either.pipe(c.retry(1, { delay: () => c.empty() }))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry(1, { delay: (_, n) => (n ? c.never() : c.fail('no')) }))).toEqualTypeOf<
  Publisher<number, A | B | 'no'>
>();
type(either.pipe(c.retry(1, { delay: () => plain }))).toEqualTypeOf<Publisher<number, unknown>>();
type(either.pipe(c.retry(1, { delay: async () => {} }))).toEqualTypeOf<Publisher<number, unknown>>();
type(either.pipe(c.retry(1, { delay: () => JSON.parse('1') }))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry(1, { delay: (e) => JSON.parse(e.message) }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
const renewing = c.retry(1, { when: { name: 'A' }, delay: () => renewal });
type(either.pipe(renewing)).toEqualTypeOf<Publisher<number, A | B | C>>();
// @ts-expect-error a string is not a time
either.pipe(c.retry(1, { delay: () => '5' }));
// @ts-expect-error a stream must come from a function
either.pipe(c.retry(1, { delay: renewal }));
// @ts-expect-error it reads as a switch
either.pipe(c.retry(1, { when: true }));
// @ts-expect-error a class is no pattern
either.pipe(c.retry(1, { when: A }));

// Stored options can still be read as functions, and add no failure.
declare const stored: RetryOptions<A | B>;
stored.when?.(new A(), 1);
type(either.pipe(c.retry(1, stored))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry<A | B>(1, { delay: (e) => e.name.length }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
const storedPattern: RetryOptions<A | B, A | B, typeof renewal, { name: 'A' }> = {
  when: { name: 'A' },
  delay: () => renewal,
};
type(either.pipe(c.retry(1, storedPattern))).toEqualTypeOf<Publisher<number, A | B | C>>();
export function after<T, E, N extends number>(source: Publisher<T, E>, ms: N): Publisher<T, E> {
  return source.pipe(c.retry(1, { delay: () => ms }));
}
export function renewed<T, E>(source: Publisher<T, E>): Publisher<T, E | C> {
  return source.pipe(c.retry(1, { when: { name: 'A' }, delay: () => renewal }));
}
export function waiting<T, E, F>(source: Publisher<T, E>, ready: Publisher<void, F>): Publisher<T, E | F> {
  return source.pipe(c.retry(1, { delay: () => ready }));
}

// retryForever

type(either.pipe(c.retryForever({ delay: 1 }))).toEqualTypeOf<Publisher<number, never>>();
type(plain.pipe(c.retryForever({ delay: growing }))).toEqualTypeOf<Publisher<number, never>>();
type(either.pipe(c.retryForever({ delay: () => renewal }))).toEqualTypeOf<Publisher<number, C>>();
type(either.pipe(c.retryForever({ delay: () => c.never() }))).toEqualTypeOf<Publisher<number, never>>();
type(either.pipe(c.retryForever({ delay: (e) => (e.name === 'A' ? safe : c.fail(e)) }))).toEqualTypeOf<
  Publisher<number, B>
>();
type(
  either.pipe(
    c.retryForever({ delay: growing, emit: (e) => (type(e).toEqualTypeOf<A | B>(), 'reconnecting') }),
  ),
).toEqualTypeOf<Publisher<number | 'reconnecting', never>>();
type(
  either.pipe(c.retryForever({ delay: 1, emit: (_, attempt) => ({ status: 'waiting', attempt }) })),
).toExtend<Publisher<number | { status: 'waiting'; attempt: number }, never>>();

export const cleared: Publisher<number | string[] | { status: 'waiting'; rows: string[] }, never> =
  either.pipe(
    c.retryForever({ delay: 1, emit: (_, attempt) => (attempt ? [] : { status: 'waiting', rows: [] }) }),
  );

// A pattern removes what it would in catchWhere.
type(
  either.pipe(
    c.retryForever({
      when: { name: 'B' },
      delay: growing,
      emit: (e) => (type(e).toEqualTypeOf<B>(), null),
    }),
  ),
).toEqualTypeOf<Publisher<number | null, A>>();
type(either.pipe(c.retryForever({ delay: (e) => e.status, when: { status: 503 } }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
type(c.fail('a' as 'a' | 'b').pipe(c.retryForever({ when: 'a', delay: 1 }))).toEqualTypeOf<
  Publisher<never, 'b'>
>();
type(c.fail('a' as 'a' | 'b').pipe(c.retryForever({ when: 'a' as 'a' | 'b', delay: 1 }))).toEqualTypeOf<
  Publisher<never, 'a' | 'b'>
>();
type(plain.pipe(c.retryForever({ when: { name: 'A' }, delay: 1 }))).toEqualTypeOf<
  Publisher<number, unknown>
>();

// So does a function, wherever it stands among the options.
type(either.pipe(c.retryForever({ delay: (e) => e.status, when: c.instanceOf(B) }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(
  either.pipe(c.retryForever({ when: (e): e is B => e.name === 'B', delay: (e) => e.status })),
).toEqualTypeOf<Publisher<number, A>>();
type(
  either.pipe(c.retryForever({ delay: (e) => e.name.length, when: (e): e is B => e.name === 'B' })),
).toEqualTypeOf<Publisher<number, A>>();
type(
  either.pipe(
    c.retryForever({
      when: (e, attempt) => (type(e).toEqualTypeOf<A | B>(), attempt < 5),
      delay: (e) => (type(e).toEqualTypeOf<A | B>(), renewal),
    }),
  ),
).toEqualTypeOf<Publisher<number, A | B | C>>();
type(either.pipe(c.retryForever({ when: (e: unknown) => !!e, delay: (e) => e.name.length }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
type(either.pipe(c.retryForever({ when: c.instanceOf(TypeError), delay: 1 }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
declare const isAOrIsB: ((e: unknown) => e is A) | ((e: unknown) => e is B);
type(either.pipe(c.retryForever({ when: isAOrIsB, delay: 1 }))).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retryForever({ when: JSON.parse('1'), delay: 1 }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
declare const maybeIsB: ((e: unknown) => e is B) | undefined;
either.pipe(c.retryForever({ when: maybeIsB, delay: (e) => (type(e).toEqualTypeOf<A | B>(), 1) }));

const persistent = c.retryForever({ when: (e: A | B): e is A => e.name === 'A', delay: growing });
type(either.pipe(persistent)).toEqualTypeOf<Publisher<number, B>>();
export function reconnecting<T, E>(source: Publisher<T, E>): Publisher<T | 'reconnecting', never> {
  return source.pipe(c.retryForever({ delay: growing, emit: () => 'reconnecting' }));
}
export const declared: Publisher<number | string, A> = either.pipe(
  c.retryForever({ when: { name: 'B' }, delay: 1 }),
);
// @ts-expect-error delay is required
either.pipe(c.retryForever({}));
// @ts-expect-error there is no such option
either.pipe(c.retryForever({ delay: 1, count: 3 }));
// @ts-expect-error the delay cannot read an A
either.pipe(c.retryForever({ delay: (e: B) => e.status }));
// @ts-expect-error the predicate cannot read an A
either.pipe(c.retryForever({ when: (e: B) => e.status > 0, delay: 1 }));
