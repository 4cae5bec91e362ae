import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions as StockActions, createEffect } from '@ngrx/effects';
import { createAction, props, Store as StockStore } from '@ngrx/store';
import type { Action } from '@ngrx/store';
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import type { Defect, Publisher } from 'rxjs-combine';
import { HttpClient } from 'rxjs-combine/angular';
import { Actions, ofType } from 'rxjs-combine/ngrx/effects';
import { concatLatestFrom, mapResponse, tapResponse } from 'rxjs-combine/ngrx/operators';
import { select, Store } from 'rxjs-combine/ngrx/store';
import { catchError, map, of, switchMap } from 'rxjs-combine/rxjs';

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

// A typed value fits wherever the stock one did.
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
