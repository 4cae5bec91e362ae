// The kit has a parser and a clock of its own. RxJS's TestScheduler is the oracle for both.
import fc from 'fast-check';
import * as rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { runMarbles, runMarblesAsync } from 'rxjs-combine/testing';
import { parseEvents, parseSubscription } from '../../lib/testing/parse';

const underRxjs = (body) => new TestScheduler(() => {}).run(body);
const textOf = (...parts: string[]) => fc.array(fc.constantFrom(...parts)).map((all) => all.join(''));
const TIMES = [' 10ms ', '2s ', ' 1.5m ', ' 0.25ms ', ' 3ms'];

it('reads a diagram as RxJS does', () =>
  fc.assert(
    fc.property(textOf(...'--  ab1s()|#^🙂', ...TIMES), (diagram) => {
      const expected = underRxjs(() =>
        TestScheduler.parseMarbles(diagram, undefined, undefined, false, true),
      );
      const kinds = { N: 'next', E: 'error', C: 'complete' };
      expect(parseEvents('hot', diagram).map((event) => ({ ...event, frame: event.frame + 0 }))).toEqual(
        expected.map(({ frame, notification }) => ({
          ...notification,
          frame: frame + 0,
          kind: kinds[notification.kind],
        })),
      );
    }),
    { numRuns: 2000, seed: 1 },
  ));

it('reads a subscription diagram as RxJS does', () => {
  const gap = textOf(...'-- ()', ' 10ms ', ' 1.5s ');
  const diagrams = fc.tuple(gap, fc.constantFrom('^', ''), gap, fc.constantFrom('!', ''), gap);
  fc.assert(
    fc.property(diagrams, (parts) => {
      const diagram = parts.join('');
      const expected = underRxjs(() => TestScheduler.parseMarblesAsSubscriptions(diagram, true));
      expect(parseSubscription('toBe', diagram)).toEqual({ ...expected });
    }),
    { numRuns: 1000, seed: 1 },
  );
});

describe('events that fall into one frame', () => {
  const time = fc.integer({ min: 0, max: 4 });
  const diagram = fc
    .tuple(textOf('-', '-', 'a', 'b', '(ab)'), fc.constantFrom('|', '#', ''))
    .map((parts) => parts.join(''));
  const timed = {
    delay: (n) => rx.delay(n),
    debounceTime: (n) => rx.debounceTime(n),
    auditTime: (n) => rx.auditTime(n),
    bufferTime: (n) => rx.bufferTime(n + 1),
    interval: (n) => rx.mergeWith(rx.interval(n + 1)),
    timeInterval: () => rx.timeInterval(),
    cold: (_, { cold }, other) => rx.switchMap(() => cold(other)),
    hot: (_, { hot }, other) => rx.mergeWith(hot(other)),
  };
  const others = {
    asap: () => rx.observeOn(rx.asapScheduler),
    animationFrame: () => rx.observeOn(rx.animationFrameScheduler),
  };
  const programs = (operators) =>
    fc.tuple(
      diagram,
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(operators)), time, diagram), { maxLength: 4 }),
    );

  /** Returns a test, which logs what leaves each operator. */
  const testOf =
    ([source, steps], log) =>
    (helpers) => {
      helpers.animate('--x--x-x---x');
      const note = (step, kind) => (payload?) => log.push([step, rx.asyncScheduler.now(), kind, payload]);
      const stream = steps.reduce(
        (before, [name, n, other], step) =>
          before.pipe(
            { ...timed, ...others }[name](n, helpers, other),
            rx.tap({ next: note(step, 'N'), error: note(step, 'E'), finalize: note(step, '!') }),
          ),
        helpers.hot(source),
      );
      (helpers.observe ?? helpers.expectObservable)(stream, '^ 30ms !');
    };

  it('come in the order of the TestScheduler under runMarbles', () =>
    fc.assert(
      fc.property(programs({ ...timed, ...others }), (program) => {
        const [actual, expected] = [[], []];
        runMarbles(testOf(program, actual));
        try {
          underRxjs(testOf(program, expected));
        } catch (error) {
          // RxJS loses track of a timer that is cleared in the frame in which it is due.
          fc.pre(!error.message.includes('Expected a due'));
          throw error;
        }
        expect(actual).toEqual(expected);
      }),
      { numRuns: 1000, seed: 1 },
    ));

  it('come in the same order under runMarblesAsync', () =>
    fc.assert(
      fc.asyncProperty(programs(timed), async (program) => {
        const [actual, expected] = [[], []];
        await runMarblesAsync(testOf(program, actual));
        runMarbles(testOf(program, expected));
        expect(actual).toEqual(expected);
      }),
      { numRuns: 300, seed: 1 },
    ));
});

it('relies on the two private methods from which TestScheduler.run gets its timers', () => {
  const spies = ['createDelegates', 'createAnimator'].map((name) =>
    jest.spyOn(TestScheduler.prototype as never, name as never),
  );
  underRxjs(() => {});
  runMarbles(({ expectPublisher }) => expectPublisher(rx.timer(2)).toBe('--(a|)', { a: 0 }));
  for (const spy of spies) expect(spy).toHaveBeenCalledTimes(1);
  jest.restoreAllMocks();
});

it('keeps the timers of a test when another runs inside it', () =>
  runMarbles(({ expectPublisher }) => {
    expectPublisher(rx.timer(2)).toBe('--(a|)', { a: 0 });
    runMarbles((inner) => inner.expectPublisher(rx.timer(1)).toBe('-(a|)', { a: 0 }));
  }));
