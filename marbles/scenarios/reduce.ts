import {
  collect,
  collectByTime,
  count,
  ignoreOutput,
  max,
  min,
  reduce,
  tryMax,
  tryMin,
  tryReduce,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  reduce({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(reduce((sum, n) => sum + n, 0))).toBe('-------(z|)', { z: 6 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryReduce({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryReduce(
          (sum, s) => sum + BigInt(s),
          0n,
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  collect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(collect(2))).toBe('---x---(y|)', { x: [1, 2], y: [3] });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  collectByTime({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b------c---|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(collectByTime(4))).toBe('----x-------y-|', { x: [1, 2], y: [3] });
    expectSubscriptions(source.subscriptions).toBe('^-------------!');
  },

  ignoreOutput({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(ignoreOutput())).toBe('-----#', {}, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  count({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    expectPublisher(source.pipe(count())).toBe('-------(z|)', { z: 3 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  min({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 10, b: 9, c: 11 });
    expectPublisher(source.pipe(min())).toBe('-------(z|)', { z: 9 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  max({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 9, b: 11, c: 10 });
    expectPublisher(source.pipe(max())).toBe('-------(z|)', { z: 11 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryMin({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryMin(
          (a, b) => Number(BigInt(a) - BigInt(b)),
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  tryMax({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|', { a: '20', b: '3' });
    expectPublisher(
      source.pipe(
        tryMax(
          (a, b) => Number(BigInt(a) - BigInt(b)),
          () => 'bad',
        ),
      ),
    ).toBe('-----(a|)', { a: '20' });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
