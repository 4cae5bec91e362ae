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

declare const flag: boolean;
const one = rx.take<number>(1);
// @ts-expect-error an operator may be missing
numbers.pipe(t.map(String), flag ? t.take(1) : undefined);
// @ts-expect-error also in stock code
plain.pipe(rx.map(String), flag ? rx.take(1) : undefined);
// @ts-expect-error in the middle
plain.pipe(one, undefined, one);
// @ts-expect-error on a union
(flag ? numbers : strings).pipe(t.take(1), flag ? t.take(1) : undefined);
// @ts-expect-error in a long pipe
plain.pipe(one, one, one, one, one, one, one, one, one, one, flag ? one : undefined);
// @ts-expect-error in a long typed pipe
numbers.pipe(one, one, one, one, one, one, one, one, one, one, flag ? one : undefined);
