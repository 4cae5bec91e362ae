import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { counting, slowConsumer } from '../support/consumer';
import { bug, counted, eventsAtEnd, eventsOf, sleep } from '../support/events';

const loading = { status: 'loading' };
const empty = { status: 'empty' };
const success = (value) => ({ status: 'success', value });
const failure = (error) => ({ status: 'failure', error });

describe.each([
  ['toLoadable', (request) => request.pipe(c.toLoadable())],
  ['flatMapLoadable', (request) => c.just(0).pipe(c.flatMapLoadable(() => request))],
])('%s', (_, states) => {
  it.each([
    ['values', c.sequence([1, undefined]), [success(1), success(undefined), '|']],
    ['a failure', c.fail(undefined), [failure(undefined), '|']],
    ['no value', c.empty(), [empty, '|']],
    ['no ending', c.never(), []],
    ['a Defect', c.fail(new c.Defect(bug)), [{ defect: bug }]],
  ])('gives the states of a request with %s', (_, request, expected) =>
    expect(eventsOf(states(request))).toStrictEqual([loading, ...expected]),
  );

  it('starts no request for a subscriber that leaves at the loading state', () => {
    const request = counted(c.never());
    expect(eventsOf(states(request).pipe(rx.take(1)))).toEqual([loading, '|']);
    expect(request.counts.subscriptions).toBe(0);
  });

  it('gives each subscriber states of its own', () => {
    const stream = states(c.never());
    expect(eventsOf(stream)[0]).not.toBe(eventsOf(stream)[0]);
  });

  it('reads a request only as fast as its subscriber takes the states', () => {
    const request = counting(100);
    const consumer = slowConsumer(states(request), 2);
    expect([consumer.taken, request.counts.reads]).toEqual([[loading, success(1)], 1]);
    consumer.grant();
    expect(request.counts.reads).toBe(2);
  });
});

it('toLoadable sets no previous value', () =>
  expect(eventsOf(c.record([1], c.failure('x')).pipe(c.toLoadable()))).toStrictEqual([
    loading,
    success(1),
    failure('x'),
    '|',
  ]));

describe('flatMapLoadable', () => {
  const run = (...requests) => c.sequence(requests).pipe(c.flatMapLoadable(rx.identity));

  it('keeps the last value through failures and empty results, until there is a newer one', () => {
    const after = (previous, ...states) => states.map((state) => ({ ...state, previous }));
    expect(
      eventsOf(run(c.fail('a'), [1, 2], c.fail('b'), [], c.record([undefined], c.failure('c')), [])),
    ).toStrictEqual([
      ...[loading, failure('a'), loading, success(1), success(2)],
      ...[...after(2, loading, failure('b'), loading), empty],
      ...[...after(2, loading), success(undefined), ...after(undefined, failure('c'), loading), empty, '|'],
    ]);
  });

  it('shares no previous value between subscribers', () => {
    const states = run([1]);
    expect([eventsOf(states), eventsOf(states)]).toStrictEqual(Array(2).fill([loading, success(1), '|']));
  });

  it('cancels the request before, and has its value as previous when a success sends the next query', () => {
    const [queries, first] = [c.passthroughSubject(), c.passthroughSubject()];
    const events = eventsOf(
      queries.pipe(c.flatMapLoadable(rx.identity)),
      ({ value }) => value && queries.next(c.never()),
    );
    queries.next(first);
    first.next(1);
    expect([events, first.observed]).toStrictEqual([
      [loading, success(1), { ...loading, previous: 1 }],
      false,
    ]);
  });

  it('emits nothing for a query that load itself has superseded, and lets go of its promise', async () => {
    const queries = c.passthroughSubject();
    const load = (n) => (n === 1 ? (queries.next(2), Promise.reject('stale')) : Promise.resolve(n));
    const events = eventsOf(queries.pipe(c.flatMapLoadable(load)));
    queries.next(1);
    await sleep(1);
    expect(events).toStrictEqual([loading, success(2)]);
  });

  it('makes a state of a rejection, and finishes after the last request', async () =>
    expect(await eventsAtEnd(run(Promise.reject('x')))).toStrictEqual([loading, failure('x'), '|']));

  it("passes the upstream's failure on, and cancels the request", () => {
    const request = counted(c.never());
    const states = c.record([request], c.failure('x')).pipe(c.flatMapLoadable(rx.identity));
    expect([eventsOf(states), request.counts.teardowns]).toEqual([[loading, { failure: 'x' }], 1]);
  });

  it('makes a Defect, and not a failure state, of a load that returns no Source', () =>
    expect(eventsOf(run(5)).at(-1)).toEqual({
      defect: new TypeError('flatMapLoadable: inner source must be a Source, got 5'),
    }));

  it('refuses a load that is no function at the call', () =>
    expect(() => c.flatMapLoadable(undefined)).toThrow(
      new TypeError('flatMapLoadable: load must be a function, got undefined'),
    ));
});
