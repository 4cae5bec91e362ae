import { task, wait } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  task({ cold, expectPublisher, expectSubscriptions }) {
    const price = cold('--a-b-|', { a: 20, b: 25 });
    const amount = cold('----(a|)', { a: 2 }, 'offline');
    const total = task(function* () {
      return (yield* wait(price)) * (yield* wait(amount));
    });
    expectPublisher(total).toBe('------(z|)', { z: 40 });
    expectSubscriptions(price.subscriptions).toBe('^-!');
    expectSubscriptions(amount.subscriptions).toBe('--^---!');
  },
} satisfies Scenarios;
