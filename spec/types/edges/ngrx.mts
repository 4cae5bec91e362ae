import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions as StockActions, createEffect } from '@ngrx/effects';
import { ActionsSubject, createAction, props, ScannedActionsSubject, Store as StockStore } from '@ngrx/store';
import type { Action } from '@ngrx/store';
import { MockStore } from '@ngrx/store/testing';
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import type { Defect, Publisher } from 'rxjs-combine';
import { HttpClient } from 'rxjs-combine/angular';
import { Actions, ofType } from 'rxjs-combine/ngrx/effects';
import { concatLatestFrom, mapResponse, tapResponse } from 'rxjs-combine/ngrx/operators';
import { select, Store } from 'rxjs-combine/ngrx/store';
import { catchError, map, of, ReplaySubject, Subject, switchMap } from 'rxjs-combine/rxjs';

type State = { user: { name: string } };
const load = createAction('load', props<{ id: number }>());
const done = createAction('done');
declare const store: Store<State>;
declare const actions: Actions;
declare const numbers: Publisher<number, 'x'>;
const request = inject(HttpClient).get<string>('/');

type(store.select((state) => state.user.name)).toEqualTypeOf<Publisher<string, never>>();
type(store.select('user', 'name')).toEqualTypeOf<Publisher<string, never>>();
type(store.pipe(select((state) => state.user.name))).toEqualTypeOf<Publisher<string, never>>();
type(numbers.pipe(select((n) => n.toFixed()))).toEqualTypeOf<Publisher<string, 'x'>>();
type(inject<Store<State>>(Store).select('user')).toEqualTypeOf<Publisher<State['user'], never>>();
type(inject(Store).select((state: State) => state.user)).toEqualTypeOf<Publisher<State['user'], never>>();
type(actions.pipe(ofType(load))).toEqualTypeOf<Publisher<ReturnType<typeof load>, never>>();
type(
  numbers.pipe(
    map(() => done()),
    ofType(done),
  ),
).toEqualTypeOf<Publisher<ReturnType<typeof done>, 'x'>>();
type(numbers.pipe(concatLatestFrom(() => request))).toEqualTypeOf<
  Publisher<[number, string], 'x' | HttpErrorResponse>
>();
type(numbers.pipe(concatLatestFrom((n) => [of(n), store.select('user', 'name')]))).toEqualTypeOf<
  Publisher<[number, number, string], 'x'>
>();
type(numbers.pipe(concatLatestFrom(() => rx.of(1)))).toEqualTypeOf<Publisher<[number, number], unknown>>();
type(
  request.pipe(
    tapResponse({
      next: (text) => type(text).toBeString(),
      error: (e) => type(e).toEqualTypeOf<HttpErrorResponse | Defect>(),
    }),
  ),
).toEqualTypeOf<Publisher<string, never>>();
type(numbers.pipe(mapResponse({ next: String, error: (e) => [e] }))).toEqualTypeOf<
  Publisher<string | ('x' | Defect)[], never>
>();
rx.of(1).pipe(tapResponse({ next: rx.noop, error: (e) => type(e).toBeUnknown() }));
// @ts-expect-error a Defect has no status
request.pipe(tapResponse({ next: rx.noop, error: (e) => e.status }));

// A typed value fits wherever NgRx's own did.
export const fitting: [StockStore<State>, StockActions, rx.Observable<State>] = [store, actions, store];
store.dispatch(done());

export const effect = createEffect(
  (all = inject(Actions)): Publisher<Action, never> =>
    all.pipe(
      ofType(load),
      concatLatestFrom(() => store.select('user')),
      switchMap(([{ id }]) =>
        request.pipe(
          map(() => load({ id })),
          catchError(() => of(done())),
        ),
      ),
    ),
  { functional: true },
);
export const unguarded = createEffect((): Publisher<Action, never> =>
  // @ts-expect-error the request can fail
  actions.pipe(
    ofType(load),
    switchMap(() => request.pipe(map(() => done()))),
  ),
);

// A MockStore is a Store, and its own methods keep their types.
const mock = inject<MockStore<State>>(MockStore);
export const mocked: Store<State>[] = [mock, inject(MockStore)];
type(mock.select('user')).toEqualTypeOf<ReturnType<typeof mock.select>>();
type(mock.pipe(rx.map(({ user }) => user))).toEqualTypeOf<rx.Observable<State['user']>>();
mock.select = () => rx.of(1);
mock.pipe = () => rx.NEVER;
// @ts-expect-error the state is another
export const misfit: Store<{ count: number }> = mock;

// Actions fail as their source does.
declare const failingActions: Publisher<Action, 'x'>;
type(new Actions(failingActions).pipe(ofType(done))).toEqualTypeOf<Publisher<ReturnType<typeof done>, 'x'>>();
type(new Actions(new rx.Subject<Action>())).toEqualTypeOf<Actions<Action, unknown>>();
type(new Actions(new Subject<Action, never>())).toEqualTypeOf<Actions>();
type(new Actions(inject(ScannedActionsSubject))).toEqualTypeOf<Actions>();
type(new Actions(new ActionsSubject())).toEqualTypeOf<Actions>();
type(new Actions()).toEqualTypeOf<Actions>();
type(new Actions<Action>(of(done()))).toEqualTypeOf<Actions>();
export const driven: Actions[] = [
  new ReplaySubject<Action, never>(1),
  new ReplaySubject(1),
  of(done()),
  new Actions(of(done())),
];
export class Scanned extends Actions {
  constructor(source: ScannedActionsSubject) {
    super(source);
  }
}
// @ts-expect-error a subject without a failure type may fail
export const undeclared: Actions = new ReplaySubject<Action>(1);
// @ts-expect-error the source can fail
export const claimed: Actions = new Actions(failingActions);
// @ts-expect-error with one type argument, the source must not fail
new Actions<Action>(failingActions);

store.subscribe(new Subject<State, never>());
actions.subscribe(new Subject<Action, never>());

// A subclass can override `select`, as long as its result cannot fail either.
/* eslint-disable @typescript-eslint/no-explicit-any -- One signature must stand for all the overloads. */
export class LoggingStore extends Store<State> {
  override select(selector: any): Publisher<any, never> {
    return super.select(selector);
  }
}
export class ForgetfulStore extends Store<State> {
  // @ts-expect-error a plain Observable may fail
  override select(selector: any): rx.Observable<any> {
    return super.select(selector);
  }
}
