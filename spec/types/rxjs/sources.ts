import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import type { ConnectablePublisher, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, numbers, plain, safe, strings } from '../fixtures';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- existing code is full of it
declare const untyped: any;
declare const list: Publisher<number, A>[];
declare const emitter: import('node:events').EventEmitter;

type(t.EMPTY).toEqualTypeOf<Publisher<never, never>>();
type(t.NEVER).toEqualTypeOf<Publisher<never, never>>();
type(t.of()).toEqualTypeOf<Publisher<never, never>>();
type(t.combineLatest([])).toEqualTypeOf<Publisher<never, never>>();
type(t.forkJoin({})).toEqualTypeOf<Publisher<never, never>>();
type(t.of(1)).toEqualTypeOf<Publisher<number, never>>();
type(t.of(1, 2)).toEqualTypeOf<Publisher<number, never>>();
type(t.of(1, rx.asyncScheduler)).toEqualTypeOf<Publisher<number, never>>();
type(t.from([1])).toEqualTypeOf<Publisher<number, never>>();
type(t.scheduled([1], rx.asyncScheduler)).toEqualTypeOf<Publisher<number, never>>();
type(t.range(1, 2)).toEqualTypeOf<Publisher<number, never>>();
type(t.interval(1)).toEqualTypeOf<Publisher<number, never>>();
type(t.timer(1, 1)).toEqualTypeOf<Publisher<number, never>>();
type(t.generate({ initialState: 0, iterate: (n) => n + 1 })).toEqualTypeOf<Publisher<number, never>>();
type(t.fromEventPattern<number>(rx.noop)).toEqualTypeOf<Publisher<number, never>>();
type(t.fromEvent(window, 'click', (e: Event) => e.timeStamp)).toEqualTypeOf<Publisher<number, never>>();
type(t.bindCallback((done: (n: number) => void) => done(1))()).toEqualTypeOf<Publisher<number, never>>();
type(t.onErrorResumeNext(numbers, plain)).toEqualTypeOf<Publisher<number, never>>();
type(t.iif(() => true, [1], safe)).toEqualTypeOf<Publisher<number, never>>();
type(t.of<string | null>(null)).toEqualTypeOf<Publisher<string | null, never>>();
type(t.timer(1)).toEqualTypeOf<Publisher<0, never>>();
type(t.fromEvent(window, 'click')).toEqualTypeOf<Publisher<Event, never>>();
type(t.fromEvent<MouseEvent>(document.body, 'click', { once: true })).toEqualTypeOf<
  Publisher<MouseEvent, never>
>();
type(t.fromEvent(emitter, 'data')).toEqualTypeOf<Publisher<unknown, never>>();
type(t.animationFrames()).toEqualTypeOf<Publisher<{ timestamp: number; elapsed: number }, never>>();
type(t.from(Promise.resolve(1))).toEqualTypeOf<Publisher<number, unknown>>();
type(t.from(plain)).toEqualTypeOf<Publisher<number, unknown>>();
type(t.from(new Set([1]))).toEqualTypeOf<Publisher<number, unknown>>();
type(t.defer(async () => 1)).toEqualTypeOf<Publisher<number, unknown>>();
type(t.merge(numbers, plain)).toEqualTypeOf<Publisher<number, unknown>>();
type(t.merge<[number, number]>(numbers, numbers)).toEqualTypeOf<Publisher<number, unknown>>();
type(t.iif<number, number>(() => true, numbers, numbers)).toEqualTypeOf<Publisher<number, unknown>>();
type(t.bindNodeCallback((done: (e: Error | null, n: number) => void) => done(null, 1))()).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(t.from(numbers)).toEqualTypeOf<Publisher<number, A>>();
type(t.defer(() => numbers)).toEqualTypeOf<Publisher<number, A>>();
type(t.using(rx.noop, () => numbers)).toEqualTypeOf<Publisher<number, A>>();
type(t.merge(...list)).toEqualTypeOf<Publisher<number, A>>();
type(t.partition(numbers, (n) => n > 0)[1]).toEqualTypeOf<Publisher<number, A>>();
type(t.iif(() => true, numbers, strings)).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.concat(numbers, strings)).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.merge(numbers, strings)).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.merge(numbers, strings, 1)).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.race(numbers, strings)).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.race([numbers, strings])).toEqualTypeOf<Publisher<number | string, A | B>>();
type(t.combineLatest([numbers, strings])).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(t.combineLatest(numbers, strings)).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(t.forkJoin([numbers, strings])).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(t.zip([numbers, strings])).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(t.zip(numbers, strings)).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(t.combineLatest([numbers, strings], (n, s) => s.repeat(n))).toEqualTypeOf<Publisher<string, A | B>>();
type(t.forkJoin([numbers, strings], (n, s) => s.repeat(n))).toEqualTypeOf<Publisher<string, A | B>>();
type(t.zip(numbers, strings, (n, s) => s.repeat(n))).toEqualTypeOf<Publisher<string, A | B>>();
type(t.combineLatest({ numbers, strings })).toEqualTypeOf<
  Publisher<{ numbers: number; strings: string }, A | B>
>();
type(t.forkJoin({ numbers, strings })).toEqualTypeOf<
  Publisher<{ numbers: number; strings: string }, A | B>
>();
type(t.forkJoin(list)).toEqualTypeOf<Publisher<number[], A>>();
type(t.combineLatest(list)).toEqualTypeOf<Publisher<number[], A>>();
type(t.combineLatest<[number, string]>([numbers, strings])).toEqualTypeOf<
  Publisher<[number, string], unknown>
>();
type(t.forkJoin(untyped)).toEqualTypeOf<Publisher<unknown, unknown>>();
type(t.throwError(() => new A())).toEqualTypeOf<Publisher<never, A>>();
type(t.throwError(() => 'offline')).toEqualTypeOf<Publisher<never, 'offline'>>();
type(t.throwError(() => untyped)).toEqualTypeOf<Publisher<never, unknown>>();
type(t.throwError(untyped)).toEqualTypeOf<Publisher<never, unknown>>();
type(t.throwError(new A())).toEqualTypeOf<Publisher<never, unknown>>();
type(t.connectable(numbers)).toEqualTypeOf<ConnectablePublisher<number, A>>();
type(new t.Subject<number>().pipe(t.take(1))).toEqualTypeOf<Publisher<number, unknown>>();
export const failing = <E>(failure: E): Publisher<never, E> => t.throwError(() => failure);

// @ts-expect-error a promise may reject
export const promised: Publisher<number, never> = t.from(Promise.resolve(1));
// @ts-expect-error a declared type cannot choose the failure of a source
export const joined: Publisher<[number, string], A> = t.combineLatest([numbers, strings]);
// @ts-expect-error nor where the sources come one by one
export const merged: Publisher<number, never> = t.merge(safe, plain);
// @ts-expect-error `any` is no proof
export const thrown: Publisher<never, A> = t.throwError(() => untyped);
