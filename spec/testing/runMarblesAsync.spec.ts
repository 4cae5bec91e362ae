import { readFile } from 'node:fs/promises';
import { setTimeout as realSleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles, runMarblesAsync } from 'rxjs-combine/testing';
import { sleep } from './support';

/** Everything that a run replaces. */
const globals = () =>
  [
    globalThis,
    performance,
    AbortSignal,
    Promise.prototype,
    rx.Subscription.prototype,
    rx.Subject.prototype,
  ].flatMap((owner) => [
    ...Object.getOwnPropertySymbols(owner),
    ...['Timeout', 'Interval', 'Immediate'].flatMap((name) => [owner[`set${name}`], owner[`clear${name}`]]),
    ...['Date', 'now', 'timeout', 'then', 'add', 'next', 'queueMicrotask'].map((key) => owner[key]),
    'requestAnimationFrame' in owner,
    process.nextTick,
  ]);

describe.each([
  ['real', () => {}],
  ['fake', () => void jest.useFakeTimers({ now: 5000 })],
])("with the runner's %s timers", (_, setUp) => {
  beforeEach(setUp);
  afterEach(() => void jest.useRealTimers());

  it('runs async functions in virtual time', () =>
    runMarblesAsync(({ hot, expectPublisher }) => {
      const load = async (id) => (await sleep(3), id.toUpperCase());
      expectPublisher(hot('-a-b------|').pipe(rx.switchMap(load))).toBe('------B---|');
    }));

  it('runs async generators, in RxJS and in pull', () =>
    runMarblesAsync(({ expectPublisher }) => {
      async function* letters() {
        for (const letter of 'ab') yield (await sleep(2), letter);
        await sleep(1);
      }
      expectPublisher(rx.from(letters())).toBe('--a-b|');
      expectPublisher(c.pull(letters())).toBe('--a-b|');
    }));

  it('lets a long chain of promises, and other callbacks without a delay, take no frames', () =>
    runMarblesAsync(({ hot, expectPublisher }) => {
      const later = async (value) => {
        for (let i = 0; i < 1000; i++) await null;
        for (const defer of [queueMicrotask, process.nextTick, setImmediate, setTimeout])
          await new Promise((resolve) => defer(resolve as never));
        return value;
      };
      expectPublisher(hot('ab|').pipe(rx.mergeMap(later), rx.observeOn(rx.asapScheduler))).toBe('ab|');
    }));

  it('drives every clock', () =>
    runMarblesAsync(async () => {
      const signal = AbortSignal.timeout(40);
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      expect(signal.reason.name).toBe('TimeoutError');
      class Subclass extends Date {}
      const clocks = [Date.now(), +new Date(), +new Subclass(), performance.now(), rx.asyncScheduler.now()];
      expect(clocks).toEqual([40, 40, 40, 40, 40]);
      expect([+new Date(7), Date.UTC(1970), new Date() instanceof Date]).toEqual([7, 0, true]);
    }));

  it.each([
    ['passes', () => {}],
    ['throws', () => JSON.parse('')],
    ['rejects', async () => (await sleep(1), JSON.parse(''))],
    ['has a mismatch', ({ expectPublisher }) => expectPublisher(rx.NEVER).toBe('a')],
    ['has a timer that throws', () => setTimeout(JSON.parse, 1, '')],
  ])('restores every global after a test that %s', async (outcome, test) => {
    const before = globals();
    const hasFailed = await runMarblesAsync(test).then(() => false, Boolean);
    expect(hasFailed).toBe(outcome !== 'passes');
    expect(globals().filter((value, index) => value !== before[index])).toEqual([]);
  });
});

it("leaves the runner's fake clock and its timers alone", async () => {
  jest.useFakeTimers({ now: 5000 });
  const callback = jest.fn();
  setTimeout(callback, 10);
  await runMarblesAsync(() => sleep(100));
  expect([Date.now(), jest.getTimerCount(), callback.mock.calls.length]).toEqual([5000, 1, 0]);
  jest.advanceTimersByTime(10);
  jest.useRealTimers();
  expect(callback).toHaveBeenCalledTimes(1);
});

it("gives timers their arguments, their order and Node's methods", async () => {
  const log = [];
  const note = (name) => log.push(`${name}@${Date.now()}`);
  await runMarblesAsync(async () => {
    setTimeout(note, 2, 'timeout');
    const interval = setInterval(note, 2, 'interval').unref();
    const refreshed = setTimeout(note, 4, 'refreshed');
    clearTimeout(+setTimeout(note, 1, 'cleared'));
    setTimeout(note, -1, 'negative');
    setImmediate(note, 'immediate');
    note(await promisify(setTimeout)(3, 'promisified'));
    refreshed.refresh();
    setTimeout(clearInterval, 2, interval);
  });
  expect(log.join(' ')).toBe(
    'immediate@0 negative@0 timeout@2 interval@2 promisified@3 interval@4 refreshed@7',
  );
});

