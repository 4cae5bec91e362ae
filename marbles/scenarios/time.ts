import { asyncScheduler } from 'rxjs';
import { debounce, delay, measureInterval, receiveOn, subscribeOn, throttle, timeout } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  delay({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(delay(3))).toBe('----a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  debounce({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-----c-|');
    expectPublisher(source.pipe(debounce(3))).toBe('------b----|');
    expectSubscriptions(source.subscriptions).toBe('^----------!');
  },

  throttle({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c----d-----|');
    expectPublisher(source.pipe(throttle(6))).toBe('-a-----c-----d--|');
    expectSubscriptions(source.subscriptions).toBe('^---------------!');
  },

  throttle_first({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-c----d|');
    expectPublisher(source.pipe(throttle(6, { latest: false }))).toBe('-a-----b-----(d|)');
    expectSubscriptions(source.subscriptions).toBe('^----------!');
  },

  timeout({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a--b------c|');
    expectPublisher(source.pipe(timeout(4, { customError: () => 'late' }))).toBe(
      '-a--b---#',
      undefined,
      'late',
    );
    expectSubscriptions(source.subscriptions).toBe('^-------!');
  },

  measureInterval({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a--b-----c-|');
    expectPublisher(source.pipe(measureInterval())).toBe('-a--b-----c-|', { a: 1, b: 3, c: 6 });
    expectSubscriptions(source.subscriptions).toBe('^-----------!');
  },

  receiveOn({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(receiveOn(asyncScheduler))).toBe('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  subscribeOn({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(subscribeOn(asyncScheduler))).toBe('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
