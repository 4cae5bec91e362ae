import { allSatisfy, contains, containsWhere, tryAllSatisfy, tryContainsWhere } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  contains({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(contains(2))).toBe('---(t|)', { t: true });
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  containsWhere({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(containsWhere((n) => n > 1))).toBe('---(t|)', { t: true });
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  tryContainsWhere({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryContainsWhere(
          (s) => BigInt(s) === 0n,
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  allSatisfy({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(allSatisfy((n) => n < 2))).toBe('---(f|)', { f: false });
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  tryAllSatisfy({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryAllSatisfy(
          (s) => BigInt(s) > 0n,
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
