import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import type { Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, C, mixed, numbers, plain, strings } from '../fixtures';

declare const other: Publisher<boolean, C>;
const later = rx.asyncScheduler;
const isText = (value: unknown): value is string => typeof value === 'string';

type(numbers.pipe(t.filter((n) => n > 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.filter(Boolean))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.takeWhile((n) => n > 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.skipWhile((n) => n > 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.take(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.takeLast(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.skip(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.skipLast(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.distinct())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.distinct((n) => n % 2))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.distinctUntilChanged())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.distinctUntilKeyChanged('toFixed'))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.min())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.max())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.count())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.findIndex((n) => n > 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.scan((a, n) => a + n, 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.reduce((a, n) => a + n))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.startWith(0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.endWith(0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.delay(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.debounceTime(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.throttleTime(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.auditTime(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.sampleTime(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.observeOn(later))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.subscribeOn(later))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.share())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.share({ resetOnError: false }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.shareReplay(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.shareReplay({ refCount: true }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.finalize(rx.noop))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.tap((n) => n.toFixed()))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.tap({ next: (n) => n.toFixed() }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.retry(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.retry({ delay: 1 }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.repeat(2))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.repeat({ delay: 1 }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.first(null, 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.first((n) => n > 0, 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.last(undefined, 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.elementAt(1, 0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.takeUntil(t.timer(1)))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.take<number>(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.connect((shared) => t.merge(shared, shared)))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.map((n, index) => n.toFixed(index)))).toEqualTypeOf<Publisher<string, A>>();
type(numbers.pipe(t.map<number, string>(String))).toEqualTypeOf<Publisher<string, A>>();
type(numbers.pipe(t.switchMap((n) => t.of(n.toFixed())))).toEqualTypeOf<Publisher<string, A>>();
type(numbers.pipe(t.every((n) => n > 0))).toEqualTypeOf<Publisher<boolean, A>>();
type(numbers.pipe(t.isEmpty())).toEqualTypeOf<Publisher<boolean, A>>();
type(numbers.pipe(t.ignoreElements())).toEqualTypeOf<Publisher<never, A>>();
type(numbers.pipe(t.find((n) => n > 0))).toEqualTypeOf<Publisher<number | undefined, A>>();
type(numbers.pipe(t.defaultIfEmpty(null))).toEqualTypeOf<Publisher<number | null, A>>();
type(numbers.pipe(t.startWith(null))).toEqualTypeOf<Publisher<number | null, A>>();
type(numbers.pipe(t.toArray())).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(t.bufferCount(2))).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(t.bufferTime(1))).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(t.pairwise())).toEqualTypeOf<Publisher<[number, number], A>>();
type(numbers.pipe(t.timeInterval())).toEqualTypeOf<Publisher<rx.TimeInterval<number>, A>>();
type(numbers.pipe(t.timestamp())).toEqualTypeOf<Publisher<rx.Timestamp<number>, A>>();
type(numbers.pipe(t.switchMap(() => strings))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.mergeMap(() => strings, 2))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.concatMap(() => strings))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.exhaustMap(() => strings))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.expand(() => strings))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.mergeScan(() => strings, ''))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.switchScan(() => strings, ''))).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(t.withLatestFrom(strings, (n, s) => s.repeat(n)))).toEqualTypeOf<
  Publisher<string, A | B>
>();
type(
  numbers.pipe(
    t.switchMap(
      () => strings,
      (n, s) => s.repeat(n),
    ),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.switchAll(),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.mergeAll(),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.concatAll(),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.exhaustAll(),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.combineLatestAll(),
  ),
).toEqualTypeOf<Publisher<string[], A | B>>();
type(
  numbers.pipe(
    t.map(() => strings),
    t.zipAll(),
  ),
).toEqualTypeOf<Publisher<string[], A | B>>();
type(numbers.pipe(t.takeUntil(strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.skipUntil(strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.sample(strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.debounce(() => strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.throttle(() => strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.audit(() => strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.delayWhen(() => strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.distinct(undefined, strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.repeat({ delay: () => strings }))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.retry({ delay: () => strings }))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.throwIfEmpty(() => new B()))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(t.concatWith(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(t.mergeWith(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(t.raceWith(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(t.timeout({ each: 1, with: () => strings }))).toEqualTypeOf<
  Publisher<number | string, A | B>
>();
type(numbers.pipe(t.withLatestFrom(strings))).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(numbers.pipe(t.combineLatestWith(strings))).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(numbers.pipe(t.zipWith(strings))).toEqualTypeOf<Publisher<[number, string], A | B>>();
type(numbers.pipe(t.sequenceEqual(strings.pipe(t.map(Number))))).toEqualTypeOf<Publisher<boolean, A | B>>();
type(numbers.pipe(t.buffer(strings))).toEqualTypeOf<Publisher<number[], A | B>>();
type(numbers.pipe(t.bufferWhen(() => strings))).toEqualTypeOf<Publisher<number[], A | B>>();
type(numbers.pipe(t.bufferToggle(strings, () => other))).toEqualTypeOf<Publisher<number[], A | B | C>>();
type(numbers.pipe(t.windowCount(2))).toEqualTypeOf<Publisher<Publisher<number, A>, A>>();
type(numbers.pipe(t.windowTime(1))).toEqualTypeOf<Publisher<Publisher<number, A>, A>>();
type(numbers.pipe(t.window(strings))).toEqualTypeOf<Publisher<Publisher<number, A | B>, A | B>>();
type(numbers.pipe(t.windowWhen(() => strings))).toEqualTypeOf<Publisher<Publisher<number, A | B>, A | B>>();
type(numbers.pipe(t.windowToggle(strings, () => other))).toEqualTypeOf<
  Publisher<Publisher<number, A | B | C>, A | B | C>
>();
type(numbers.pipe(t.groupBy((n) => n.toFixed()))).toEqualTypeOf<
  Publisher<Publisher<number, A> & { readonly key: string }, A>
>();
type(numbers.pipe(t.groupBy((n) => n.toFixed(), { duration: () => strings }))).toEqualTypeOf<
  Publisher<Publisher<number, A | B> & { readonly key: string }, A>
>();
type(numbers.pipe(t.groupBy((n) => n.toFixed(), { element: (n) => n > 0 }))).toEqualTypeOf<
  Publisher<Publisher<boolean, A> & { readonly key: string }, A>
>();
type(numbers.pipe(t.first())).toEqualTypeOf<Publisher<number, A | t.EmptyError>>();
type(numbers.pipe(t.first((n) => n > 0))).toEqualTypeOf<Publisher<number, A | t.EmptyError>>();
type(numbers.pipe(t.last())).toEqualTypeOf<Publisher<number, A | t.EmptyError>>();
type(numbers.pipe(t.throwIfEmpty())).toEqualTypeOf<Publisher<number, A | t.EmptyError>>();
type(numbers.pipe(t.elementAt(1))).toEqualTypeOf<Publisher<number, A | t.ArgumentOutOfRangeError>>();
type(numbers.pipe(t.single())).toEqualTypeOf<Publisher<number, A | t.EmptyError | t.SequenceError>>();
type(numbers.pipe(t.single((n) => n > 0))).toEqualTypeOf<
  Publisher<number, A | t.EmptyError | t.SequenceError | t.NotFoundError>
>();
type(numbers.pipe(t.timeout(1))).toEqualTypeOf<Publisher<number, A | t.TimeoutError>>();
type(numbers.pipe(t.timeout({ first: 1 }))).toEqualTypeOf<Publisher<number, A | t.TimeoutError>>();
type(numbers.pipe(t.onErrorResumeNextWith(plain))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(t.materialize())).toEqualTypeOf<
  Publisher<rx.Notification<number> & rx.ObservableNotification<number>, never>
>();
type(numbers.pipe(t.switchMap(() => plain))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.switchMap(async (n) => n))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.takeUntil(new t.Subject<void>()))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.takeUntil<number>(strings))).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.materialize(), t.dematerialize())).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(t.timeout({ each: 1 } as rx.TimeoutConfig<number>))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(mixed.pipe(t.filter(isText))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(t.takeWhile(isText))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(t.first(isText, ''))).toEqualTypeOf<Publisher<string, A>>();

// A deprecated function is RxJS's own.
type(numbers.pipe(t.mapTo(''))).toEqualTypeOf<rx.Observable<string>>();

// A result fits wherever the stock one did.
type Action = { type: 'load'; id: number } | { type: 'done' };
export const mono: rx.MonoTypeOperatorFunction<number> = t.filter((n) => n > 0);
export const stock: rx.OperatorFunction<number, string> = t.pipe(
  t.debounceTime(1),
  t.map((n) => n.toFixed()),
);
export const literal: rx.Observable<Action> = plain.pipe(
  t.switchMap((id) => t.of({ type: 'load' as const, id })),
);
export const fromContext: rx.Observable<Action> = numbers.pipe(t.map((id) => ({ type: 'load', id })));
export const generic = <T, O extends rx.ObservableInput<unknown>>(
  project: (value: T) => O,
): rx.OperatorFunction<T, rx.ObservedValueOf<O>> => t.switchMap(project);
type(numbers.pipe<string>(t.map((n) => n.toFixed()))).toEqualTypeOf<rx.Observable<string>>();

// @ts-expect-error the upstream may be empty
export const first: Publisher<number, A> = numbers.pipe(t.first());
// @ts-expect-error a declared type cannot choose the failure of a notifier
export const until: Publisher<number, A> = numbers.pipe(t.takeUntil(strings));
// @ts-expect-error nor that of inner sources
export const inner: Publisher<string, A> = numbers.pipe(
  t.map(() => strings),
  t.mergeAll(),
);
// @ts-expect-error the values are no sources
numbers.pipe(t.mergeAll());
