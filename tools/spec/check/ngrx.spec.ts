// Runs the real NgRx, to show that it behaves as its models say.
import { execFileSync } from 'node:child_process';
import { findModel } from '../../models/registry';

// NgRx is published only as ES modules, which Jest cannot load, so it runs in a process of its own.
const SCRIPT = `
  import '@angular/compiler';
  import { Injector, runInInjectionContext } from '@angular/core';
  import { ComponentStore } from '@ngrx/component-store';
  import { Actions, createEffect, defaultEffectsErrorHandler, mergeEffects } from '@ngrx/effects';
  import { rxMethod } from '@ngrx/signals/rxjs-interop';
  import { Store } from '@ngrx/store';
  import * as rx from 'rxjs';

  const failing = (name) => rx.timer(1).pipe(rx.switchMap(() => rx.throwError(() => name)));
  const unhandled = [];
  rx.config.onUnhandledError = (name) => unhandled.push(name);

  /** How many of 30 actions an effect serves if every request fails. */
  function served(options, ...operators) {
    let count = 0;
    const actions = new rx.Subject();
    const request = () => (count++, rx.throwError(() => 'down'));
    class Effects { load = createEffect(() => new Actions(actions).pipe(rx.switchMap(request), ...operators), options); }
    mergeEffects(new Effects(), { handleError() {} }, defaultEffectsErrorHandler).subscribe({ error() {} });
    for (let n = 0; n < 30; n++) actions.next({ type: 'load' });
    return count;
  }

  const store = new ComponentStore({ id: 0 });
  store.effect(rx.identity)(failing('effect'));
  store.updater((state) => state)(failing('updater'));
  store.patchState(failing('patchState'));
  store.select(failing('select'), rx.of(1), (id) => id).subscribe();
  store.select({ id: failing('select of an object') }).subscribe();
  runInInjectionContext(Injector.create({ providers: [] }), () => rxMethod(rx.identity)(failing('rxMethod')));

  const replays = (source) => { let count = 0; source.subscribe(() => count++); return count === 1; };
  const results = {
    byDefault: served({}),
    withoutHandler: served({ useEffectsErrorHandler: false }),
    behindCatchError: served({}, rx.catchError(() => rx.EMPTY)),
    replays: [store.state$, store.select((state) => state), new Store(new rx.BehaviorSubject({})).select((state) => state)].map(replays),
    unhandled,
  };
  process.on('exit', () => console.log(JSON.stringify(results)));`;

let results;
beforeAll(() => {
  results = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], { encoding: 'utf8' }),
  );
});

it('NgRx subscribes to an effect again as often as the model says', () => {
  expect(results.byDefault).toBe(1 + findModel('@ngrx/effects', 'createEffect').resubscribes.times);
});

it('NgRx does not subscribe again behind catchError, or with useEffectsErrorHandler off', () => {
  expect([results.behindCatchError, results.withoutHandler]).toEqual([1, 1]);
});

it("a store's selectors give each new subscriber the current state", () => {
  expect(results.replays).toEqual([true, true, true]);
});

it('the functions of ComponentStore, and rxMethod, leave the failure of a stream unhandled', () => {
  expect(results.unhandled.sort()).toEqual([
    'effect',
    'patchState',
    'rxMethod',
    'select',
    'select of an object',
    'updater',
  ]);
});