it('clears a real timer, and lets a timer function that was kept work after the test', async () => {
  const callback = jest.fn();
  const real = setTimeout(callback, 1);
  let kept;
  await runMarblesAsync(() => {
    clearTimeout(real);
    kept = setTimeout;
  });
  await new Promise((resolve) => kept(resolve, 5));
  expect(callback).not.toHaveBeenCalled();
});

it('subscribes every helper before a promise of the first one settles', () =>
  runMarblesAsync(({ expectPublisher }) => {
    const shared = rx.defer(jest.fn().mockResolvedValueOnce('a').mockResolvedValue('b')).pipe(rx.share());
    expectPublisher(shared).toBe('(a|)');
    expectPublisher(shared).toBe('(a|)');
  }));

describe('an async body', () => {
  it('can flush more than once', () =>
    runMarblesAsync(async ({ cold, observe, flush }) => {
      const { values } = observe(cold('-a|').pipe(rx.mergeMap(async (letter) => letter)));
      await flush();
      expect(values).toEqual(['a']);
      const second = observe(cold('-b'));
      await flush();
      expect(second.events).toEqual([{ frame: 3, kind: 'next', value: 'b' }]);
    }));

  it('can look at a recording in the middle of virtual time', () =>
    runMarblesAsync(async ({ cold, observe }) => {
      const recording = observe(cold('-a--b'));
      await sleep(2);
      expect(recording.values).toEqual(['a']);
    }));

  it('gets a mismatch from flush', () =>
    runMarblesAsync(async ({ expectPublisher, flush }) => {
      expectPublisher(rx.EMPTY).toBe('a');
      await expect(flush()).rejects.toThrow('The events differ');
    }));

  it('may wait for real input', () =>
    runMarblesAsync(async () =>
      expect(await readFile(__filename, 'utf8')).toContain('may wait for real input'),
    ));

  it('is run for each combination', async () => {
    const ends = [];
    await runMarblesAsync(async ({ oneOf }) => {
      await sleep(oneOf(1, 2));
      await sleep(oneOf(10, 20));
      ends.push(Date.now());
    });
    expect(ends).toEqual([11, 12, 21, 22]);
  });
});

it.each([
  ['a flush that is not awaited', ({ flush }) => void flush(), 'Write await flush()'],
  ['such a flush in an async body', async ({ flush }) => void flush(), 'Write await flush()'],
  [
    'an action that rejects',
    ({ at }) => at('a', { a: async () => (await sleep(2), JSON.parse('')) }),
    'at frame 2',
  ],
  [
    'a send right after an expectation, in the middle of virtual time',
    async ({ expectPublisher }) => {
      const subject = new rx.Subject();
      await sleep(2);
      expectPublisher(subject).toBe('');
      subject.next('a');
    },
    'sent to a subject at frame 2',
  ],
  ['a timer that throws', () => setTimeout(JSON.parse, 3, ''), 'unhandled at frame 3'],
  ['an interval that is never cleared', () => setInterval(() => {}, 1), 'A timer is still running'],
  ['a body that waits for ever', () => new Promise(() => {}), 'still waiting for a promise'],
  [
    'an endless chain of promises',
    ({ observe }) => {
      async function* endless() {
        for (;;) yield 0;
      }
      observe(rx.from(endless()).pipe(rx.ignoreElements()));
    },
    'without letting time pass',
  ],
  [
    'a stream that waits for real input',
    ({ expectPublisher }) => expectPublisher(rx.defer(() => realSleep(200, 'a'))).toBe('(a|)'),
    'Real input and output do not follow virtual time',
  ],
])('fails for %s', (_, test, reason) => expect(runMarblesAsync(test)).rejects.toThrow(reason));

it('rejects if nothing awaits it, though its expectations hold', async () => {
  const result = runMarblesAsync(({ expectPublisher }) => expectPublisher(rx.EMPTY).toBe('|'));
  // The runner would fail this spec for the rejection. This takes it without calling the promise's own `then`.
  const outcome = Promise.prototype.then.call(result, undefined, (error) => error.message);
  expect(await outcome).toContain('its promise was not awaited');
});

it('refuses a run that overlaps another, and lets the first go on', async () => {
  const first = runMarblesAsync(({ expectPublisher }) =>
    expectPublisher(rx.timer(2)).toBe('--(a|)', { a: 0 }),
  );
  expect(() => runMarbles(() => {})).toThrow('cannot overlap');
  await expect(runMarblesAsync(() => {})).rejects.toThrow('cannot overlap');
  await first;

  let inner;
  runMarbles(() => void (inner = runMarblesAsync(() => {})));
  await expect(inner).rejects.toThrow('cannot overlap');
});
