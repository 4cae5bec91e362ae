// Our operators under every combination of timings, failures and cancellations. Plain RxJS is the oracle.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

/** The streams that end while they are being subscribed to, which no diagram can describe. */
const AT_ONCE = { of: (value) => rx.of(value), fail: () => rx.throwError(() => 'offline') };

/**
 * Runs `ours` and `theirs` on the same requests, and expects the same events and the same subscriptions. The nth
 * request of either side behaves as `choose(n)` says.
 */
function expectAlike({ cold, expectPublisher, flush }, choose, ours, theirs, subscription = '^') {
  const chosen = [];
  const sideOf = (build) => {
    const requests = [];
    const request = rx.defer(() => {
      const n = requests.length;
      const behaviour = (chosen[n] ??= choose(n));
      requests.push(AT_ONCE[behaviour]?.(n) ?? cold(behaviour, { x: n, y: n + 0.5 }, 'offline'));
      return requests[n];
    });
    return { requests, stream: build(request) };
  };
  const sides = [sideOf(ours), sideOf(theirs)];
  expectPublisher(sides[0].stream, subscription).toEqual(sides[1].stream);
  flush();
  const [actual, expected] = sides.map(({ requests }) => requests.map(({ subscriptions }) => subscriptions));
  expect(actual).toEqual(expected);
}

const ATTEMPTS = ['-x|', '-#', '-x-#', '#', 'fail'];

it('retry behaves as that of RxJS does', () =>
  runMarbles((helpers) => {
    const { oneOf, cold } = helpers;
    const resetOnSuccess = oneOf(false, true);
    const wait = oneOf(undefined, 2, '-x', '-#');
    const delay = typeof wait === 'string' ? () => cold(wait, undefined, 'no token') : wait;
    expectAlike(
      helpers,
      (n) => (n < 4 ? oneOf(...ATTEMPTS) : 'of'),
      (request) => request.pipe(c.retry(2, { delay, resetOnSuccess } as never)),
      (request) => request.pipe(rx.retry({ count: 2, delay, resetOnSuccess })),
      oneOf('^', '^!', '^--!', '^---!'),
    );
  }));

it('retryForever behaves as a catchError that waits and starts again', () =>
  runMarbles((helpers) => {
    const { oneOf } = helpers;
    const delay = oneOf(
      () => 2,
      () => rx.timer(2),
    );
    const values = oneOf(Infinity, 1, 2);
    const reconnecting = (request, attempt = 1) =>
      request.pipe(
        rx.catchError(() =>
          rx.concat(
            rx.of(-attempt),
            rx.timer(2).pipe(rx.switchMap(() => reconnecting(request, attempt + 1))),
          ),
        ),
      );
    expectAlike(
      helpers,
      (n) => (n < 3 ? oneOf(...ATTEMPTS) : 'of'),
      (request) =>
        request.pipe(c.retryForever({ delay, emit: (_, attempt) => -attempt } as never), rx.take(values)),
      (request) => reconnecting(request).pipe(rx.take(values)),
      oneOf('^', '^!', '^--!', '^---!'),
    );
  }));

/** `flatMapLoadable` in plain RxJS. */
const loadable = (load) => (source) => {
  let last = {};
  const states = (value) =>
    load(value).pipe(
      rx.tap((previous) => (last = { previous })),
      rx.map((value) => ({ status: 'success', value })),
      rx.defaultIfEmpty({ status: 'empty' }),
      rx.catchError((error) => rx.of({ status: 'failure', error, ...last })),
      rx.startWith({ status: 'loading', ...last }),
    );
  return source.pipe(rx.switchMap(states));
};

const REQUESTS = ['-(x|)', '-x---y|', '--(x|)', '-#', '----#', '-|', 'of', 'fail'];

it.each([
  ['flatMap', c.flatMap, rx.mergeMap],
  ['flatMap with a limit of 1', (load) => c.flatMap(load, { maxPublishers: 1 }), rx.concatMap],
  [
    'flatMap with a limit of 2',
    (load) => c.flatMap(load, { maxPublishers: 2 }),
    (load) => rx.mergeMap(load, 2),
  ],
  ['flatMapLatest', c.flatMapLatest, rx.switchMap],
  ['switchToLatest', (load) => rx.pipe(c.map(load), c.switchToLatest() as never), rx.switchMap],
  ['flatMapFirst', c.flatMapFirst, rx.exhaustMap],
  ['flatMapInOrder with a limit of 1', (load) => c.flatMapInOrder(load, { maxPublishers: 1 }), rx.concatMap],
  ['flatMapLoadable', c.flatMapLoadable, loadable],
])('%s behaves as its counterpart in RxJS does', (_, ours, theirs) =>
  runMarbles((helpers) => {
    const { oneOf, hot } = helpers;
    const [keys, subscription] = oneOf(['-a-b-c|', '^'], ['-a-b-c-#', '^'], ['-a-b-c|', '^---!']);
    const flattened = (operator) => (request) => hot(keys).pipe(operator(() => request));
    expectAlike(helpers, () => oneOf(...REQUESTS), flattened(ours), flattened(theirs), subscription);
  }),
);

it('flatMapInOrder keeps the order of its inputs, and leaves no value out unless it fails', () =>
  runMarbles(({ cold, hot, oneOf, observe, flush }) => {
    const inOrder = [];
    const load = (key) => {
      const diagram = oneOf('-(x|)', '-x------y|', '---x|', '-x#', '-----#');
      inOrder.push(
        ...[...diagram].flatMap((mark) => ({ x: key, y: key.toUpperCase(), '#': '#' })[mark] ?? []),
      );
      return cold(diagram, { x: key, y: key.toUpperCase() });
    };
    const result = observe(hot('-a-b-c|').pipe(c.flatMapInOrder(load, { maxPublishers: oneOf(2, 3) })));
    flush();
    const [received, all] = [result.values.join(''), inOrder.join('')];
    expect(result.completion.ok).toBe(!all.includes('#'));
    expect(received).toBe(result.completion.ok ? all : all.slice(0, received.length));
  }));

it('share has one upstream subscription at a time, and none without a subscriber', () =>
  runMarbles(({ cold, oneOf, observe, flush }) => {
    const source = cold(oneOf('-a-b-|', '-a-b-#', '(a|)', '-a-b'));
    const replay = oneOf(0, 1);
    const shared = source.pipe(c.share({ replay }));
    const stay = () => `${oneOf(0, 2, 5, 7)}ms ^${oneOf('', '!', '--!')}`;
    const recordings = [
      observe(shared, oneOf('^', '^-!', '^----!')),
      observe(shared, stay()),
      observe(shared, stay()),
    ];
    flush();

    const isOpenAt = (frame) => (span) => span.subscribedFrame <= frame && frame < span.unsubscribedFrame;
    for (let frame = 0; frame < 15; frame++) {
      const hasSubscriber = recordings.map(({ subscription }) => subscription).some(isOpenAt(frame));
      expect(source.subscriptions.filter(isOpenAt(frame))).toHaveLength(hasSubscriber ? 1 : 0);
    }
    for (const { values } of recordings) expect('ab').toContain(values.join(''));
    const endings = recordings.flatMap(({ completion }) => completion?.ok ?? []);
    expect(new Set(endings).size).toBeLessThan(2);
  }));
