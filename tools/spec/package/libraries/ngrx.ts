import { inject, Injectable, runInInjectionContext } from '@angular/core';
import { ComponentStore } from '@ngrx/component-store';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { concatLatestFrom, mapResponse, tapResponse } from '@ngrx/operators';
import { type } from '@ngrx/signals';
import { Dispatcher, event, Events } from '@ngrx/signals/events';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { ActionsSubject, provideStore, ScannedActionsSubject, select, Store } from '@ngrx/store';
import { catchError, EMPTY, map, pipe, switchMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { assertFatal, assertUnhandled, http, scenario, startApp, tryStream } from './trials.js';

@Injectable()
class Effects {
  private readonly actions = inject(Actions);
  readonly added = createEffect(() => this.actions.pipe(ofType('add')), { dispatch: false });
  readonly load = createEffect(
    () =>
      this.actions.pipe(
        ofType('load'),
        switchMap(() => http.get('/effect')), // fatal
        catchError(() => EMPTY),
      ),
    { dispatch: false },
  );
}

const app = await startApp(
  provideStore({ count: (count: number = 0) => count + 1 }),
  provideEffects(Effects),
);
const store: Store<{ count: number }> = app.injector.get(Store);
const actions: Actions = app.injector.get(Actions);
const dispatched: ActionsSubject = app.injector.get(ActionsSubject);
const reduced: ScannedActionsSubject = app.injector.get(ScannedActionsSubject);
const add = () => store.dispatch({ type: 'add' });
const count = (state: { count: number }) => state.count;
const ignore = () => {};

await tryStream('Store', () => store, add);
await tryStream('Store.select', () => store.select(count), add);
await tryStream('select', () => store.pipe(select(count)), add);
await tryStream('ActionsSubject', () => dispatched, add);
await tryStream('ScannedActionsSubject', () => reduced, add);
await tryStream('Actions', () => actions, add);
await tryStream('ofType', () => actions.pipe(ofType('add')), add);
await tryStream('concatLatestFrom', () => actions.pipe(concatLatestFrom(() => store)), add);
await tryStream('tapResponse', () => http.get('/').pipe(tapResponse({ next: ignore, error: ignore })));
await tryStream('mapResponse', () => http.get('/').pipe(mapResponse({ next: ignore, error: ignore })));

await tryStream('createEffect', () => app.injector.get(Effects).added, add);
await assertFatal(() => store.dispatch({ type: 'load' }));

const local = new ComponentStore({ count: 0 });
const set = (count: number) => local.setState({ count });
await tryStream('ComponentStore.state$', () => local.state$, set);
await tryStream('ComponentStore.select', () => local.select(count), set);

scenario('ComponentStore.effect ComponentStore.updater ComponentStore.patchState');
const refresh = local.effect((input: Observable<void>) => input.pipe(switchMap(() => http.get('/local')))); // fatal
await assertFatal(() => refresh());
const update = local.updater((state, _: object) => state);
await assertUnhandled(() => update(http.get('/'))); // unhandled
await assertUnhandled(() => local.updater((state, _: object) => state)(http.get('/'))); // unhandled
await assertUnhandled(() => local.patchState(http.get('/').pipe(map(() => ({}))))); // unhandled

scenario('rxMethod');
const injector = app.injector;
const search = rxMethod<void>(pipe(switchMap(() => http.get('/signals'))), { injector }); // fatal
await assertFatal(() => search());

const opened = event('opened', type<number>());
const events: Events = app.injector.get(Events);
const open = (round: number) =>
  runInInjectionContext(injector, () => inject(Dispatcher).dispatch(opened(round)));
await tryStream('Events.on', () => events.on(opened), open);
