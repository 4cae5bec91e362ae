import { Component, runInInjectionContext } from '@angular/core';
import { RxState, rxState } from '@rx-angular/state';
import { rxActions } from '@rx-angular/state/actions';
import { rxEffects } from '@rx-angular/state/effects';
import { distinctUntilSomeChanged, selectSlice } from '@rx-angular/state/selections';
import { RxPush } from '@rx-angular/template/push';
import { catchError, EMPTY, exhaustMap, Subject, switchMap } from 'rxjs';
import {
  assertFatal,
  assertUnhandled,
  duringOutage,
  http,
  scenario,
  settle,
  show,
  startApp,
  tryStream,
} from './trials.js';

const app = await startApp();
const { injector } = app;
const inContext = <T>(make: () => T): T => runInInjectionContext(injector, make);
type Page = { count: number; rows: object };
const state = inContext(() => new RxState<Page>());
state.set({ count: 0 });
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

const service = inContext(() => new RxState());
service.hold(clicks.pipe(switchMap(() => http.get('/')))); // fatal
await assertFatal(click);
if ((await duringOutage(() => service.hold(http.get('/')))) > 0) throw new Error('A failure has escaped');

/** Whether a state still takes a value after a request that it was connected to has failed. */
async function survives(connect: () => Pick<RxState<Page>, 'get' | 'set'>): Promise<boolean> {
  let connected!: ReturnType<typeof connect>;
  await duringOutage(() => (connected = inContext(connect)));
  connected.set({ count: 1 });
  await settle();
  return connected.get('count') === 1;
}
const outcomes = [
  await survives(() => {
    const page = new RxState<Page>();
    page.connect('rows', http.get('/')); // fatal
    return page;
  }),
  await survives(() => rxState<Page>(({ connect }) => connect(http.get<Page>('/')))), // fatal
  await survives(() =>
    rxState<Page>(({ connect }) => connect('rows', http.get('/').pipe(catchError(() => EMPTY)))),
  ),
];
if (`${outcomes}` !== 'false,false,true') throw new Error(`The states have survived as follows: ${outcomes}`);

scenario('ActionEffects.*');
const actions = inContext(() => rxActions<{ signIn: string }>());
const signIn = () => actions.signIn('Ada');
await tryStream('ActionObservables.*', () => actions.signIn$, signIn);
await tryStream('.$', () => actions.$(['signIn']), signIn);
actions.onSignIn((names) => names.pipe(exhaustMap(() => http.get('/')))); // fatal
await assertFatal(signIn);

const effects = inContext(() => rxEffects());
await assertUnhandled(() => effects.register(http.get('/'), () => {})); // unhandled
await assertUnhandled(() => inContext(() => rxEffects(({ register }) => register(http.get('/'))))); // unhandled

@Component({ imports: [RxPush], template: '{{ rows$ | push }}' })
class Rows {
  readonly rows$ = clicks.pipe(switchMap(() => http.get('/'))); // fatal
}
await show(app, Rows);
await assertFatal(click);
app.destroy();
