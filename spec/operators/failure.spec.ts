import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, counted, eventsOf, throwBug } from '../support/events';

it('setFailureType returns its source', () => {
  const source = c.just(1);
  expect(source.pipe(c.setFailureType())).toBe(source);
});

it('replaceError takes a function as a value', () => {
  expect(eventsOf(c.fail('x').pipe(c.replaceError(throwBug)))).toEqual([throwBug, '|']);
});

it.each([
  [{ name: 'RangeError' }, new RangeError(), true],
  [{ name: 'RangeError', message: 'a' }, new RangeError('b'), false],
  [{ response: { status: 404 } }, { response: new Response(null, { status: 404 }) }, true],
  [{ response: { status: 404 } }, { response: null }, false],
  [{ cause: bug }, { cause: new Error('bug') }, false],
  [{ name: 'x' }, undefined, false],
  [0, 0, true],
  [0, '0', false],
  [c.instanceOf(RangeError), new TypeError(), false],
])('catchWhere(%p) on %p matches: %p', (pattern, failure, matches) => {
  const events = eventsOf(c.fail(failure).pipe(c.catchWhere(pattern, (e) => [e])));
  expect(events).toEqual(matches ? [failure, '|'] : [{ failure }]);
});

describe('retry', () => {
  it('numbers attempts from 1, and does not ask or wait after the last', () =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions, flush }) => {
      const source = cold('-#', {}, 'x');
      const [when, delay] = [jest.fn(() => true), jest.fn((_, attempt) => attempt * 2)];
      expectPublisher(source.pipe(c.retry(2, { when, delay }))).toBe('---------#', {}, 'x');
      expectSubscriptions(source.subscriptions).toBe(['^!', '---^!', '--------^!']);
      flush();
      expect([when.mock.calls, delay.mock.calls]).toEqual([
        [
          ['x', 1],
          ['x', 2],
        ],
        [
          ['x', 1],
          ['x', 2],
        ],
      ]);
    }));

  it('does not subscribe again after a cancel during the delay', () =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const source = cold('-#');
      expectPublisher(source.pipe(c.retry(2, { delay: 5 })), '^--!').toBe('');
      expectSubscriptions(source.subscriptions).toBe('^!');
    }));

  it('releases an attempt before it starts the next', () => {
    const log = [];
    const source = c.create((subscriber) => {
      log.push('start');
      subscriber.error('x');
      return () => log.push('stop');
    });
    eventsOf(source.pipe(c.retry(1)));
    expect(log).toEqual(['start', 'stop', 'start', 'stop']);
  });

  it('stops retrying a synchronous source when it is cancelled', () => {
    const source = counted(c.record([1], c.failure('x')));
    expect(eventsOf(source.pipe(c.retry(100), rx.take(2)))).toEqual([1, 1, '|']);
    expect(source.counts.subscriptions).toBe(2);
  });
});

describe('backoff', () => {
  const delays = (options, attempts) => attempts.map((attempt) => c.backoff(options)('x', attempt));
  afterEach(() => jest.restoreAllMocks());

  it('grows up to max, and never past what a timer takes', () => {
    expect(delays({ initial: 10, factor: 3, max: 50 }, [1, 2, 3])).toEqual([10, 30, 50]);
    expect(delays({ initial: 10, max: Infinity }, [2, 5000])).toEqual([20, 2 ** 31 - 1]);
    expect(delays({ initial: 0 }, [5000])).toEqual([0]);
  });

  it('takes a random share off', () => {
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    expect([0.2, true, false].flatMap((jitter) => delays({ initial: 100, jitter }, [1]))).toEqual([
      90, 50, 100,
    ]);
  });
});

describe('preservingFailure', () => {
  it('makes a Defect of an error that the operator adds', () => {
    expect(eventsOf(c.empty().pipe(c.preservingFailure(rx.first())))).toEqual([
      { defect: expect.any(rx.EmptyError) },
    ]);
    expect(eventsOf(c.fail('x').pipe(c.preservingFailure(rx.catchError(throwBug))))).toEqual([
      { defect: bug },
    ]);
  });

  it('shows the operator the failure unwrapped', () => {
    expect(eventsOf(c.fail('x').pipe(c.preservingFailure(rx.catchError((e) => [e]))))).toEqual(['x', '|']);
  });

  it('lets a stock share share, with the failure for early and late subscribers', () =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const source = cold('-a-#', undefined, 0);
      const shared = source.pipe(c.preservingFailure(rx.share({ resetOnError: false })));
      expectPublisher(shared).toBe('-a-#', undefined, 0);
      expectPublisher(shared, '--^').toBe('---#', undefined, 0);
      expectPublisher(shared, '-----^').toBe('-----#', undefined, 0);
      expectSubscriptions(source.subscriptions).toBe('^--!');
    }));

  it('keeps the failures of many subscribers that are in flight at once', () => {
    let [made, results] = [0, []];
    runMarbles(() => {
      const source = c
        .deferred(() => c.fail(made++))
        .pipe(c.preservingFailure(rx.observeOn(rx.asyncScheduler)));
      results = Array.from({ length: 500 }, () => eventsOf(source));
    });
    expect(results).toEqual(results.map((_, failure) => [{ failure }]));
  });
});

it('preservingFailure runs several operators in order', () => {
  const several = c.preservingFailure(
    rx.pairwise(),
    rx.map(([a, b]: number[]) => b - a),
  );
  expect(eventsOf(c.record([1, 4], c.failure('lost')).pipe(several))).toEqual([3, { failure: 'lost' }]);
  expect(eventsOf(c.empty().pipe(c.preservingFailure(rx.take(1), rx.first())))).toEqual([
    { defect: expect.any(rx.EmptyError) },
  ]);
  expect(() => c.preservingFailure(rx.take(1), undefined)).toThrow(
    'preservingFailure: operator must be a function',
  );
});

it('catchWhere refuses an error class at the call, and names the cure', () => {
  expect(() => c.catchWhere(RangeError, () => [0])).toThrow('Write instanceOf(RangeError)');
});

it('retry with resetOnSuccess starts its count and its attempts afresh after a value', () => {
  const connections = [c.fail('a'), c.record([1], c.failure('b')), c.fail('c'), c.fail('d'), c.just(2)];
  const attempts = [];
  const delay = (_, attempt) => (attempts.push(attempt), 0);
  const options = { resetOnSuccess: true, delay, scheduler: rx.queueScheduler };
  expect(eventsOf(c.deferred(() => connections.shift()).pipe(c.retry(2, options)))).toEqual([
    1,
    { failure: 'd' },
  ]);
  expect(attempts).toEqual([1, 1, 2]);
  expect(() => c.retry(1, { resetOnSuccess: 1 })).toThrow('retry: resetOnSuccess must be a boolean');
});
