import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { Publisher, Result } from 'rxjs-combine';
import { A, B, C, either, numbers, plain, safe, strings } from './fixtures';

type State = { status: 'ready'; items: string[] } | { status: 'failed' };
declare const states: Publisher<State, A>;
declare const lists: Publisher<string[], A>;
declare const results: Publisher<Result<string, B>, A>;

type(safe.pipe(c.setFailureType<A>())).toEqualTypeOf<Publisher<number, A>>();
type(either.pipe(c.mapError((e) => (type(e).toEqualTypeOf<A | B>(), new C())))).toEqualTypeOf<
  Publisher<number, C>
>();
type(numbers.pipe(c.replaceError(0))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(c.replaceError('none'))).toEqualTypeOf<Publisher<number | string, never>>();
type(numbers.pipe(c.replaceError(null))).toEqualTypeOf<Publisher<number | null, never>>();
type(states.pipe(c.replaceError({ status: 'failed' }))).toEqualTypeOf<Publisher<State, never>>();
type(lists.pipe(c.replaceError([]))).toEqualTypeOf<Publisher<string[], never>>();
type(numbers.pipe(c.replaceErrorWith((e) => (type(e).toEqualTypeOf<A>(), e.message)))).toEqualTypeOf<
  Publisher<number | string, never>
>();
type(numbers.pipe(c.replaceErrorWith((e) => e.message.length))).toEqualTypeOf<Publisher<number, never>>();
type(states.pipe(c.replaceErrorWith((): State => ({ status: 'failed' })))).toEqualTypeOf<
  Publisher<State, never>
>();
type(numbers.pipe(c.ignoreFailure())).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(c.reportFailure())).toEqualTypeOf<Publisher<number, never>>();
type(plain.pipe(c.reportFailure())).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(c.reportFailure(console.error))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(c.reportFailure((e) => type(e).toEqualTypeOf<A>()))).toEqualTypeOf<
  Publisher<number, never>
>();
type(either.pipe(c.reportFailure((e: Error) => e.message))).toEqualTypeOf<Publisher<number, never>>();
type(safe.pipe(c.flatMap(() => strings.pipe(c.reportFailure())))).toEqualTypeOf<Publisher<string, never>>();
// @ts-expect-error the handler must take every failure
either.pipe(c.reportFailure((e: B) => e.status));
// @ts-expect-error the failure of a plain Observable may be anything
plain.pipe(c.reportFailure((e: A) => e.message));
type(numbers.pipe(c.assertNoFailure('why'))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(c.catchFailure((e) => (type(e).toEqualTypeOf<A>(), strings)))).toEqualTypeOf<
  Publisher<number | string, B>
>();
type(numbers.pipe(c.tryCatch(() => strings))).toEqualTypeOf<Publisher<number | string, unknown>>();
type(
  numbers.pipe(
    c.tryCatch(
      (e) => (type(e).toEqualTypeOf<A>(), strings),
      () => new C(),
    ),
  ),
).toEqualTypeOf<Publisher<number | string, B | C>>();
type(numbers.pipe(c.catchDefect((d) => (type(d).toEqualTypeOf<c.Defect>(), strings)))).toEqualTypeOf<
  Publisher<number | string, A | B>
>();
type(
  either.pipe(
    c.retry(1, {
      when: (e) => (type(e).toEqualTypeOf<A | B>(), true),
      delay: (e, attempt) => (type(e).toEqualTypeOf<A | B>(), attempt),
    }),
  ),
).toEqualTypeOf<Publisher<number, A | B>>();
type(either.pipe(c.retry(1, { delay: c.backoff({ initial: 1 }) }))).toEqualTypeOf<Publisher<number, A | B>>();
type(
  either.pipe(
    c.retry(1, { when: (e) => (type(e).toEqualTypeOf<A | B>(), true), delay: c.backoff({ initial: 1 }) }),
  ),
).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(c.toResult())).toEqualTypeOf<Publisher<Result<number, A>, never>>();
type(results.pipe(c.unwrapResult())).toEqualTypeOf<Publisher<string, A | B>>();
// @ts-expect-error the values are not Results
numbers.pipe(c.unwrapResult());
type(plain.pipe(c.narrowFailure((e): e is string => typeof e === 'string'))).toEqualTypeOf<
  Publisher<number, string>
>();
type(either.pipe(c.narrowFailure(c.instanceOf(B)))).toEqualTypeOf<Publisher<number, B>>();
type(
  numbers.pipe(c.preservingFailure(rx.map((n) => (type(n).toEqualTypeOf<number>(), `${n}`)))),
).toEqualTypeOf<Publisher<string, A>>();
type(numbers.pipe(c.preservingFailure(rx.take(1)))).toEqualTypeOf<Publisher<number, A>>();

