import { applyMiddleware, createStore } from 'redux';
import type { Action } from 'redux';
import { combineEpics, createEpicMiddleware, ofType } from 'redux-observable';
import type { Epic, StateObservable } from 'redux-observable';
import { ActionsObservable } from 'redux-observable-1';
import { EMPTY, ignoreElements, mergeMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { assertFatal, http, scenario, tryStream } from './trials.js';

/** Starts a store that counts its actions, and returns a function that dispatches one. */
function start(epic: Epic): () => Action {
  const middleware = createEpicMiddleware();
  const store = createStore((count: number = 0) => count + 1, applyMiddleware(middleware));
  middleware.run(epic);
  return () => store.dispatch({ type: 'load' });
}

let given!: Parameters<Epic>;
const load = start((...inputs) => ((given = inputs), EMPTY));
const state = (): StateObservable<number> => given[1];
await tryStream('StateObservable', () => state(), load);
// Only version 1 has a class for the stream of actions.
await tryStream('ActionsObservable', () => new ActionsObservable(given[0]), load);

// Each of these is recognised as an epic in one way only: by its type, by its use, or by its parameter's name.
const typed: Epic = (input) =>
  input.pipe(
    ofType('load'),
    mergeMap(() => http.get('/typed')), // fatal
    ignoreElements(),
  );
const combined = (input: Observable<Action>) =>
  input.pipe(
    mergeMap(() => http.get('/combined')), // fatal
    ignoreElements(),
  );
const singular = (action$: Observable<Action>) =>
  action$.pipe(
    mergeMap(() => http.get('/singular')), // fatal
    ignoreElements(),
  );
const plural = (actions$: Observable<Action>) =>
  actions$.pipe(
    mergeMap(() => http.get('/plural')), // fatal
    ignoreElements(),
  );

scenario('Epic combineEpics action$ actions$ ofType');
await assertFatal(start(typed));
await assertFatal(start(combineEpics(combined)));
await assertFatal(start(singular));
await assertFatal(start(plural));
