import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import type { Publisher, TypedOperator } from 'rxjs-combine/rxjs';
import { either, mixed, numbers, plain, safe } from './fixtures';
import type { A, B } from './fixtures';

// Each body is one that RxJS's own OperatorFunction or MonoTypeOperatorFunction takes.
const settled =
  <T>(): TypedOperator<T> =>
  (source) =>
    source.pipe(t.debounceTime(1), t.distinctUntilChanged());
const lengths: TypedOperator<string, number> = t.map((text) => text.length);
const piped = <T>(): TypedOperator<T> => t.pipe(t.take(1), t.tap(console.log));
function logged<T>(label: string): TypedOperator<T> {
  return t.tap((value) => console.log(label, value));
}
function present<T>(): TypedOperator<T | null, T> {
  return (source) => source.pipe(t.filter((value): value is T => value !== null));
}
function positive(): TypedOperator<number, number, 'negative'> {
  return (source) => source.pipe(t.mergeMap((n) => (n < 0 ? t.fail('negative') : t.of(n))));
}

// An operator may be returned as it is, also one whose callbacks read the failure.
export function returned<T>(): TypedOperator<T>[] {
  return [
    t.tap({ next: console.log, error: (e) => console.log(e) }),
    t.catchError(() => t.EMPTY),
    t.catchError((e) => t.throwError(() => e)),
    t.retry(2),
    t.retry({ count: 2, delay: () => t.timer(1) }),
    t.filter((value) => value !== null),
    t.finalize(console.log),
    t.shareReplay(1),
    t.takeUntil(t.timer(1)),
    t.switchMap((value) => t.of(value)),
    t.pipe(
      t.tap(console.log),
      t.catchError(() => t.EMPTY),
    ),
    t.handleEvents({ error: console.log }),
    t.catchWhere({ name: 'A' }, () => t.EMPTY),
    t.catchFailure((e) => t.fail(e)),
    t.retryForever({ when: { name: 'A' }, delay: 1 }),
    t.retryForever({ delay: 1 }),
    c.retry(1, { when: (e) => e !== null }),
    c.filter((value) => value !== null),
  ];
}
type<TypedOperator<1, 2, 3>>().toEqualTypeOf<<E>(source: Publisher<1, E>) => Publisher<2, E | 3>>();

type(either.pipe(settled(), logged(''), piped())).toEqualTypeOf<Publisher<number, A | B>>();
type(safe.pipe(t.map(String), lengths)).toEqualTypeOf<Publisher<number, never>>();
type(plain.pipe(settled())).toEqualTypeOf<Publisher<number, unknown>>();
type(
  numbers.pipe(
    t.map((n) => n || null),
    present(),
  ),
).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(positive(), positive())).toEqualTypeOf<Publisher<number, A | 'negative'>>();
type(positive()(numbers)).toEqualTypeOf<Publisher<number, A | 'negative'>>();
export function twice<E>(source: Publisher<number, E | 'negative'>): Publisher<number, E | 'negative'> {
  return source.pipe(positive());
}

// It still fits where RxJS's types are asked for.
export const stock: rx.OperatorFunction<string, number> = lengths;
export const same: rx.MonoTypeOperatorFunction<number> = settled();
type(rx.of('a').pipe(lengths, rx.take(1))).toEqualTypeOf<rx.Observable<number>>();

// @ts-expect-error it takes only numbers
mixed.pipe(positive());
// @ts-expect-error it adds a failure that it does not declare
export const undeclared: TypedOperator<number> = (source) => source.pipe(t.timeout(1));
// @ts-expect-error a stock operator loses the failure type
export const lost: TypedOperator<number> = (source) => source.pipe(rx.take(1));
