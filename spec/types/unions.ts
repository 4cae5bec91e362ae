// `pipe` and `sink` on a union of streams.
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, numbers, plain, safe, strings } from './fixtures';

declare const ok: boolean;
const attempt = ok ? c.just(1) : c.fail('x');
const both = ok ? numbers : strings;
declare const partly: Publisher<number, A> | rx.Observable<number>;

type(both.pipe()).toEqualTypeOf<Publisher<number, A> | Publisher<string, B>>();
type(partly.pipe()).toEqualTypeOf<rx.Observable<number>>();
type(attempt.pipe(c.map((n) => n.toFixed()))).toEqualTypeOf<Publisher<string, 'x'>>();
type(attempt.pipe(rx.map((n) => n.toFixed()))).toEqualTypeOf<rx.Observable<string>>();
type(
  both.pipe(
    t.take(1),
    c.mapError((e) => e),
  ),
).toEqualTypeOf<Publisher<number | string, A | B>>();
type(partly.pipe(t.take(1))).toEqualTypeOf<Publisher<number, unknown>>();
type((ok ? t.of(1) : rx.EMPTY).pipe(t.map((n) => n.toFixed()))).toEqualTypeOf<Publisher<string, unknown>>();
type((ok ? t.of([]) : plain.pipe(rx.toArray())).pipe(t.take(1))).toEqualTypeOf<
  Publisher<number[], unknown>
>();
type((ok ? t.of(1) : t.throwError(() => new A())).pipe(t.catchError(() => t.EMPTY))).toEqualTypeOf<
  Publisher<number, never>
>();
export const generic = <T, E>(source: Publisher<T, E>): Publisher<T, E | 'x'> =>
  (ok ? source : c.fail('x')).pipe(t.take(1));
(ok ? t.of(1) : t.throwError(() => new A())).subscribe((n) => type(n).toEqualTypeOf<number>());

c.sink(attempt, { next: (n) => type(n).toEqualTypeOf<number>(), error: (e) => type(e).toEqualTypeOf<'x'>() });
c.sink(both, {
  next: (v) => type(v).toEqualTypeOf<number | string>(),
  error: (e) => type(e).toEqualTypeOf<A | B>(),
});
c.sink(ok ? safe : c.just(''), (v) => type(v).toEqualTypeOf<number | string>());
c.sink(ok ? safe : c.just(''), { next: (v) => type(v).toEqualTypeOf<number | string>() });
// @ts-expect-error one of them can fail
c.sink(attempt, rx.noop);
// @ts-expect-error B is dropped
c.sink(both, { error: (e: A) => e.name });
// @ts-expect-error B is dropped
both.pipe(c.mapError((e: A) => e.name));

// A type parameter may stand for a union too.
export function drain<S extends typeof both, N extends typeof safe | Publisher<string, never>>(
  failing: S,
  neverFailing: N,
): void {
  c.sink(failing, { error: rx.noop }, new AbortController());
  c.sink(neverFailing, rx.noop);
  // @ts-expect-error it can fail
  c.sink(failing, rx.noop);
}
