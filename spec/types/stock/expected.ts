// Stock code whose types come from the type that the `pipe` call is expected to have.
import * as rx from 'rxjs';
import { map, take } from 'rxjs';
import type { Observable } from 'rxjs';

/* eslint-disable @typescript-eslint/no-explicit-any -- existing code is full of it */
type Pair = [number, number];
type Light = { colour: 'green' | 'red' };
declare const numbers: Observable<number>;
declare const perhaps: Observable<number> | undefined;
declare const subject: rx.BehaviorSubject<number>;
declare const anyOperator: any;
declare function parse<R>(): rx.OperatorFunction<number, R>;
declare function show(pairs?: Observable<Pair>): void;
declare function effect<R extends Observable<Light> | (() => Observable<Light>)>(make: () => R): R;
const one = take<number>(1);

export const nullable: Observable<Pair> | null = numbers.pipe(map((a) => [a, a]));
export const literal: Observable<Light> | undefined = subject.pipe(
  take(1),
  map((up) => ({ colour: up ? 'green' : 'red' })),
);
export const ninth: Observable<Pair> | null = numbers.pipe(
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  map((a) => [a, a]),
);
export const chained: Observable<Pair> | undefined = perhaps?.pipe(map((a) => [a, a]));
export const field: { pairs?: Observable<Pair> } = { pairs: numbers.pipe(map((a) => [a, a])) };
show(numbers.pipe(map((a) => [a, a])));
export const guard = (): Observable<Pair> | Promise<Pair> | boolean => numbers.pipe(map((a) => [a, a]));
export const later = async (): Promise<Observable<Pair>> => numbers.pipe(map((a) => [a, a]));
export const input: rx.ObservableInput<Pair> = numbers.pipe(map((a) => [a, a]));
export const subscribable: rx.Subscribable<Pair> = numbers.pipe(map((a) => [a, a]));
export const partial: Partial<Observable<Pair>> = numbers.pipe(map((a) => [a, a]));
export const satisfied = numbers.pipe(map((a) => [a, a])) satisfies Observable<Pair> | null;
export const constrained = effect(() => numbers.pipe(map(() => ({ colour: 'red' }))));
export const callback: Observable<(text: string) => number> | null = numbers.pipe(
  map(() => (text) => text.length),
);
export const constructed: Observable<Set<string>> | null = numbers.pipe(map(() => new Set()));
export const typeArgument: Observable<Light> | null = numbers.pipe(parse());
export const inline: Observable<Pair> | null = numbers.pipe((source) => source.pipe(map((a) => [a, a])));
export const composed: Observable<Pair> | null = numbers.pipe(
  rx.pipe(
    take(1),
    map((a) => [a, a]),
  ),
);

// A last operator of type `any` gives whatever is expected.
export const onlyAny: Observable<Light> | null = numbers.pipe(anyOperator);
export const lastAny: Observable<Light> = numbers.pipe(map(String), anyOperator);
export const lastAnyInUnion: Observable<Light> | Promise<Light> = numbers.pipe(map(String), anyOperator);

// @ts-expect-error the expected type does not make a wrong value right
export const wrong: Observable<Pair> | null = numbers.pipe(map((a) => [a]));
// @ts-expect-error an operator must return a stream
export const noStream: Observable<number> | null = numbers.pipe(() => 5);
