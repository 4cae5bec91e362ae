import { noop } from 'rxjs';
import { breakpoint, breakpointOnError, handleEvents, print } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  handleEvents({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(handleEvents({ next: noop, error: noop }))).toBe(
      '-a-b-#',
      { a: 1, b: 2 },
      'offline',
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  print({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(print('ids', noop))).toBe('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  breakpoint({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(breakpoint({ next: (n) => n < 0 }))).toBe(
      '-a-b-#',
      { a: 1, b: 2 },
      'offline',
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  breakpointOnError({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(breakpointOnError())).toBe('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
