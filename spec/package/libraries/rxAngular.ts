import { Component, runInInjectionContext } from '@angular/core';
import { RxState, rxState } from '@rx-angular/state';
import { rxEffects } from '@rx-angular/state/effects';
import { distinctUntilSomeChanged, selectSlice } from '@rx-angular/state/selections';
import { RxPush } from '@rx-angular/template/push';
import { Subject, switchMap } from 'rxjs';
import {
  assertFatal,
  assertUnhandled,
  duringOutage,
  http,
  scenario,
  show,
  startApp,
  tryStream,
} from './trials.js';

const app = await startApp();
const { injector } = app;
const state = rxState<{ count: number; rows: object }>(({ set }) => set({ count: 0 }), { injector });
const count = (n: number) => state.set({ count: n });

await tryStream('RxState.select', () => state.select('count'), count);
await tryStream('RxState.$', () => state.$, count);
await tryStream('selectSlice', () => state.$.pipe(selectSlice(['count'])), count);
await tryStream('distinctUntilSomeChanged', () => state.$.pipe(distinctUntilSomeChanged(['count'])), count);

scenario('RxState.connect RxState.hold RxEffects.register');
const clicks = new Subject<void>();
const click = () => clicks.next();
state.connect('rows', clicks.pipe(switchMap(() => http.get('/')))); // fatal
await assertFatal(click);

const service = runInInjectionContext(injector, () => new RxState());
service.hold(clicks.pipe(switchMap(() => http.get('/')))); // fatal
await assertFatal(click);
const escaped = await duringOutage(() => (service.hold(http.get('/')), state.connect('rows', http.get('/'))));
if (escaped > 0) throw new Error('A failure has escaped from RxState');

const effects = rxEffects(() => {}, { injector });
await assertUnhandled(() => effects.register(http.get('/'), () => {})); // unhandled

@Component({ imports: [RxPush], template: '{{ rows$ | push }}' })
class Rows {
  readonly rows$ = clicks.pipe(switchMap(() => http.get('/'))); // fatal
}
await show(app, Rows);
await assertFatal(click);
app.destroy();
