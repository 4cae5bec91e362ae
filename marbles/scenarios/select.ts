import { first, last, outputAt, outputIn, tryFirst, tryLast } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  first({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(first((n) => n > 1))).toBe('---(b|)', { b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  tryFirst({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryFirst(
          (s) => BigInt(s) > 9n,
          () => 'bad',
        ),
      ),
    ).toBe('---(b|)', { b: '20' });
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  last({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(last((n) => n < 3))).toBe('-------(b|)', { b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryLast({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryLast(
          (s) => BigInt(s) > 9n,
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  outputAt({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    expectPublisher(source.pipe(outputAt(1))).toBe('---(b|)');
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  outputIn({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-d-|');
    expectPublisher(source.pipe(outputIn(1, 3))).toBe('---b-(c|)');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
