import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { FailureOf, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, numbers, plain, safe, strings } from '../fixtures';

// Without a failure type, they are RxJS's.
type(new t.Subject<number>()).toEqualTypeOf<rx.Subject<number>>();
type(new t.Subject()).toEqualTypeOf<rx.Subject<unknown>>();
type(new t.BehaviorSubject(false)).toEqualTypeOf<rx.BehaviorSubject<boolean>>();
type(new t.ReplaySubject<1>(1)).toEqualTypeOf<rx.ReplaySubject<1>>();
type(new t.AsyncSubject<1>()).toEqualTypeOf<rx.AsyncSubject<1>>();
type<t.Subject<number>>().toEqualTypeOf<rx.Subject<number>>();
type<InstanceType<typeof t.BehaviorSubject>>().toEqualTypeOf<InstanceType<typeof rx.BehaviorSubject>>();
export const nullable: t.BehaviorSubject<number | null> = new t.BehaviorSubject<number | null>(null);
export const inferred: t.Subject<string> = new t.Subject();
export const asObservable: rx.Observable<string> = new t.ReplaySubject(1);
export const back: t.Subject<string> = new rx.Subject<string>();
export class Bus<T> extends t.Subject<T> implements t.Subject<T>, rx.Observer<T> {
  override error(error: string): void {
    super.error(error);
  }
}
export class Counter extends t.BehaviorSubject<number> {
  constructor() {
    super(0);
  }
}
export interface Named<T> extends t.Subject<T> {
  readonly name: string;
}
export const narrowed = (source: rx.Observable<number>) =>
  source instanceof t.BehaviorSubject && source.getValue();
export const valueOf = <T>(subject: t.BehaviorSubject<T>): T => subject.value;
type(valueOf(new t.BehaviorSubject<number, A>(1))).toBeNumber();
t.Subject.create();

// With one.
const destroyed = new t.Subject<void, never>();
destroyed.next();
type(numbers.pipe(t.takeUntil(destroyed))).toEqualTypeOf<Publisher<number, A>>();
type(new t.BehaviorSubject<number, A>(1).pipe(t.take(1))).toEqualTypeOf<Publisher<number, A>>();
type(new t.ReplaySubject<number, A>(1).asObservable()).toEqualTypeOf<Publisher<number, A>>();
type(t.merge(new t.AsyncSubject<number, B>(), numbers)).toEqualTypeOf<Publisher<number, A | B>>();
type(destroyed).toEqualTypeOf<t.Subject<void, never>>();
export const fromContext: t.Subject<number, A> = new t.Subject();
export const fitsStock: rx.ReplaySubject<number> = new t.ReplaySubject<number, A>();
numbers.subscribe(fromContext);
c.sink(destroyed, rx.noop);
export class Failures<E> extends t.Subject<string, E> {
  override error(failure: E): void {
    super.error(failure);
  }
}
export const generic = <T, E>(subject: t.Subject.Typed<T, E>): Publisher<T, E> => subject.pipe(t.take(1));
export const stored = <T, E>(): t.Subject<T, E> => new t.Subject<T, E>();

fromContext.error(new A());
// @ts-expect-error it cannot fail
destroyed.error(new A());
// @ts-expect-error not with that
fromContext.error(new B());
// @ts-expect-error the wider one could be sent a B
export const wider: t.Subject<number, A | B> = fromContext;
// @ts-expect-error RxJS's may fail with anything
export const claimed: t.Subject<number, never> = new rx.Subject<number>();

// The class may be chosen at run time.
declare const flag: boolean;
declare function failureOf<S>(source: S): FailureOf<S>;
export const chosen: rx.Subject<number>[] = [
  new (flag ? t.Subject : t.ReplaySubject)<number>(),
  new (flag ? t.Subject : t.ReplaySubject)<number>(1),
  new (flag ? t.AsyncSubject : t.ReplaySubject)<number>(),
  new (flag ? t.BehaviorSubject : t.Subject)<number>(1),
];
type(failureOf(new (flag ? t.Subject : t.ReplaySubject)<number, A>())).toEqualTypeOf<A>();
export const classes: (typeof t.Subject)[] = [t.ReplaySubject, t.AsyncSubject, rx.Subject, rx.ReplaySubject];
export const plainClasses: (typeof rx.Subject)[] = [t.Subject, t.ReplaySubject];
export const inferredInGenericCode = <T, E>(value: T): Publisher<T, E> => new t.BehaviorSubject(value);
type(failureOf(numbers.pipe(t.takeUntil(new t.Subject())))).toBeUnknown();
// @ts-expect-error it needs a value
new t.BehaviorSubject<number>();

// A subject that cannot fail observes only a stream that cannot fail.
const calm = new t.Subject<number, never>();
type(t.of(1).subscribe(calm)).toEqualTypeOf<rx.Subscription>();
safe.subscribe(c.passthroughSubject<number>());
safe.subscribe(new t.BehaviorSubject<number | string, never>(0));
new t.ReplaySubject<number, never>().subscribe(calm);
numbers.pipe(c.replaceError(0)).subscribe(calm);
export const forward = <T>(source: Publisher<T, never>, subject: t.Subject<T, never>) =>
  source.subscribe(subject);
type(safe.pipe(t.tap(calm))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(t.tap(fromContext))).toEqualTypeOf<Publisher<number, A>>();
type(safe.pipe(t.tap(fromContext))).toEqualTypeOf<Publisher<number, never>>();
type(numbers.pipe(t.tap(new rx.Subject<number>()))).toEqualTypeOf<Publisher<number, A>>();
safe.subscribe({ next: (n) => type(n).toBeNumber(), error: (e) => type(e).toBeAny() });
// @ts-expect-error the source can fail
numbers.subscribe(calm);
// @ts-expect-error a plain Observable can fail
plain.subscribe(calm);
// @ts-expect-error this subject can fail
fromContext.subscribe(calm);
// @ts-expect-error the values do not fit
t.of('a').subscribe(calm);
// @ts-expect-error the source can fail
numbers.pipe(t.tap(calm));
// @ts-expect-error the source can fail with a B
strings.pipe(t.map(Number), t.tap(fromContext));
export class Logged extends t.Subject<number, never> {
  override subscribe(
    observer?: Partial<rx.Observer<number>> | ((value: number) => void) | null,
  ): rx.Subscription {
    return super.subscribe(observer ?? undefined);
  }
}
