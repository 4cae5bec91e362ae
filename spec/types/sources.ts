import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { Result } from 'rxjs-combine';
import type { Future, NoOutputError, Publisher } from 'rxjs-combine';
import { A, B, either, numbers, plain, safe, strings } from './fixtures';

declare const result: Result<number, A>;
declare const other: Result<string, B>;

type(c.success(1)).toEqualTypeOf<Result<number, never>>();
type(c.success()).toEqualTypeOf<Result<void, never>>();
type(c.failure('x')).toEqualTypeOf<Result<never, 'x'>>();
type(Result.map(result, (n) => (type(n).toEqualTypeOf<number>(), `${n}`))).toEqualTypeOf<Result<string, A>>();
type(Result.map(c.success(1), String)).toEqualTypeOf<Result<string, never>>();
type(Result.mapError(result, (e) => ({ cause: e }))).toEqualTypeOf<Result<number, { readonly cause: A }>>();
type(Result.flatMap(result, () => other)).toEqualTypeOf<Result<string, A | B>>();
type(Result.flatMap(result, (n) => (n ? c.success('s') : c.failure('x')))).toEqualTypeOf<
  Result<string, A | 'x'>
>();
type(Result.flatMapError(result, () => other)).toEqualTypeOf<Result<number | string, B>>();
type(Result.get(result)).toEqualTypeOf<number>();
type(Result.catching(() => Date.now())).toEqualTypeOf<Result<number, unknown>>();
type(
  Result.catching(
    () => Date.now(),
    () => new A(),
  ),
).toEqualTypeOf<Result<number, A>>();

type(c.just(1)).toEqualTypeOf<Publisher<number, never>>();
type(c.fail(new A())).toEqualTypeOf<Publisher<never, A>>();
type(c.empty()).toEqualTypeOf<Publisher<never, never>>();
type(c.never<number>()).toEqualTypeOf<Publisher<number, never>>();
type(c.sequence(new Set([1]))).toEqualTypeOf<Publisher<number, never>>();
type(c.fromResult(result)).toEqualTypeOf<Publisher<number, A>>();
type(c.fromResult(c.success(1))).toEqualTypeOf<Publisher<number, never>>();
type(c.fromResult(Date.now() ? c.success(1) : c.failure('x'))).toEqualTypeOf<Publisher<number, 'x'>>();
type(c.fromResult({ ok: true, value: 1 })).toEqualTypeOf<Publisher<number, never>>();
type(c.fromOptional([1].at(0))).toEqualTypeOf<Publisher<number, never>>();
type(c.record([1])).toEqualTypeOf<Publisher<number, never>>();
type(c.record([1], c.success())).toEqualTypeOf<Publisher<number, never>>();
type(c.record([1], c.failure('x'))).toEqualTypeOf<Publisher<number, 'x'>>();
type(c.interval(1)).toEqualTypeOf<Publisher<number, never>>();

// Each kind of Source.
type(c.deferred(() => numbers)).toEqualTypeOf<Publisher<number, A>>();
type(c.deferred(() => plain)).toEqualTypeOf<Publisher<number, unknown>>();
type(c.deferred(() => result)).toEqualTypeOf<Publisher<number, A>>();
type(c.deferred(() => [1])).toEqualTypeOf<Publisher<number, never>>();
type(c.deferred(() => [])).toEqualTypeOf<Publisher<never, never>>();
type(c.deferred(async () => 1)).toEqualTypeOf<Publisher<number, unknown>>();
type(c.deferred(() => new Set([1]))).toEqualTypeOf<Publisher<number, unknown>>();
type(c.deferred(() => rx.EMPTY)).toEqualTypeOf<Publisher<never, unknown>>();
type(c.deferred(() => (Date.now() ? numbers : strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(c.deferred(() => (Date.now() ? numbers : plain))).toEqualTypeOf<Publisher<number, unknown>>();
type(c.deferred(() => (Date.now() ? numbers : other))).toEqualTypeOf<Publisher<number | string, A | B>>();
// @ts-expect-error a number is no Source
c.deferred(() => 1);

type(c.create<number>((subscriber) => subscriber.next(1))).toEqualTypeOf<Publisher<number, never>>();
// @ts-expect-error it cannot fail with a B
c.create<number, A>((subscriber) => subscriber.error(new B()));
type(
  c.future<number, A>((resolve, reject) => {
    type(resolve).toEqualTypeOf<(value: number) => void>();
    type(reject).toEqualTypeOf<(failure: A) => void>();
  }),
).toEqualTypeOf<Future<number, A>>();
type(c.future<void>((resolve) => resolve())).toEqualTypeOf<Future<void, never>>();
type(c.deferredFuture<number, A>((_, __, signal) => type(signal).toEqualTypeOf<AbortSignal>())).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.asFuture())).toEqualTypeOf<Future<number, A | NoOutputError>>();
// @ts-expect-error a mapped Future is no longer one
export const mapped: Future<string, never> = c.future<number>(rx.noop).pipe(c.map(String));

const subject = c.passthroughSubject<number, A>();
const current = c.currentValueSubject<number, A>(0);
export const real: [rx.Subject<number>, rx.BehaviorSubject<number>, Publisher<number, A>] = [
  subject,
  current,
  current,
];
type(subject.pipe(c.map(String))).toEqualTypeOf<Publisher<string, A>>();
type(current.asObservable()).toEqualTypeOf<Publisher<number, A>>();
type(current.value).toEqualTypeOf<number>();
type(c.currentValueSubject(0)).toEqualTypeOf<c.CurrentValueSubject<number, never>>();
// @ts-expect-error it cannot fail with a B
subject.error(new B());
// @ts-expect-error it cannot fail
c.currentValueSubject(0).error(new A());
// @ts-expect-error a wider subject could be sent a B
export const wider: c.PassthroughSubject<number, A | B> = subject;

type(c.sink(safe, (n) => type(n).toEqualTypeOf<number>())).toEqualTypeOf<rx.Subscription>();
c.sink(safe, { complete: rx.noop }, { signal: new AbortController().signal });
c.sink(either, {
  next: (n) => type(n).toEqualTypeOf<number>(),
  error: (e) => type(e).toEqualTypeOf<A | B>(),
  defect: (d) => type(d).toEqualTypeOf<c.Defect>(),
});
c.sink(plain, {
  next: (n) => type(n).toEqualTypeOf<number>(),
  error: (e) => type(e).toEqualTypeOf<unknown>(),
});
// @ts-expect-error no error handler
c.sink(numbers, { next: rx.noop });
// @ts-expect-error a bare function handles no failure
c.sink(numbers, rx.noop);
// @ts-expect-error an Observable may fail
c.sink(plain, rx.noop);
// @ts-expect-error B is dropped
c.sink(either, { error: (e: A) => e.name });
// @ts-expect-error B is dropped by a method too
c.sink(either, {
  error(e: A) {
    return e.name;
  },
});
// @ts-expect-error the failure is unknown
c.sink(plain, { error: (e: A) => e.name });

export class Label {
  text = '';
  size: number | undefined;
  subscription = c.assign(safe, this, 'size');
}
// @ts-expect-error it can fail
c.assign(numbers, new Label(), 'size');
// @ts-expect-error text is a string
c.assign(safe, new Label(), 'text');
// @ts-expect-error no such key
c.assign(safe, new Label(), 'width');
