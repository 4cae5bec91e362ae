import { filter, removeDuplicates, replaceEmpty, tryFilter, tryRemoveDuplicates } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  filter({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(filter((n) => n % 2 === 1))).toBe('-a---c-|', { a: 1, c: 3 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryFilter({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryFilter(
          (s) => BigInt(s) > 9n,
          () => 'bad',
        ),
      ),
    ).toBe('---b-#', { b: '20' }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  removeDuplicates({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-a-b-a-|');
    expectPublisher(source.pipe(removeDuplicates())).toBe('-a---b-a-|');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
  },

  tryRemoveDuplicates({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '01', c: '?' });
    expectPublisher(
      source.pipe(
        tryRemoveDuplicates(
          (a, b) => BigInt(a) === BigInt(b),
          () => 'bad',
        ),
      ),
    ).toBe('-a---#', { a: '1' }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  replaceEmpty({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-----|');
    expectPublisher(source.pipe(replaceEmpty('z'))).toBe('-----(z|)');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
