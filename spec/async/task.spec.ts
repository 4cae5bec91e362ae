import * as c from 'rxjs-combine';
import { task, wait } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, counted, eventsAtEnd, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

it('is lazy, synchronous when its sources are, and runs anew for each subscriber', () => {
  let runs = 0;
  const sum = task(function* () {
    return ++runs + (yield* wait(c.just(10))) + (yield* wait([100, 200])) + (yield* wait(c.success(1000)));
  });
  expect([runs, eventsOf(sum), eventsOf(sum)]).toEqual([0, [1111, '|'], [1112, '|']]);
});

it('waits for a promise', async () => {
  expect(
    await eventsAtEnd(
      task(function* () {
        return yield* wait(Promise.resolve(1));
      }),
    ),
  ).toEqual([1, '|']);
});

it('cancels a source after its first value, before it goes on', () => {
  const next = jest.fn();
  const source = counted(c.sequence([1, 2]).pipe(c.handleEvents({ next })));
  expect(
    eventsOf(
      task(function* () {
        return [yield* wait(source), source.counts.teardowns];
      }),
    ),
  ).toEqual([[1, 1], '|']);
  expect(next).toHaveBeenCalledTimes(1);
});

it.each([
  ['a failure', c.fail(undefined), [{ failure: undefined }]],
  ['a Defect', c.deferred(throwBug), [{ defect: bug }]],
  ['an empty source', c.empty(), ['|']],
  ['a cancel', c.never(), []],
])('runs finally blocks and no catch block after %s', (_, source, expected) => {
  const log = [];
  const stop = c.passthroughSubject();
  const guarded = task(function* () {
    try {
      yield* wait(source);
      log.push('after');
    } catch {
      log.push('catch');
    } finally {
      log.push('finally');
    }
  });
  const events = [...eventsOf(guarded.pipe(c.prefixUntilOutputFrom(stop)))];
  stop.next(0);
  expect([events, log]).toEqual([expected, ['finally']]);
});

it('makes a Defect of a throw, and lets the body catch its own', () => {
  const catching = task(function* () {
    try {
      return yield* wait(throwBug());
    } catch {
      return 'caught';
    }
  });
  expect(eventsOf(catching)).toEqual(['caught', '|']);
  expect(
    eventsOf(
      task(function* () {
        throw yield* wait([bug]);
      }),
    ),
  ).toEqual([{ defect: bug }]);
});

it.each([
  [
    'a yield without a star',
    function* () {
      yield wait([1]);
    },
  ],
  [
    'an async generator',
    async function* () {
      yield* wait([1]);
    },
  ],
  ['a plain function', () => []],
])('refuses %s', (_, body) => {
  expect(eventsOf(task(body))).toEqual([
    { defect: expect.objectContaining({ message: expect.stringMatching(/^task: .* must be/) }) },
  ]);
});

describe('a wait inside finally', () => {
  const withCleanup = (work, cleanup, log = []) =>
    task(function* () {
      try {
        try {
          return yield* wait(work);
        } finally {
          log.push(yield* wait(cleanup));
        }
      } finally {
        log.push('outer');
      }
    });

  it.each([
    ['runs before a failure is delivered', '--#', '---a', '-----#', 'work', undefined, ['a', 'outer']],
    ['runs to its end after a cancel', '-----', '---a', '', undefined, '^-!', ['a', 'outer']],
    ['goes on when the cancel comes during it', '--#', '---a', '', undefined, '^--!', ['a', 'outer']],
    [
      'leaves the first failure standing when it fails',
      '--#',
      '---#',
      '-----#',
      'work',
      undefined,
      ['outer'],
    ],
    [
      'leaves the first failure standing when it is empty',
      '--#',
      '---|',
      '-----#',
      'work',
      undefined,
      ['outer'],
    ],
    ['fails silently after a cancel', '-----', '---#', '', undefined, '^-!', ['outer']],
    ['fails the task after a return', '--a', '---#', '-----#', 'cleanup', undefined, ['outer']],
  ])('%s', (_, work, cleanup, expected, failure, subscription, expectedLog) => {
    const log = [];
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const sources = [cold(work, undefined, 'work'), cold(cleanup, undefined, 'cleanup')];
      expectPublisher(withCleanup(sources[0], sources[1], log), subscription).toBe(expected, {}, failure);
      expectSubscriptions(sources[0].subscriptions).toBe('^-!');
      expectSubscriptions(sources[1].subscriptions).toBe('--^--!');
    });
    expect(log).toEqual(expectedLog);
  });

  it('replaces a throw that is on its way out when it fails, as with await', () => {
    const throwing = task(function* () {
      try {
        throw bug;
      } finally {
        yield* wait(c.fail('cleanup'));
      }
    });
    expect(eventsOf(throwing)).toEqual([{ failure: 'cleanup' }]);
  });

  it('replaces a failure with its Defect', () => {
    expect(eventsOf(withCleanup(c.fail('x'), c.deferred(throwBug)))).toEqual([{ defect: bug }]);
  });

  it('has its Defect reported after a cancel or another Defect', async () => {
    withCleanup(c.never(), c.deferred(throwBug)).subscribe().unsubscribe();
    expect(eventsOf(withCleanup(c.fail(new c.Defect('first')), c.deferred(throwBug)))).toEqual([
      { defect: 'first' },
    ]);
    expect((await takeReported()).map((defect) => defect.cause)).toEqual([bug, bug]);
  });
});

it('can be cancelled from its own body', () => {
  const [start, next, log] = [c.passthroughSubject(), counted(c.just(1)), []];
  const subscription = task(function* () {
    try {
      yield* wait(start);
      subscription.unsubscribe();
      log.push(yield* wait(next));
    } finally {
      log.push('finally');
    }
  }).subscribe();
  start.next(0);
  expect([log, next.counts.subscriptions]).toEqual([['finally'], 0]);
});

it('stops the caller of a helper that waits inside finally, when the helper is a task of its own', () => {
  const charge = jest.fn();
  function* helper() {
    try {
      return yield* wait(c.fail('sold out'));
    } finally {
      yield* wait(c.just('released'));
    }
  }
  const buying = task(function* () {
    charge(yield* wait(task(helper)));
  });
  expect([eventsOf(buying), charge.mock.calls]).toEqual([[{ failure: 'sold out' }], []]);
});