// catchWhere removes what it is proved to catch in full, and nothing else.
declare const someName: string;
declare const eitherName: 'A' | 'B';
declare const eitherPattern: { name: 'A' } | { name: 'B' };
declare const optional: { name?: 'A' };
declare const indexed: Record<string, 'A'>;
declare const prefixed: `A${string}`;
declare const reasons: Publisher<number, 'offline' | 'refused'>;
type Both = Publisher<number, A | B>;
type(either.pipe(c.catchWhere({ name: 'B' }, (e) => (type(e).toEqualTypeOf<B>(), [e.status])))).toEqualTypeOf<
  Publisher<number, A>
>();
type(either.pipe(c.catchWhere({ name: 'A' }, () => c.fail(new C())))).toEqualTypeOf<
  Publisher<number, B | C>
>();
type(either.pipe(c.catchWhere(c.instanceOf(B), (e) => (type(e).toEqualTypeOf<B>(), [0])))).toEqualTypeOf<
  Publisher<number, A>
>();
type(
  either.pipe(
    c.catchWhere(
      (e): e is A => e.name === 'A',
      () => [0],
    ),
  ),
).toEqualTypeOf<Publisher<number, B>>();
type(reasons.pipe(c.catchWhere('offline', (e) => (type(e).toEqualTypeOf<'offline'>(), [0])))).toEqualTypeOf<
  Publisher<number, 'refused'>
>();
type(
  either.pipe(
    c.catchWhere(
      (e) => (type(e).toEqualTypeOf<A | B>(), e.message === ''),
      () => [0],
    ),
  ),
).toEqualTypeOf<Both>();
type(
  either.pipe(c.catchWhere({ status: 404 }, (e) => (type(e).toEqualTypeOf<B>(), [0]))),
).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere({ name: 'B', status: 404 }, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere({ name: someName }, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere({ name: eitherName }, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere({ name: prefixed }, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere(eitherPattern, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere(optional, () => [0]))).toEqualTypeOf<Both>();
type(either.pipe(c.catchWhere(indexed, () => [0]))).toEqualTypeOf<Both>();
type(reasons.pipe(c.catchWhere(someName, () => [0]))).toEqualTypeOf<typeof reasons>();
type(plain.pipe(c.catchWhere({ name: 'A' }, (e) => [e.name.length]))).toEqualTypeOf<
  Publisher<number, unknown>
>();
const storedCatch = c.catchWhere({ name: 'A' }, () => [0]);
type(either.pipe(storedCatch)).toEqualTypeOf<Publisher<number, B>>();
// @ts-expect-error the pattern matches an A
either.pipe(c.catchWhere({ name: 'A' }, (e: B) => [e.status]));

// A backoff does not hide the failure from `when`, wherever it stands.
const storedBackoff = c.backoff({ initial: 1 });
either.pipe(
  c.retry(1, { delay: c.backoff({ initial: 1 }), when: (e) => (type(e).toEqualTypeOf<A | B>(), true) }),
);
either.pipe(c.retry(1, { delay: storedBackoff, when: (e) => (type(e).toEqualTypeOf<A | B>(), true) }));
const slowly = c.retry(1, { delay: (e: B) => e.status });
type(strings.pipe(slowly)).toEqualTypeOf<Publisher<string, B>>();
// @ts-expect-error the delay cannot read an A
either.pipe(slowly);

// A literal that a callback returns stays a literal, and any other type is taken as it is.
type(numbers.pipe(c.mapError(() => 'offline'))).toEqualTypeOf<Publisher<number, 'offline'>>();
type(numbers.pipe(c.mapError((e) => e.name))).toEqualTypeOf<Publisher<number, 'A'>>();
type(numbers.pipe(c.timeout(1, { customError: () => 408 }))).toEqualTypeOf<Publisher<number, A | 408>>();
type(numbers.pipe(c.tryMap(String, () => 'bad'))).toEqualTypeOf<Publisher<string, A | 'bad'>>();
type(plain.pipe(c.mapError((e) => e))).toEqualTypeOf<Publisher<number, unknown>>();
type(plain.pipe(c.mapError(console.error))).toEqualTypeOf<Publisher<number, void>>();
type(
  plain.pipe(
    c.mapError((): never => {
      throw new A();
    }),
  ),
).toEqualTypeOf<Publisher<number, never>>();
export const wrapped = <F>(wrap: (e: A) => F): Publisher<number, F> => numbers.pipe(c.mapError(wrap));
