// Ordinary RxJS code. A spec checks that every type in it is the same with and without the package.
import * as rx from 'rxjs';
import { ajax } from 'rxjs/ajax';
import { fromFetch } from 'rxjs/fetch';
import { map } from 'rxjs/operators';
import { webSocket } from 'rxjs/webSocket';

/* eslint-disable @typescript-eslint/no-explicit-any -- existing code is full of it */
type Action = { type: 'load'; id: number } | { type: 'done'; names: string[] } | { type: 'failed' };
declare const actions: rx.Observable<Action>;
declare const untyped: rx.Observable<any>;
declare const anyOperator: any;
declare const operators: rx.MonoTypeOperatorFunction<number>[];
const numbers = rx.of(1, 2);

class Store<S> extends rx.BehaviorSubject<S> {
  select<K extends keyof S>(key: K): rx.Observable<S[K]> {
    return this.pipe(
      map((state) => state[key]),
      rx.distinctUntilChanged(),
    );
  }
}
function ofType<K extends Action['type']>(type: K) {
  return rx.filter((action: Action): action is Extract<Action, { type: K }> => action.type === type);
}
function defined<T>() {
  return (source: rx.Observable<T | undefined>) =>
    source.pipe(rx.filter((value): value is T => value !== undefined));
}
function logged<T>(source: rx.Observable<T>): rx.Observable<T> {
  return source.pipe(rx.tap((value) => console.log(value)));
}
function subclassed<S extends rx.Observable<number>>(source: S) {
  return source.pipe(map((n) => n + 1));
}

export const effect: rx.Observable<Action> = actions.pipe(
  ofType('load'),
  rx.switchMap(({ id }) =>
    ajax.getJSON<string[]>(`/${id}`).pipe(
      map((names): Action => ({ type: 'done', names })),
      rx.catchError(() => rx.of({ type: 'failed' as const })),
    ),
  ),
);
export const literalFromContext: rx.Observable<Action> = numbers.pipe(map((id) => ({ type: 'load', id })));
export const tupleFromContext: rx.Observable<[number, string]> = numbers.pipe(
  rx.take(1),
  map((n) => [n, '']),
);
export const nestedContext: rx.Observable<Action> = numbers.pipe(
  rx.mergeMap(() => numbers.pipe(map(() => ({ type: 'failed' as const })))),
);
export const seedFromContext: rx.Observable<number[]> = numbers.pipe(
  rx.scan((all: number[], n) => [...all, n], []),
);
export const none = numbers.pipe();
export const explicit = numbers.pipe<string>(map(String));
export const explicitTwo = numbers.pipe<string, number>(map(String), map(Number));
export const explicitAny = numbers.pipe<any>(map(String));
export const explicitInner = numbers.pipe<rx.Observable<number>>(map((n) => rx.of(n)));
export const fromAny = untyped.pipe(map((value) => value.name));
export const throughAny = numbers.pipe(anyOperator);
export const afterAny = numbers.pipe(
  anyOperator,
  map((value) => [value]),
);
export const lastAny = numbers.pipe(map(String), anyOperator);
export const eitherStream = numbers.pipe((source) => (Date.now() ? source : rx.of(null)));
export const returnsAny = numbers.pipe((source) => source as any);
export const spread = numbers.pipe(...(operators as [rx.MonoTypeOperatorFunction<number>]));
export const folded = operators.reduce(
  (source, operator) => source.pipe(operator),
  numbers as rx.Observable<number>,
);
export const generic = rx.of(1, undefined).pipe(defined(), logged, rx.identity);
export const erased = numbers.pipe(rx.publish());
export const toSubject = numbers.pipe(() => new rx.Subject<string>());
export const conditional = numbers.pipe(Date.now() ? rx.take(1) : rx.identity);
export const never = numbers.pipe(rx.ignoreElements());
export const started = numbers.pipe(rx.startWith(null), rx.pairwise(), rx.withLatestFrom(actions));
export const truthy = rx.of('', null).pipe(rx.filter(Boolean));
export const grouped = actions.pipe(
  rx.groupBy((action) => action.type),
  rx.mergeMap((group) => group.pipe(rx.count())),
);
export const nine = numbers.pipe(
  map(String),
  map(Number),
  map(String),
  map(Number),
  map(String),
  map(Number),
  map(String),
  map(Number),
  map((n) => [n]),
);
export const selected = new Store({ count: 0 }).select('count');
export const viaSubclass = subclassed(new rx.Subject<number>());
export const socket = webSocket<Action>('ws://localhost').pipe(ofType('done'), rx.retry({ delay: 1 }));
export const fetched = fromFetch('/').pipe(rx.mergeMap((response) => response.text()));
export const joined = rx.combineLatest({ numbers, actions }).pipe(map(({ numbers }) => numbers));
export const reusable = rx.pipe(
  map((n: number) => `${n}`),
  rx.toArray(),
);
export const reused = numbers.pipe(reusable);
export const promised = rx.lastValueFrom(reused);
export const observed: rx.ObservedValueOf<typeof reused> = [''];
export const widened: rx.Observable<unknown> = new rx.ReplaySubject<Action>();
export const mock: Partial<rx.Observable<number>> = { subscribe: () => new rx.Subscription() };
