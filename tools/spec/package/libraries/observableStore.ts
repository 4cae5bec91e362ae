import { ObservableStore } from '@codewithdan/observable-store';
import { tryStream } from './trials.js';

class Counter extends ObservableStore<{ count: number }> {
  readonly set = (count: number) => this.setState({ count });
}

const counter = new Counter({});
await tryStream('ObservableStore.stateChanged', () => counter.stateChanged, counter.set);
await tryStream('ObservableStore.globalStateChanged', () => counter.globalStateChanged, counter.set);
await tryStream(
  'ObservableStore.stateWithPropertyChanges',
  () => counter.stateWithPropertyChanges,
  counter.set,
);
