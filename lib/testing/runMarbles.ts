import type { RunHelpers } from 'rxjs/testing';
import { checkFunction } from '../core/checks';
import { EarlySends } from './earlySends';
import { Expectations } from './expectations';
import { parseEvents } from './parse';
import type { Diagram } from './parse';
import { BoundedScheduler } from './scheduler';
import type { MarbleHelpers, MarbleSource } from './types';

function sourceOf(name: 'cold' | 'hot', rx: RunHelpers): MarbleSource {
  const make = (...diagram: Diagram): unknown => {
    const messages = parseEvents(name, ...diagram);
    return Object.assign(rx[name](diagram[0]), { messages });
  };
  return make as MarbleSource;
}

/**
 * Runs a marble test in virtual time, in RxJS's marble syntax, and throws an Error if an expectation is not
 * met. It needs no particular test framework. Timed operators follow virtual time without being given a
 * scheduler; promises do not.
 *
 * @example
 * ```ts
 * runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
 *   const source = cold('-a-#', { a: 1 }, 'offline');
 *   expectPublisher(source.pipe(replaceError(0))).toBe('-a-(b|)', { a: 1, b: 0 });
 *   expectSubscriptions(source.subscriptions).toBe('^--!');
 * });
 * ```
 */
export function runMarbles(test: (helpers: MarbleHelpers) => void): void {
  checkFunction('runMarbles', 'test', test);
  const scheduler = new BoundedScheduler();
  const earlySends = new EarlySends();
  const expectations = new Expectations(scheduler, earlySends);
  scheduler.run((rx) => {
    const helpers: MarbleHelpers = {
      cold: sourceOf('cold', rx),
      hot: sourceOf('hot', rx),
      time: rx.time,
      expectPublisher: (publisher, subscription) => expectations.onPublisher(publisher, subscription),
      expectSubscriptions: (subscriptions) => expectations.onSubscriptions(subscriptions),
      flush() {
        earlySends.except(rx.flush);
        expectations.check();
      },
    };
    const returned: unknown = earlySends.during(() => test(helpers));
    if (typeof (returned as PromiseLike<unknown> | undefined)?.then === 'function') {
      throw new TypeError('runMarbles: test must be synchronous, but it returned a promise');
    }
    helpers.flush();
    expectations.checkAllStated();
  });
}
