// The type that a `pipe` call is expected to have reaches our operators too, and cannot make the failure type wrong.
import { expectTypeOf as type } from 'expect-type';
import type { Observable } from 'rxjs';
import * as c from 'rxjs-combine';
import type { Publisher, TypedOperator } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, numbers, plain } from './fixtures';

type Pair = [number, number];
type Light = { colour: 'green' | 'red' };
declare function show(pairs?: Publisher<Pair, A>): void;
const one = t.take<number>(1);

export const nullable: Publisher<Pair, A> | null = numbers.pipe(c.map((a) => [a, a]));
export const fromPlain: Publisher<Pair> | undefined = plain.pipe(c.map((a) => [a, a]));
export const asStock: Observable<Pair> | Promise<Pair> | boolean = numbers.pipe(t.map((a) => [a, a]));
export const fromSubject: Publisher<Pair, never> | null = new t.Subject<number, never>().pipe(
  t.map((a) => [a, a]),
);
export const field: { light?: Publisher<Light, A> } = {
  light: numbers.pipe(
    t.take(1),
    t.map((up) => ({ colour: up ? 'green' : 'red' })),
  ),
};
export const ninth: Publisher<Pair, A> | null = numbers.pipe(
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  c.map((a) => [a, a]),
);
show(numbers.pipe(c.map((a) => [a, a])));

// @ts-expect-error it can still fail
export const lie: Publisher<number, never> | null = numbers.pipe(c.prefix(1));
// @ts-expect-error the expected type cannot choose the failure of a try operator
export const chosen: Publisher<number, A> | null = numbers.pipe(c.tryMap((n) => n));
// @ts-expect-error an operator must return a stream, even where anything is expected
export const anything: unknown = numbers.pipe(() => 5);
// @ts-expect-error the same on a plain Observable
export const plainAnything: unknown = plain.pipe(() => 5);

// Nothing is known about the failure after an operator of type `any`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- existing code is full of it
declare const anyOperator: any;
type(numbers.pipe(c.prefix(1), anyOperator)).toEqualTypeOf<Observable<unknown>>();
// @ts-expect-error not even where a type is expected
export const afterAny: Publisher<number, A> | null = numbers.pipe(anyOperator);

// An operator of one's own may add a failure that the source has already.
declare function cancellable<T>(): TypedOperator<T, T, 'cancelled'>;
export function twice(source: Publisher<number, A | 'cancelled'>): Publisher<number, A | 'cancelled'> {
  return source.pipe(cancellable(), cancellable());
}
