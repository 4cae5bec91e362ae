import { materialize, noop, Subscription } from 'rxjs';
import type { Observable } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import type { RunHelpers } from 'rxjs/testing';
import { badArgument, checkFunction } from '../core/checks';
import { checkPublisher } from '../runtime/terminal';
import { assertMessages, assertSubscriptions } from './mismatch';
import type { Message } from './mismatch';
import { parseEvents, parseSubscription } from './parse';
import type { Diagram } from './parse';
import type { MarbleHelpers, MarbleSource } from './types';

function recordEvents(scheduler: TestScheduler, source: Observable<unknown>, diagram: string): Message[] {
  const { subscribedFrame, unsubscribedFrame } = parseSubscription('expectPublisher', diagram);
  const messages: Message[] = [];
  const start = subscribedFrame < Infinity ? subscribedFrame : 0;
  const connection = new Subscription();
  scheduler.schedule(() => {
    const events = source.pipe(materialize());
    connection.add(
      events.subscribe((notification) => messages.push({ frame: scheduler.now(), notification })),
    );
  }, start);
  if (unsubscribedFrame < Infinity) scheduler.schedule(() => connection.unsubscribe(), unsubscribedFrame);
  return messages;
}

function helpersFor(scheduler: TestScheduler, rx: RunHelpers): MarbleHelpers {
  const checks: (() => void)[] = [];
  const source = (name: 'cold' | 'hot'): MarbleSource =>
    ((...diagram: Diagram) => {
      const messages = parseEvents(name, ...diagram);
      return Object.assign(rx[name](diagram[0]), { messages });
    }) as unknown as MarbleSource;

  return {
    cold: source('cold'),
    hot: source('hot'),
    time: rx.time,
    expectPublisher(publisher, subscription = '^') {
      checkPublisher('expectPublisher', publisher);
      const actual = recordEvents(scheduler, publisher, subscription);
      return {
        toBe(...diagram) {
          const expected = parseEvents('toBe', ...diagram);
          checks.push(() => assertMessages(actual, expected, diagram[1]));
        },
      };
    },
    expectSubscriptions(actual) {
      if (!Array.isArray(actual)) {
        badArgument('expectSubscriptions', 'subscriptions', "a publisher's `subscriptions`", actual);
      }
      return {
        toBe(diagrams) {
          const expected = [diagrams]
            .flat()
            .map((diagram) => parseSubscription('toBe', diagram))
            .filter(({ subscribedFrame }) => subscribedFrame < Infinity);
          checks.push(() => assertSubscriptions(actual, expected));
        },
      };
    },
    flush() {
      rx.flush();
      for (const check of checks.splice(0)) check();
    },
  };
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
  // The scheduler's own expectations are not used: they cannot tell a Defect or a falsy failure.
  const scheduler = new TestScheduler(noop);
  scheduler.run((rx) => {
    const helpers = helpersFor(scheduler, rx);
    const returned: unknown = test(helpers);
    if (typeof (returned as PromiseLike<unknown> | undefined)?.then === 'function') {
      throw new TypeError('runMarbles: test must be synchronous, but it returned a promise');
    }
    helpers.flush();
  });
}
