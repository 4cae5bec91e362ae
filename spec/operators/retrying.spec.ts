import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { counting, slowConsumer } from '../support/consumer';
import { bug, counted, eventsAtEnd, eventsOf, sleep, throwBug } from '../support/events';

/** Each subscription gets the next of `attempts`. */
const inTurn = (...attempts) => counted(c.deferred(() => attempts.shift()));
const now = () => c.just(0);

describe.each([
  ['retry', (options) => c.retry(5, options)],
  ['retryForever', c.retryForever],
])('%s', (name, make) => {
  it.each([
    [{ name: 'A' }, { name: 'A', more: 1 }, { name: 'B' }],
    [{ response: { status: 401 } }, { response: { status: 401 } }, { response: null }],
    [{ name: 'A' }, { name: 'A' }, null],
    ['a', 'a', 'b'],
    [0, 0, 1],
    ['', '', undefined],
    [c.instanceOf(RangeError), new RangeError(), new TypeError()],
  ])('with when: %p, subscribes again after %p and not after %p', (when, chosen, other) => {
    const source = inTurn(c.fail(chosen), c.record([1], c.failure(other)), c.just(2));
    expect(eventsOf(source.pipe(make({ when, delay: now })))).toEqual([1, { failure: other }]);
  });

  it.each([
    [{ when: null }, 'when must be a plain object or a function, got null'],
    [{ when: ['a'] }, 'when must be a plain object or a function, got ["a"]'],
    [{ when: { name: ['A', 'B'] } }, 'when must be a function to choose among several values, got ["A","B"]'],
    [{ when: false }, 'when must be a function, got false'],
    [{ when: RangeError }, 'when must not be a class, got RangeError. Write instanceOf(RangeError)'],
    [{ when: c.taggedError('Late') }, 'when must not be a class, got Late. Write instanceOf(Late)'],
    [{ delay: -1 }, 'delay must be 0 to 2147483647 ms, got -1'],
    [{ delay: rx.NEVER }, 'delay must be 0 to 2147483647 ms, got {}'],
    [{ resetOnSuccess: 1 }, 'resetOnSuccess must be a boolean, got 1'],
    [{ scheduler: 1 }, 'scheduler must be a scheduler, got 1'],
  ])('refuses %p at the call', (options, message) =>
    expect(() => make({ delay: 1, ...options })).toThrow(`${name}: ${message}`),
  );

  it('starts one attempt at the first value of the stream, which it has cancelled by then', () => {
    const ready = c.passthroughSubject();
    const source = inTurn(
      c.fail('x'),
      c.deferred(() => c.just(ready.observed).pipe(c.append(c.never()))),
    );
    const events = eventsOf(source.pipe(make({ delay: () => ready })));
    expect(source.counts).toEqual({ subscriptions: 1, teardowns: 1 });
    ready.next(1);
    ready.next(2);
    expect([events, source.counts.subscriptions]).toEqual([[false], 2]);
  });

  it('reads one value of an endless synchronous stream, even for a subscriber without capacity', () => {
    const [ready, source] = [counting(Infinity), inTurn(c.fail('x'), c.never())];
    slowConsumer(source.pipe(make({ delay: () => ready })));
    expect([ready.counts, source.counts.subscriptions]).toEqual([{ reads: 1, closed: true }, 2]);
  });

  it('ends with the failure or the Defect of the stream, and does not retry that', () => {
    const run = (ending) => eventsOf(c.fail('x').pipe(make({ delay: () => c.fail(ending) })));
    expect([run('x'), run(new c.Defect(bug))]).toEqual([[{ failure: 'x' }], [{ defect: bug }]]);
  });

  it('waits for a promise or a Result as for any other Source', async () => {
    const run = (delay) => eventsAtEnd(inTurn(c.fail('x'), c.just(1)).pipe(make({ delay })));
    expect(await run(() => sleep(1))).toEqual([1, '|']);
    expect(await run(() => Promise.reject('no'))).toEqual([{ failure: 'no' }]);
    expect(await run(() => c.failure('no'))).toEqual([{ failure: 'no' }]);
  });

  it.each(['5', '', undefined, null, {}, NaN, throwBug])('makes a Defect of a delay of %p', (wanted) =>
    expect(eventsOf(c.fail('x').pipe(make({ delay: () => wanted })))).toEqual([
      { defect: expect.objectContaining({ message: expect.stringMatching(`^${name}: .* must be `) }) },
    ]),
  );

  it('takes milliseconds after one failure and a stream after the next, and cancels the stream', () =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const [source, ready] = [cold('-#'), cold('------x')];
      expectPublisher(
        source.pipe(make({ delay: (_, attempt) => (attempt > 1 ? ready : 2) })),
        '^------!',
      ).toBe('');
      expectSubscriptions(source.subscriptions).toBe(['^!', '---^!']);
      expectSubscriptions(ready.subscriptions).toBe('----^--!');
    }));

  it('does not subscribe to the stream if delay has cancelled', () => {
    const [stop, ready] = [new rx.Subject<void>(), counted(c.just(0))];
    const source = inTurn(c.fail('x'));
    eventsOf(source.pipe(make({ delay: () => (stop.next(), ready) }), rx.takeUntil(stop)));
    expect([ready.counts.subscriptions, source.counts.subscriptions]).toEqual([0, 1]);
  });

  it('ends with a Defect if an attempt finds its generator used up', () => {
    const failing = c.pull([1, 2].values()).pipe(c.append(c.fail('x')));
    expect(eventsOf(failing.pipe(make({ delay: now })))).toEqual([1, 2, { defect: expect.any(TypeError) }]);
  });
});

