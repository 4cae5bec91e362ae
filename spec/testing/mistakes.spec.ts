// No mistake in a test may make it pass without checking, or hang.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles, runMarblesAsync } from 'rxjs-combine/testing';
import { runners } from './support';

const boom = () => {
  throw new RangeError('boom');
};

describe.each(runners)('%s', (_, run) => {
  it.each([
    [
      'an expectation without toBe',
      ({ cold, expectPublisher, expectSubscriptions }) => {
        const source = cold('-a');
        expectPublisher(source.pipe(c.map(boom)));
        expectSubscriptions(source.subscriptions).toBe('^!');
      },
    ],
    [
      'a second subscriber',
      ({ hot, expectPublisher }) => {
        const stream = hot('-a-b').pipe(c.map((letter) => (letter === 'a' ? boom() : letter)));
        expectPublisher(stream, '^');
        expectPublisher(stream, '--^').toBe('---b');
      },
    ],
    ['a recording', ({ cold, observe }) => observe(cold('-a').pipe(c.map(boom)))],
    ["a recording's inner stream", ({ cold, observe }) => observe(rx.of([cold('-a').pipe(c.map(boom))]))],
  ])('fails for a Defect on %s', (_, test) =>
    expect(run(test)).rejects.toThrow('no expectation states arrived at frame 1: Defect(RangeError("boom"))'),
  );

  it('lets a recording have a Defect that an expectation states, and throws it as its completion', async () => {
    let recording;
    await run(({ cold, observe, expectPublisher }) => {
      const broken = cold('-a').pipe(c.map(boom));
      recording = observe(broken);
      expectPublisher(broken).toBe('-#', {}, expect.any(c.Defect));
    });
    expect(recording.events).toMatchObject([{ frame: 1, kind: 'defect' }]);
    expect(() => recording.completion).toThrow(c.Defect);
  });

  it.each([
    ['passes', []],
    ['fails', ['a']],
  ])('refuses a recording that is read without a flush, in an assertion that %s', (_, values) =>
    expect(run(({ cold, observe }) => expect(observe(cold('a')).values).toEqual(values))).rejects.toThrow(
      'read before virtual time had run',
    ),
  );

  it('refuses every helper after its run', async () => {
    let kept;
    await run((helpers) => {
      const [publisher, subscriptions] = [helpers.expectPublisher(rx.NEVER), helpers.expectSubscriptions([])];
      publisher.toBe('');
      subscriptions.toBe([]);
      kept = { ...helpers, ...publisher, toBeSubscriptions: subscriptions.toBe };
    });
    delete kept.time;
    expect(Object.keys(kept)).toHaveLength(12);
    for (const helper of Object.values<(diagram: string) => void>(kept))
      expect(() => helper('a')).toThrow('after its run had ended');
  });

  it.each(['cold', 'hot'])('refuses a %s source of an earlier run', async (name) => {
    let stale;
    await run((helpers) => void (stale = helpers[name]('-a')));
    await expect(run(({ expectPublisher }) => expectPublisher(stale).toBe(''))).rejects.toThrow(
      'after its run',
    );
  });

  it.each([
    ['an empty oneOf', ({ oneOf }) => oneOf(), 'oneOf: choices must be at least one value'],
    ['a letter without a value', ({ cold }) => cold('a', {}), 'the key a'],
  ])('refuses %s, even where the stream catches the error', async (_, misuse, reason) => {
    await expect(run(misuse)).rejects.toThrow(reason);
    const caught = (helpers) =>
      helpers.expectPublisher(rx.defer(() => misuse(helpers)).pipe(rx.catchError(() => rx.EMPTY))).toBe('|');
    await expect(run(caught)).rejects.toThrow(reason);
  });

  it.each([[function* () {}], [async function* () {}]])('refuses a generator as its test', (test) =>
    expect(run(test)).rejects.toThrow('whose body would never run'),
  );

  it.each([true, false])('refuses a matcher that returns a promise of %s', (verdict) =>
    expect(
      run(({ cold, expectPublisher }) =>
        expectPublisher(cold('a', { a: [1] })).toBe('a', { a: [{ asymmetricMatch: async () => verdict }] }),
      ),
    ).rejects.toThrow('it returned a promise'),
  );

  it('says that a timer is still running after the last !', () =>
    expect(
      run(({ expectPublisher }) =>
        expectPublisher(rx.interval(2).pipe(rx.shareReplay(1)), '^----!').toBe(''),
      ),
    ).rejects.toThrow('A timer is still running after the last !, which is at frame 5'));
});

it.each([
  ['no helper is waiting for a timer', () => rx.interval(1).subscribe(), 'no stream of a helper is open'],
  [
    'time does not get to the !',
    ({ cold, observe }) => observe(cold('#').pipe(rx.retry()), '^-!'),
    'Time stands still at frame 0',
  ],
  [
    'a loop takes no time',
    ({ observe }) => observe(c.fail('x').pipe(c.retry(Infinity), c.map(String))),
    'without letting time pass',
  ],
  [
    'a retry waits for a stream that emits at once',
    ({ observe }) => observe(c.fail('x').pipe(c.retryForever({ delay: () => c.just(0) }))),
    'without letting time pass',
  ],
])('says why a test does not end where %s', (_, test, reason) =>
  expect(() => runMarbles(test)).toThrow(reason),
);

it('refuses an async action under runMarbles', () =>
  expect(() => runMarbles(({ at }) => at('a', { a: async () => {} }))).toThrow('action must be synchronous'));

it('refuses an async test under runMarbles, whose rest then causes no second error', async () => {
  const test = async ({ cold }) => cold(await Promise.resolve('a'));
  expect(() => runMarbles(test)).toThrow('Use runMarblesAsync');
  await new Promise((resolve) => setTimeout(resolve));
});

it.each([
  [[undefined], TypeError, 'test must be a function'],
  [[() => {}, 5], TypeError, 'options must be an object'],
  [[() => {}, { maxRuns: 0 }], RangeError, 'maxRuns must be an integer >= 1'],
  [[() => {}, { maxRuns: NaN }], RangeError, 'maxRuns must be an integer >= 1'],
])('refuses the arguments %p at the call', (args, Class, reason) => {
  for (const run of [runMarbles, runMarblesAsync]) {
    expect(() => Reflect.apply(run, undefined, args)).toThrow(Class);
    expect(() => Reflect.apply(run, undefined, args)).toThrow(`${run.name}: ${reason}`);
  }
});

it('can be handed to forEach', () => {
  const test = jest.fn();
  [test, test].forEach(runMarbles);
  expect(test).toHaveBeenCalledTimes(2);
});
