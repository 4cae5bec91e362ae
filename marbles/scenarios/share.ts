import { asyncScheduler } from 'rxjs';
import { autoconnect, currentValueSubject, makeConnectable, multicast, share } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  share({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    const shared = source.pipe(share());
    expectPublisher(shared).toBe('-a-b-c-|');
    expectPublisher(shared, '----^').toBe('-----c-|');
    expectPublisher(shared, '---------^').toBe('---------|');
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  share_replay({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b---c-|');
    const shared = source.pipe(share({ replay: 1 }));
    expectPublisher(shared).toBe('-a-b---c-|');
    expectPublisher(shared, '-----^').toBe('-----b-c-|');
    expectPublisher(shared, '-----------^').toBe('-----------(c|)');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
  },

  multicast({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|');
    const shared = source.pipe(multicast(() => currentValueSubject('z')));
    asyncScheduler.schedule(() => shared.connect(), 3);
    expectPublisher(shared).toBe('z---a-b-|');
    expectSubscriptions(source.subscriptions).toBe('---^----!');
  },

  makeConnectable({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|');
    const shared = source.pipe(makeConnectable());
    asyncScheduler.schedule(() => shared.connect(), 3);
    expectPublisher(shared).toBe('----a-b-|');
    expectPublisher(shared, '--^').toBe('----a-b-|');
    expectSubscriptions(source.subscriptions).toBe('---^----!');
  },

  autoconnect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-d-|');
    const shared = source.pipe(makeConnectable(), autoconnect());
    expectPublisher(shared, '^---!').toBe('-a-b');
    expectPublisher(shared, '--^---!').toBe('---b-c');
    expectSubscriptions(source.subscriptions).toBe('^-----!');
  },
} satisfies Scenarios;
