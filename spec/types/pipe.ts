import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { FailureOf, OutputOf, Publisher, PublisherOperator } from 'rxjs-combine';
import { A, B, either, numbers, plain, safe, strings } from './fixtures';

// Every Observable is a Publisher whose failure is unknown, and every Publisher is an Observable.
export const asPublisher: Publisher<number> = plain;
export const asObservable: rx.Observable<number> = numbers;
export const widened: Publisher<number | string, A | B> = numbers;
// @ts-expect-error an Observable may fail with anything
export const lie: Publisher<number, A> = plain;
// @ts-expect-error B is dropped
export const dropped: Publisher<number, A> = either;

type(plain.pipe(c.map((n) => (type(n).toEqualTypeOf<number>(), `${n}`)))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(plain.pipe(c.mapError((e) => (type(e).toEqualTypeOf<unknown>(), new A())))).toEqualTypeOf<
  Publisher<number, A>
>();
type(new rx.Subject<number>().pipe(c.replaceError(0))).toEqualTypeOf<Publisher<number, never>>();
type(new rx.BehaviorSubject('').pipe(c.filter((s) => s.length > 0))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(numbers.pipe()).toEqualTypeOf<Publisher<number, A>>();

// @ts-expect-error an annotated handler on an unknown failure
plain.pipe(c.mapError((e: A) => e.name));
// @ts-expect-error the same on a Subject
new rx.Subject<number>().pipe(c.catchFailure((e: A) => [e.name]));
numbers.pipe(
  rx.take(1),
  // @ts-expect-error the same after a stock operator
  c.mapError((e: A) => e.name),
);
// @ts-expect-error a dropped member of a union
either.pipe(c.mapError((e: A) => e.name));
// @ts-expect-error a dropped member, in an option
either.pipe(c.retry(1, { when: (e: B) => e.status > 0 }));
// @ts-expect-error it can fail
numbers.pipe(c.setFailureType<A | B>());
// @ts-expect-error it may fail
plain.pipe(c.setFailureType<A>());
// @ts-expect-error the declared type cannot choose the failure of a try operator
export const chosen: Publisher<number, A> = numbers.pipe(c.tryMap((n) => n));
// @ts-expect-error an operator returns an Observable
plain.pipe(() => 5);

// The types come from `pipe` itself, and not from the object on which it is called.
declare const onlyPipe: Pick<typeof numbers, 'pipe'>;
type(onlyPipe.pipe(c.map((n) => n.toFixed()))).toEqualTypeOf<Publisher<string, A>>();
// @ts-expect-error the values are numbers
export const otherPipe: Pick<rx.Observable<string>, 'pipe'> = numbers;

// Stock operators before, between and after ours.
type(
  plain.pipe(
    rx.map((n) => `${n}`),
    c.narrowFailure(c.instanceOf(A)),
  ),
).toEqualTypeOf<Publisher<string, A>>();
type(
  numbers.pipe(
    c.map(String),
    rx.map((s) => s.length),
    c.map((n) => n > 0),
  ),
).toEqualTypeOf<Publisher<boolean, unknown>>();
type(numbers.pipe(c.map(String), rx.take(1))).toEqualTypeOf<rx.Observable<string>>();

// Stock functions take Publishers.
type(rx.firstValueFrom(numbers)).toEqualTypeOf<Promise<number>>();
type(rx.forkJoin([numbers, strings])).toEqualTypeOf<rx.Observable<[number, string]>>();
type(plain.pipe(rx.switchMap(() => strings))).toEqualTypeOf<rx.Observable<string>>();
type(
  rx.combineLatest([c.currentValueSubject(0), c.future<string>(rx.noop), numbers.pipe(c.makeConnectable())]),
).toEqualTypeOf<rx.Observable<[number, string, number]>>();
type(rx.forkJoin({ numbers, plain })).toEqualTypeOf<rx.Observable<{ numbers: number; plain: number }>>();
type(rx.from(c.passthroughSubject<string, A>())).toEqualTypeOf<rx.Observable<string>>();

// RxJS's standalone pipe.
const composed = rx.pipe(
  c.map((n: number) => `${n}`),
  c.filter((s) => s.length > 0),
  c.retry(1),
);
type(numbers.pipe(composed)).toEqualTypeOf<Publisher<string, A>>();
type(safe.pipe(composed)).toEqualTypeOf<Publisher<string, never>>();
type(
  numbers.pipe(
    rx.pipe(
      c.map((n) => n > 0),
      c.mapError((e) => [e]),
    ),
  ),
).toEqualTypeOf<Publisher<boolean, readonly [A]>>();

// Operators in variables.
const double = c.map((n: number) => n * 2);
const again = c.retry(2);
const explain = c.mapError((e: Error) => e.message);
const zero = c.replaceError(0);
const wide = c.filter((value: unknown) => Boolean(value));
const patient = c.retry(2, { when: (e: Error) => e.message === '' });
type(numbers.pipe(double, again, wide, patient)).toEqualTypeOf<Publisher<number, A>>();
type(plain.pipe(double, again, wide)).toEqualTypeOf<Publisher<number, unknown>>();
type(strings.pipe(again, explain)).toEqualTypeOf<Publisher<string, string>>();
type(strings.pipe(zero)).toEqualTypeOf<Publisher<string | number, never>>();
type(double(either)).toEqualTypeOf<Publisher<number, A | B>>();
export const asStock: rx.OperatorFunction<number, number> = double;
// @ts-expect-error the values are strings
strings.pipe(double);

// Generic functions.
export function resilient<T, E>(source: Publisher<T, E>, fallback: T): Publisher<T, never> {
  c.sink(source, { error: (e): E => e });
  return source.pipe(
    c.retry(2),
    c.filter((value) => value !== fallback),
    c.replaceError(fallback),
  );
}
export function chain<T, E, R, F>(
  source: Publisher<T, E>,
  next: (value: T) => Publisher<R, F>,
): Publisher<R, E | F> {
  return source.pipe(c.flatMap(next), c.toResult(), c.unwrapResult());
}
export function labelled<T, E>(label: string): PublisherOperator<T, E, T, { label: string; cause: E }> {
  return (source) => source.pipe(c.mapError((cause) => ({ label, cause })));
}
type(resilient(plain, 0)).toEqualTypeOf<Publisher<number, never>>();
type(chain(plain, () => strings)).toEqualTypeOf<Publisher<string, unknown>>();
type(chain(c.currentValueSubject<number, A>(0), () => strings)).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(labelled('x'))).toEqualTypeOf<Publisher<number, { label: string; cause: A }>>();
type(plain.pipe(labelled('x'))).toEqualTypeOf<Publisher<number, { label: string; cause: unknown }>>();

// Object-literal failures keep their literal types.
type Offline = { readonly kind: 'offline' };
type(c.fail({ kind: 'offline' })).toEqualTypeOf<Publisher<never, Offline>>();
type(numbers.pipe(c.mapError(() => ({ kind: 'offline' })))).toEqualTypeOf<Publisher<number, Offline>>();
type(safe.pipe(c.tryMap(String, () => ({ kind: 'offline' })))).toEqualTypeOf<Publisher<string, Offline>>();
type(safe.pipe(c.flatMap((n) => (n ? c.just(n) : c.fail({ kind: 'offline' }))))).toEqualTypeOf<
  Publisher<number, Offline>
>();

// Twenty operators, from each kind of start, and the lengths around a change of overload.
const s = c.map((n: number) => `${n}`);
const n = c.map((text: string) => text.length);
type(
  numbers.pipe(
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    c.map((x) => x > 0),
    c.mapError((e) => [e]),
  ),
).toEqualTypeOf<Publisher<boolean, readonly [A]>>();
type(
  plain.pipe(
    c.mapError(() => new B()),
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    c.map((x) => x.length),
    c.mapError((e) => e.status),
  ),
).toEqualTypeOf<Publisher<number, number>>();
type(plain.pipe(c.ignoreFailure(), s, n, s, n, s, n, s, n)).toEqualTypeOf<Publisher<number, never>>();
type(plain.pipe(c.ignoreFailure(), s, n, s, n, s, n, s, n, s)).toEqualTypeOf<Publisher<string, never>>();
type(
  plain.pipe(
    c.ignoreFailure(),
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    n,
    s,
    c.map((x) => [x]),
  ),
).toEqualTypeOf<Publisher<string[], never>>();
type(numbers.pipe(s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s)).toEqualTypeOf<
  rx.Observable<unknown>
>();
// @ts-expect-error a lie late in a long pipe
plain.pipe(s, n, s, n, s, n, s, n, s, n, s, n, explain);

type<OutputOf<typeof either>>().toEqualTypeOf<number>();
type<FailureOf<typeof either>>().toEqualTypeOf<A | B>();
type<FailureOf<typeof plain>>().toEqualTypeOf<unknown>();

// A declared type cannot choose the result of a long pipe.
// @ts-expect-error it can still fail
export const longLie: Publisher<number, never> = numbers.pipe(s, n, s, n, s, n, s, n, s, n);
// @ts-expect-error it may still fail
export const longPlainLie: Publisher<number, never> = plain.pipe(s, n, s, n, s, n, s, n, s, n, s, n);
export const longTruth: Publisher<number, A> = numbers.pipe(s, n, s, n, s, n, s, n, s, n);
