import {
  flatMap,
  flatMapFirst,
  flatMapInOrder,
  flatMapLatest,
  flatMapLoadable,
  switchToLatest,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  flatMap({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a--b------|');
    const inner = cold('--x---y|');
    expectPublisher(source.pipe(flatMap(() => inner))).toBe('---x--xy--y|');
    expectSubscriptions(source.subscriptions).toBe('^----------!');
    expectSubscriptions(inner.subscriptions).toBe(['-^------!', '----^------!']);
  },

  flatMap_limited({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    const inner = cold('--x-|');
    expectPublisher(source.pipe(flatMap(() => inner, { maxPublishers: 1 }))).toBe('---x---x---x-|');
    expectSubscriptions(source.subscriptions).toBe('^------!');
    expectSubscriptions(inner.subscriptions).toBe(['-^---!', '-----^---!', '---------^---!']);
  },

  flatMapLatest({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a---b---|');
    const inner = cold('--x---y|');
    expectPublisher(source.pipe(flatMapLatest(() => inner))).toBe('---x---x---y|');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(inner.subscriptions).toBe(['-^---!', '-----^------!']);
  },

  switchToLatest({ cold, expectPublisher, expectSubscriptions }) {
    const older = cold('--a---b|');
    const newer = cold('--x-#', undefined, 'offline');
    const source = cold('-o---n-|', { o: older, n: newer });
    expectPublisher(source.pipe(switchToLatest())).toBe('---a---x-#', undefined, 'offline');
    expectSubscriptions(older.subscriptions).toBe('-^---!');
    expectSubscriptions(newer.subscriptions).toBe('-----^---!');
  },

  flatMapFirst({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b---c-|');
    const inner = cold('--x-|');
    expectPublisher(source.pipe(flatMapFirst(() => inner))).toBe('---x-----x-|');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(inner.subscriptions).toBe(['-^---!', '-------^---!']);
  },

  flatMapInOrder({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c|');
    const slow = cold('------x-|');
    const fast = cold('-y|');
    const inners = (value: string) => (value === 'a' ? slow : fast);
    // The second value's source finishes early, and keeps its slot until the first one is done.
    expectPublisher(source.pipe(flatMapInOrder(inners, { maxPublishers: 2 }))).toBe('-------x-yy|');
    expectSubscriptions(source.subscriptions).toBe('^-----!');
    expectSubscriptions(slow.subscriptions).toBe('-^-------!');
    expectSubscriptions(fast.subscriptions).toBe(['---^-!', '---------^-!']);
  },

  flatMapLoadable({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-----------b--------|');
    const found = cold('------x|', { x: 1 });
    const refused = cold('------#', undefined, 'offline');
    expectPublisher(source.pipe(flatMapLoadable((query) => (query === 'a' ? found : refused)))).toBe(
      '-l-----s-----m-----f--|',
      {
        l: { status: 'loading' },
        s: { status: 'success', value: 1 },
        m: { status: 'loading', previous: 1 },
        f: { status: 'failure', error: 'offline', previous: 1 },
      },
    );
    expectSubscriptions(source.subscriptions).toBe('^---------------------!');
    expectSubscriptions(found.subscriptions).toBe('-^------!');
    expectSubscriptions(refused.subscriptions).toBe('-------------^-----!');
  },
} satisfies Scenarios;
