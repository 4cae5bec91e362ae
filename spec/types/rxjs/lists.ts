// RxJS takes a lone array or object for the list of sources. Each of these once claimed that it could not fail.
import { expectTypeOf as type } from 'expect-type';
import type { Observable, ObservableInput } from 'rxjs';
import * as c from 'rxjs-combine';
import type { FailureOf, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, numbers, safe, strings } from '../fixtures';

declare function failureOf<S>(source: S): FailureOf<S>;
declare const flag: boolean;
declare const frozen: readonly Publisher<number, A>[];
declare const pair: readonly [typeof numbers, typeof strings];

type(failureOf(t.forkJoin(flag ? [numbers, safe] : [safe]))).toEqualTypeOf<A>();
type(failureOf(t.combineLatest(flag ? [numbers, safe] : [safe]))).toEqualTypeOf<A>();
type(failureOf(t.race(frozen))).toEqualTypeOf<A>();
type(failureOf(t.zip(pair))).toEqualTypeOf<A | B>();
type(failureOf(t.zip(frozen, (first) => first))).toEqualTypeOf<A>();
type(failureOf(t.forkJoin([numbers, flag ? safe : null]))).toBeUnknown();
type(failureOf(safe.pipe(t.combineLatestWith([numbers])))).toEqualTypeOf<A>();
// Beside another source, an array is a source.
type(failureOf(t.zip([numbers], safe))).toBeNever();
type(failureOf(safe.pipe(t.zipWith([numbers])))).toBeNever();

declare const left: { shared: typeof safe; left: typeof numbers };
declare const right: { shared: typeof safe; right: typeof strings };
type(failureOf(t.combineLatest(flag ? left : right))).toEqualTypeOf<A | B>();
type(failureOf(t.forkJoin(flag ? left : right))).toEqualTypeOf<A | B>();

declare const results: { left: c.Result<1, A> } | { right: c.Result<2, B> };
type(failureOf(c.Result.all(results))).toEqualTypeOf<A | B>();
type(failureOf(c.Result.allFailures(results))).toEqualTypeOf<(A | B)[]>();

// In generic code, a stream is known not to be an array of sources.
type Joined<S extends readonly unknown[]> = Publisher<unknown, FailureOf<S[number]>>;
export const zipped = <S extends Publisher<number, never>[]>(...s: S): Joined<S> => t.zip(...s);
export const raced = <S extends Observable<number>[]>(...s: S): Joined<S> => t.race(...s);
export const joined = <S extends Promise<number>[]>(...s: S): Joined<S> => t.forkJoin(...s);
export const latest = <S extends readonly Publisher<number>[]>(...s: S): Joined<S> => t.combineLatest(...s);
export const latestWith = <S extends Publisher<number>[]>(...s: S): Joined<S> =>
  safe.pipe(t.combineLatestWith(...s));
export const withOne = <S extends Publisher<number>>(s: S): Joined<[S]> => safe.pipe(t.combineLatestWith(s));
export const bounded = <S extends Publisher<number, A>[]>(...s: S): Publisher<unknown, A> => t.zip(...s);
// @ts-expect-error the only input may be an array of publishers that fail
export const anyInputs = <S extends ObservableInput<unknown>[]>(...s: S): Joined<S> => t.zip(...s);
// @ts-expect-error an iterable may be such an array
export const iterables = <S extends Iterable<unknown>[]>(...s: S): Joined<S> => t.zip(...s);
