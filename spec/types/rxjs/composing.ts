// `pipe`, the function and the method, compile where RxJS's do and nowhere else.
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { OutputOperator, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, numbers, plain, strings } from '../fixtures';

const lengths = t.pipe(
  t.map((text: string) => text.length),
  t.filter((n) => n > 1),
);
type(strings.pipe(lengths)).toEqualTypeOf<Publisher<number, B>>();
type(t.pipe((n: number) => n + 1, String)).toEqualTypeOf<(source: number) => string>();
type(
  numbers.pipe(
    t.pipe(
      t.take(1),
      t.catchError((e) => t.of(e)),
    ),
  ),
).toEqualTypeOf<Publisher<number | A | c.Defect, never>>();

function settled<T>(): OutputOperator<T, T> {
  return t.pipe(t.debounceTime<T>(300), t.distinctUntilChanged());
}
type(strings.pipe(settled())).toEqualTypeOf<Publisher<string, B>>();

// A generic function that returns a pipe needs no return type, on TypeScript 5.4 too.
const some = <T>() => t.pipe(t.filter<T>(Boolean), t.take(2));
export const texts: rx.Observable<string> = t.of('a').pipe(some());
type(strings.pipe(some())).toEqualTypeOf<Publisher<string, B>>();
type(plain.pipe(some())).toEqualTypeOf<Publisher<number, unknown>>();
const alone = <T>() => t.pipe(t.take<T>(1));
type(strings.pipe(alone())).toEqualTypeOf<Publisher<string, B>>();
const orNull = <T>() =>
  t.pipe(
    t.tap<T>(rx.noop),
    t.tap(rx.noop),
    t.catchError(() => t.of(null)),
  );
type(strings.pipe(orNull())).toEqualTypeOf<Publisher<string | null, never>>();
const heads = <T>() =>
  t.pipe(
    t.map((list: T[]) => list[0]),
    t.timeout(1),
  );
type(strings.pipe(t.toArray(), heads())).toEqualTypeOf<Publisher<string, B | t.TimeoutError>>();
const rethrown = <T>() =>
  t.pipe(
    t.take<T>(1),
    t.catchError((e) => t.throwError(() => e)),
  );
type(strings.pipe(rethrown())).toEqualTypeOf<Publisher<string, B>>();
const recovered = <T>() =>
  t.pipe(
    t.catchError<T, typeof t.EMPTY>(() => t.EMPTY),
    t.take(1),
  );
type(strings.pipe(recovered())).toEqualTypeOf<Publisher<string, never>>();
const forgotten = <T>() => t.pipe(t.take<T>(1), rx.delay(1), t.take(1));
type(strings.pipe(forgotten())).toEqualTypeOf<Publisher<string, unknown>>();
const wrapped = <T>() =>
  t.pipe(
    t.take<T>(1),
    c.map((value) => [value]),
    c.prefix(1),
    c.mapError(() => new A()),
  );
type(strings.pipe(wrapped())).toEqualTypeOf<Publisher<string[], A>>();
const awaited = <T>() => t.pipe(t.take<T>(1), (source) => rx.firstValueFrom(source));
type(awaited<string>()(strings)).toEqualTypeOf<Promise<string>>();
export function silenced<T, E>(source: Publisher<T, E>): Publisher<T, never> {
  const silence = t.pipe(
    t.take<T>(1),
    t.catchError(() => t.EMPTY),
  );
  return source.pipe(silence);
}
export const unchanged = <T, E>(source: Publisher<T, E>): Publisher<T, E> => source.pipe(alone());
export function failuresInsideOutputs<T>(source: Publisher<T, A>) {
  const windows = t.pipe(t.take<T>(1), t.windowCount(2));
  const groups = t.pipe(
    t.take<T>(1),
    t.groupBy((value) => `${value}`),
  );
  const results = t.pipe(t.take<T>(1), c.toResult());
  const held = t.pipe(t.take<T>(1), c.makeConnectable());
  source.pipe(windows) satisfies Publisher<Publisher<T, A>, A>;
  source.pipe(groups) satisfies Publisher<Publisher<T, A> & { key: string }, A>;
  source.pipe(results) satisfies Publisher<c.Result<T, A>, never>;
  held(source) satisfies c.ConnectablePublisher<T, A>;
}
export function streamsOfStreams<S extends Publisher<number, B>>(source: Publisher<S, A>): Publisher<S, A> {
  const second = t.pipe(t.skip<S>(1), t.take(1));
  return source.pipe(second);
}

// Other pipes are not affected by what makes that work on TypeScript 5.4.
const literal = t.pipe(
  t.map((text: string) => text.length),
  (source) => source.pipe(t.take(1)),
);
strings.pipe(literal) satisfies rx.Observable<number>;
type(
  t.pipe(
    <T>(value: T) => [value],
    (list) => list,
  )(1),
).toEqualTypeOf<number[]>();
type(t.pipe(JSON.parse(''))).toEqualTypeOf<(source: unknown) => unknown>();
// @ts-expect-error a T is not a string
export const mismatched = <T>() => t.pipe(t.take<T>(1), t.take<string>(1));
export const presuming = <T>() =>
  t.pipe(
    t.take<T>(1),
    // @ts-expect-error the upstream may fail with something other than an A
    c.mapError((e: A) => e),
  );
// @ts-expect-error an operator may be missing
export const gapped = <T>() => t.pipe(t.take<T>(1), undefined);

declare const flag: boolean;
const one = rx.take<number>(1);
// @ts-expect-error an operator may be missing
numbers.pipe(t.map(String), flag ? t.take(1) : undefined);
// @ts-expect-error also in plain RxJS code
plain.pipe(rx.map(String), flag ? rx.take(1) : undefined);
// @ts-expect-error in the middle
plain.pipe(one, undefined, one);
// @ts-expect-error on a union
(flag ? numbers : strings).pipe(t.take(1), flag ? t.take(1) : undefined);
// @ts-expect-error in a long pipe
plain.pipe(one, one, one, one, one, one, one, one, one, one, flag ? one : undefined);
// @ts-expect-error in a long typed pipe
numbers.pipe(one, one, one, one, one, one, one, one, one, one, flag ? one : undefined);
