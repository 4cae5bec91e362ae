import {
  append,
  dropFirst,
  dropUntilOutputFrom,
  dropWhile,
  prefix,
  prefixUntilOutputFrom,
  prefixWhile,
  prepend,
  tryDropWhile,
  tryPrefixWhile,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  dropFirst({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    expectPublisher(source.pipe(dropFirst(2))).toBe('-----c-|');
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  dropWhile({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 5, c: 2 });
    expectPublisher(source.pipe(dropWhile((n) => n < 3))).toBe('---b-c-|', { b: 5, c: 2 });
    expectSubscriptions(source.subscriptions).toBe('^------!');
  },

  tryDropWhile({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryDropWhile(
          (s) => BigInt(s) < 99n,
          () => 'bad',
        ),
      ),
    ).toBe('-----#', {}, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  dropUntilOutputFrom({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-d-|');
    const other = cold('----x---#', undefined, 'offline');
    expectPublisher(source.pipe(dropUntilOutputFrom(other))).toBe('-----c-d-|');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(other.subscriptions).toBe('^---!');
  },

  prefix({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|');
    expectPublisher(source.pipe(prefix(2))).toBe('-a-(b|)');
    expectSubscriptions(source.subscriptions).toBe('^--!');
  },

  prefixWhile({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: 1, b: 2, c: 3 });
    expectPublisher(source.pipe(prefixWhile((n) => n < 3))).toBe('-a-b-|', { a: 1, b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  tryPrefixWhile({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-|', { a: '1', b: '20', c: '?' });
    expectPublisher(
      source.pipe(
        tryPrefixWhile(
          (s) => BigInt(s) > 0n,
          () => 'bad',
        ),
      ),
    ).toBe('-a-b-#', { a: '1', b: '20' }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  prefixUntilOutputFrom({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b---c-|');
    const other = cold('-----x-#', undefined, 'offline');
    expectPublisher(source.pipe(prefixUntilOutputFrom(other))).toBe('-a-b-|');
    expectSubscriptions(source.subscriptions).toBe('^----!');
    expectSubscriptions(other.subscriptions).toBe('^----!');
  },

  append({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|');
    const other = cold('-x-#', undefined, 'offline');
    expectPublisher(source.pipe(append(other))).toBe('-a-b--x-#', undefined, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
    expectSubscriptions(other.subscriptions).toBe('-----^--!');
  },

  prepend({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|');
    const other = cold('-x-|');
    expectPublisher(source.pipe(prepend(other))).toBe('-x--a-b-|');
    expectSubscriptions(source.subscriptions).toBe('---^----!');
    expectSubscriptions(other.subscriptions).toBe('^--!');
  },
} satisfies Scenarios;
