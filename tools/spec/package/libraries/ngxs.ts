import { Injectable } from '@angular/core';
import { Action, Actions, provideStore, State, Store } from '@ngxs/store';
import { ofAction, ofActionCanceled, ofActionCompleted } from '@ngxs/store';
import { ofActionDispatched, ofActionErrored, ofActionSuccessful } from '@ngxs/store';
import type { StateContext } from '@ngxs/store';
import { NEVER, throwError } from 'rxjs';
import { answer, startApp, tryStream } from './trials.js';

class Add {
  static readonly type = 'add';
}
class Load {
  static readonly type = 'load';
}
class Wait {
  static readonly type = 'wait';
}
class Fail {
  static readonly type = 'fail';
}

let context!: StateContext<number>;

@State({ name: 'count', defaults: 0 })
@Injectable()
class Counter {
  @Action(Add) add(given: StateContext<number>) {
    context = given;
    given.setState((count) => count + 1);
  }
  @Action(Load) load() {
    return answer(0);
  }
  @Action(Wait, { cancelUncompleted: true }) wait() {
    return NEVER;
  }
  @Action(Fail) fail() {
    return throwError(() => new Error('failed'));
  }
}

const app = await startApp(provideStore([Counter]));
const [store, actions] = [app.injector.get(Store), app.injector.get(Actions)];
const add = () => store.dispatch(new Add());
const count = (state: { count: number }) => state.count;

await tryStream('Store.select', () => store.select(count), add);
await tryStream('Store.selectOnce', () => store.selectOnce(count), add);
await tryStream('Store.dispatch', () => store.dispatch(new Load()), add);
await tryStream('StateContext.dispatch', () => context.dispatch(new Load()), add);
await tryStream('Actions', () => actions, add);
await tryStream('ofAction', () => actions.pipe(ofAction(Add)), add);
await tryStream('ofActionDispatched', () => actions.pipe(ofActionDispatched(Add)), add);
await tryStream('ofActionSuccessful', () => actions.pipe(ofActionSuccessful(Add)), add);
await tryStream(
  'ofActionCompleted',
  () => actions.pipe(ofActionCompleted(Load)),
  () => store.dispatch(new Load()),
);
await tryStream(
  'ofActionErrored',
  () => actions.pipe(ofActionErrored(Fail)),
  () => store.dispatch(new Fail()),
);
await tryStream(
  'ofActionCanceled',
  () => actions.pipe(ofActionCanceled(Wait)),
  () => store.dispatch([new Wait(), new Wait()]),
);
