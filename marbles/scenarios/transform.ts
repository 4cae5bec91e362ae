import {
  compactMap,
  Defect,
  eraseToAnyPublisher,
  map,
  replaceNil,
  scan,
  tryCompactMap,
  tryMap,
  tryScan,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  map({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(map((n) => n * 10))).toBe('-a-b-#', { a: 10, b: 20 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  map_defect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1n, b: 2n, c: 0n });
    expectPublisher(source.pipe(map((n) => 6n / n))).toBe(
      '-a-b-#',
      { a: 6n, b: 3n },
      new Defect(new RangeError('Division by zero')),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  tryMap({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryMap(
          (s) => BigInt(s),
          () => 'bad',
        ),
      ),
    ).toBe('-a-b-#', { a: 1n, b: 20n }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  compactMap({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(compactMap((n) => (n % 2 ? n - 1 : null)))).toBe('-a---c-|', { a: 0, c: 2 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryCompactMap({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryCompactMap(
          (s) => (s === '1' ? null : BigInt(s)),
          () => 'bad',
        ),
      ),
    ).toBe('---b-#', { b: 20n }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  replaceNil({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: null, c: 3 });
    expectPublisher(source.pipe(replaceNil(0))).toBe('-a-b-c-|', { a: 1, b: 0, c: 3 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  scan({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(scan((sum, n) => sum + n, 0))).toBe('-a-b-c-|', { a: 1, b: 3, c: 6 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryScan({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryScan(
          (sum, s) => sum + BigInt(s),
          0n,
          () => 'bad',
        ),
      ),
    ).toBe('-a-b-#', { a: 1n, b: 21n }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  eraseToAnyPublisher({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(eraseToAnyPublisher())).toBe('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
