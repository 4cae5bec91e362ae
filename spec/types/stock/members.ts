// Stock code that overrides `pipe`, reads its type, or gives it an operator whose result is a type parameter.
import * as rx from 'rxjs';
import type { Observable, OperatorFunction } from 'rxjs';

/* eslint-disable @typescript-eslint/no-explicit-any -- existing code is full of it */
declare const numbers: Observable<number>;

export declare class Logged<T> extends rx.Observable<T> {
  override pipe(...operators: OperatorFunction<any, any>[]): Observable<any>;
}
export declare class Fluent<T> extends rx.Subject<T> {
  override pipe<R>(...operators: OperatorFunction<any, any>[]): Fluent<R>;
}

export const bound = numbers.pipe.bind(numbers)(rx.take(1));
export const firstParameter: Parameters<typeof numbers.pipe>[0] = rx.map((n: number) => n);
declare function outputOf<T>(source: { pipe<A>(operator: OperatorFunction<T, A>): Observable<A> }): T;
export const output: number = outputOf(numbers);

export function through<T, S extends Observable<T>>(
  source: Observable<T>,
  operator: (source: Observable<T>) => S,
): Observable<T> {
  return source.pipe(operator);
}
export function fixed<S extends Observable<number>>(other: S): Observable<string> {
  numbers.pipe(() => other).subscribe((n) => n.toFixed());
  return numbers.pipe(
    rx.switchMap(() => numbers.pipe(() => other)),
    rx.map((n) => n.toFixed()),
  );
}
export function named<M extends Record<string, Observable<number>>>(
  streams: M,
  key: keyof M,
): Observable<number> {
  return numbers.pipe(() => streams[key]);
}
