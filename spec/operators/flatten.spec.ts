import { finalize } from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, eventsOf, throwBug } from '../support/events';

it.each([
  ['dropNewest', 'dropNewest', '-----a----b----(c|)', undefined, '^----!'],
  ['dropOldest', 'dropOldest', '-----a----d----(e|)', undefined, '^----!'],
  ['a failure', () => 'full', '---#', 'full', '^--!'],
  ['a throw', throwBug, '---#', new c.Defect(bug), '^--!'],
])('flatMap meets a full buffer with %s', (_, whenFull, expected, failure, subscription) =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const source = cold('abcde|');
    const slow = c.flatMap((value) => cold('-----(x|)', { x: value }), {
      maxPublishers: 1,
      buffer: { size: 2, whenFull },
    });
    expectPublisher(source.pipe(slow)).toBe(expected, undefined, failure);
    expectSubscriptions(source.subscriptions).toBe(subscription);
  }),
);

it.each([c.flatMap, c.flatMapLatest, c.flatMapFirst, c.flatMapInOrder])(
  '%p ends with an inner error, and cancels inners',
  (operator) =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      for (const error of ['x', new c.Defect(bug)]) {
        const source = cold('-a------|');
        expectPublisher(source.pipe(operator(() => cold('--#', {}, error)))).toBe('---#', {}, error);
        expectSubscriptions(source.subscriptions).toBe('^--!');
      }
      const inner = cold('--x---|');
      expectPublisher(cold('-a|').pipe(operator(() => inner)), '^---!').toBe('---x');
      expectSubscriptions(inner.subscriptions).toBe('-^--!');
    }),
);

it('flatMap keeps to its limit and its order when transform sends more values', () => {
  const subject = c.passthroughSubject();
  const feeding = (n) => (n === 1 && (subject.next(2), subject.next(3), subject.complete()), [n, n]);
  const events = eventsOf(subject.pipe(c.flatMap(feeding, { maxPublishers: 1 })));
  subject.next(1);
  expect(events).toEqual([1, 1, 2, 2, 3, 3, '|']);
});

it('flatMap starts nothing that is queued once it is cancelled', () => {
  const gate = c.passthroughSubject();
  const transform = jest.fn((n) => (n ? [n] : gate));
  const events = eventsOf(
    c.sequence([0, 1, 2, 3]).pipe(c.flatMap(transform, { maxPublishers: 1 }), c.first()),
  );
  gate.complete();
  expect([events, transform.mock.calls]).toEqual([
    [1, '|'],
    [[0], [1]],
  ]);
});

it('flatMapLatest follows a value that is sent from the teardown of an older inner', () => {
  const subject = c.passthroughSubject();
  const inner = (n) => (n === 1 ? c.create(() => () => subject.next(3)) : c.just(n));
  const events = eventsOf(subject.pipe(c.flatMapLatest(inner)));
  subject.next(1);
  subject.next(2);
  subject.complete();
  expect(events).toEqual([3, '|']);
});

it.each([
  ['flatMapFirst', c.flatMapFirst],
  ['a full buffer', (f) => c.flatMap(f, { maxPublishers: 1, buffer: { size: 0, whenFull: () => 'full' } })],
])('%s takes a value that the teardown of a finished inner sends', (_, operator) => {
  const [subject, inner] = [c.passthroughSubject(), c.passthroughSubject()];
  const events = eventsOf(
    subject.pipe(operator((n) => (n ? [n] : inner.pipe(finalize(() => subject.next(1)))))),
  );
  subject.next(0);
  inner.complete();
  expect(events).toEqual([1]);
});
