import {
  combineLatest,
  combineLatestWith,
  merge,
  mergeWith,
  withLatestFrom,
  zip,
  zipWith,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  zip({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-------|', { a: 1, b: 2, c: 3 });
    const other = cold('----x---y-|');
    expectPublisher(zip(source, other)).toBe('----p---q-|', { p: [1, 'x'], q: [2, 'y'] });
    expectSubscriptions(source.subscriptions).toBe('^---------!');
    expectSubscriptions(other.subscriptions).toBe('^---------!');
  },

  combineLatest({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-----b-|', { a: 1, b: 2 });
    const other = cold('---x-------y--|');
    expectPublisher(combineLatest(source, other)).toBe('---p---q---r--|', {
      p: [1, 'x'],
      q: [2, 'x'],
      r: [2, 'y'],
    });
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(other.subscriptions).toBe('^-------------!');
  },

  merge({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a---b-----c|');
    const other = cold('---x---y-#', undefined, 'offline');
    expectPublisher(merge(source, other)).toBe('-a-x-b-y-#', undefined, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(other.subscriptions).toBe('^--------!');
  },

  zipWith({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c-------|', { a: 1, b: 2, c: 3 });
    const other = cold('----x---y-|');
    expectPublisher(source.pipe(zipWith(other))).toBe('----p---q-|', { p: [1, 'x'], q: [2, 'y'] });
    expectSubscriptions(source.subscriptions).toBe('^---------!');
    expectSubscriptions(other.subscriptions).toBe('^---------!');
  },

  combineLatestWith({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-----b-|', { a: 1, b: 2 });
    const other = cold('---x-------y--|');
    expectPublisher(source.pipe(combineLatestWith(other))).toBe('---p---q---r--|', {
      p: [1, 'x'],
      q: [2, 'x'],
      r: [2, 'y'],
    });
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(other.subscriptions).toBe('^-------------!');
  },

  mergeWith({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a---b-----c|');
    const other = cold('---x---y-#', undefined, 'offline');
    expectPublisher(source.pipe(mergeWith(other))).toBe('-a-x-b-y-#', undefined, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^--------!');
    expectSubscriptions(other.subscriptions).toBe('^--------!');
  },

  withLatestFrom({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a---b-----c--|', { a: 1, b: 2, c: 3 });
    const other = cold('---x----y-|');
    expectPublisher(source.pipe(withLatestFrom(other))).toBe('-----p-----q--|', { p: [2, 'x'], q: [3, 'y'] });
    expectSubscriptions(source.subscriptions).toBe('^-------------!');
    expectSubscriptions(other.subscriptions).toBe('^---------!');
  },
} satisfies Scenarios;