describe('retry', () => {
  it('passes the original failure on if the stream finishes without a value', () =>
    runMarbles(({ cold, expectPublisher }) =>
      expectPublisher(cold('-#', {}, 'x').pipe(c.retry(5, { delay: () => cold('--|') }))).toBe(
        '---#',
        {},
        'x',
      ),
    ));

  it('asks for no stream after the last attempt', () => {
    const delay = jest.fn(now);
    expect(eventsOf(c.fail('x').pipe(c.retry(2, { delay })))).toEqual([{ failure: 'x' }]);
    expect(delay.mock.calls).toEqual([
      ['x', 1],
      ['x', 2],
    ]);
  });
});

describe('retryForever', () => {
  const emit = (failure, attempt) => `${failure}${attempt}`;
  const connections = () => inTurn(c.fail('a'), c.fail('b'), c.record([0], c.failure('c')), c.just(1));

  it('emits before each wait, and counts the attempts', () =>
    expect(eventsOf(connections().pipe(c.retryForever({ delay: now, emit })))).toEqual([
      'a1',
      'b2',
      0,
      'c3',
      1,
      '|',
    ]));

  it('with resetOnSuccess, counts afresh after a value of the source and not after one of emit', () =>
    expect(eventsOf(connections().pipe(c.retryForever({ delay: now, emit, resetOnSuccess: true })))).toEqual([
      'a1',
      'b2',
      0,
      'c1',
      1,
      '|',
    ]));

  it('emits undefined like any other value, and emits nothing for a failure that is not chosen', () =>
    expect(eventsOf(connections().pipe(c.retryForever({ when: 'a', delay: now, emit() {} })))).toEqual([
      undefined,
      { failure: 'b' },
    ]));

  it.each([
    ['take', rx.take(1)],
    ['prefix', c.prefix(1)],
  ])('does not call delay once %s has left on the emitted value', (_, leave) =>
    expect(eventsOf(c.fail('a').pipe(c.retryForever({ delay: throwBug, emit }), leave))).toEqual(['a1', '|']),
  );

  it('does not count what the subscriber reads on the emitted value as part of an attempt', () => {
    const rows = [1].values();
    const read = () => eventsOf(c.pull(rows));
    const reads = [read()];
    eventsOf(connections().pipe(c.retryForever({ delay: now, emit })), () => reads.push(read()));
    expect(reads).toEqual([[1, '|'], ...Array(5).fill(['|'])]);
  });

  it('makes a Defect of the failure if the stream finishes without a value, since it has left the type', () => {
    const error = jest.fn();
    c.fail('offline')
      .pipe(c.retryForever({ delay: c.empty }))
      .subscribe({ error });
    const [[defect]] = error.mock.calls;
    expect([c.isDefect(defect), defect.cause, defect.message]).toEqual([
      true,
      'offline',
      'retryForever: the stream of delay finished without a value: offline',
    ]);
  });

  it.each([
    [undefined, 'options must be an object, got undefined'],
    [100, 'options must be an object, got 100'],
    [{}, 'delay must be a number or a function, got undefined'],
    [{ delay: 1, emit: 'waiting' }, 'emit must be a function, got "waiting"'],
  ])('refuses %p at the call', (options, message) =>
    expect(() => c.retryForever(options)).toThrow(new TypeError(`retryForever: ${message}`)),
  );

  it.each([
    ['a stream', { delay: now }],
    ['a timer', { delay: 0, scheduler: rx.queueScheduler }],
  ])('makes its 100,000th attempt on the stack of its third, with %s that fires at once', (_, options) => {
    const depths = [];
    let attempts = 0;
    const source = c.deferred(() => {
      if (++attempts === 3 || attempts === 100_000) depths.push(stackDepth());
      return attempts < 100_000 ? c.fail('x') : c.just(attempts);
    });
    expect(eventsOf(source.pipe(c.retryForever(options)))).toEqual([100_000, '|']);
    expect(depths[1]).toBe(depths[0]);
  });
});

function stackDepth() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  return stack.split('\n').length;
}
