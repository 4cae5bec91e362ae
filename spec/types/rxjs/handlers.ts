import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { Defect, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, either, numbers, plain, safe, strings } from '../fixtures';

type(either.pipe(t.catchError((e) => (type(e).toEqualTypeOf<A | B | Defect>(), t.of(0))))).toEqualTypeOf<
  Publisher<number, never>
>();
type(plain.pipe(t.catchError((e) => (type(e).toEqualTypeOf<unknown>(), strings)))).toEqualTypeOf<
  Publisher<number | string, B>
>();
type(numbers.pipe(t.catchError((e) => t.throwError(() => e)))).toEqualTypeOf<Publisher<number, A>>();
type(either.pipe(t.catchError((e) => (e instanceof A ? t.EMPTY : t.throwError(() => e))))).toEqualTypeOf<
  Publisher<number, B>
>();
type(plain.pipe(t.catchError((e) => t.throwError(() => e)))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.catchError((_, caught) => caught))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.catchError((e: Error) => [e.message]))).toEqualTypeOf<
  Publisher<number | string, never>
>();
type(numbers.pipe(t.tap({ error: (e) => type(e).toEqualTypeOf<A | Defect>() }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(t.tap({ error: console.error }))).toEqualTypeOf<Publisher<number, A>>();
type(
  numbers.pipe(t.retry({ delay: (e) => (type(e).toEqualTypeOf<A | Defect>(), t.throwError(() => e)) })),
).toEqualTypeOf<Publisher<number, A>>();
type(
  numbers.pipe(t.share({ resetOnError: (e) => (type(e).toEqualTypeOf<A | Defect>(), strings) })),
).toEqualTypeOf<Publisher<number, A>>();
const logged = t.tap<number>({ error: console.error });
type(numbers.pipe(logged)).toEqualTypeOf<Publisher<number, A>>();
export const rethrown = <T, E>(source: Publisher<T, E>): Publisher<T, E> =>
  source.pipe(t.catchError((e) => t.throwError(() => e)));

// @ts-expect-error a Defect arrives too
numbers.pipe(t.catchError((e: A) => [e.name]));
// @ts-expect-error the failure is unknown
plain.pipe(t.catchError((e: Error) => [e.name]));
// @ts-expect-error the same for tap
numbers.pipe(t.tap({ error: (e: A) => e.name }));
// @ts-expect-error and for retry
plain.pipe(t.retry({ delay: (e: B) => t.timer(e.status) }));

// RxJS's errors stay distinct, and the two entry points mix.
const strict = numbers.pipe(t.single(Boolean), t.timeout(1));
const zero = () => [0];
type Rest = A | t.SequenceError | t.NotFoundError | t.TimeoutError;
type(strict.pipe(c.catchWhere(c.instanceOf(t.EmptyError), zero))).toEqualTypeOf<Publisher<number, Rest>>();
type(strict.pipe(c.catchWhere(c.instanceOf(rx.EmptyError), zero))).toEqualTypeOf<Publisher<number, Rest>>();
type(strict.pipe(c.catchWhere({ name: 'EmptyError' }, zero))).toEqualTypeOf<Publisher<number, Rest>>();
type(safe.pipe(t.first(), t.timeout(1), c.catchWhere(c.instanceOf(t.TimeoutError), zero))).toEqualTypeOf<
  Publisher<number, t.EmptyError>
>();
type(
  t.of('1').pipe(
    c.tryMap(BigInt, () => new A()),
    t.switchMap(() => strings),
    c.retry(1),
    t.shareReplay(1),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
export const asStock: rx.EmptyError = new t.EmptyError();
