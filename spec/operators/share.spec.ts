import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { counted, eventsOf } from '../support/events';

it('share replays to a late subscriber before the same failure', () =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const source = cold('abc#');
    const shared = source.pipe(c.share({ replay: 2 }));
    expectPublisher(shared).toBe('abc#');
    expectPublisher(shared, '-----^').toBe('-----(bc#)');
    expectSubscriptions(source.subscriptions).toBe('^--!');
  }));

it('share forgets its replay and starts anew when all have left early', () =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const source = cold('-a---b|');
    const shared = source.pipe(c.share({ replay: 1 }));
    expectPublisher(shared, '^-!').toBe('-a');
    expectPublisher(shared, '---^').toBe('----a---b|');
    expectSubscriptions(source.subscriptions).toBe(['^-!', '---^-----!']);
  }));

it('a connectable connects once at a time, again after a disconnect, and not after its ending', () => {
  const subject = c.passthroughSubject();
  const source = counted(subject);
  const shared = source.pipe(c.makeConnectable());
  const events = eventsOf(shared);
  subject.next('before');
  const connection = shared.connect();
  expect(shared.connect()).toBe(connection);
  subject.next(1);
  connection.unsubscribe();
  subject.next('between');
  shared.connect();
  subject.next(2);
  subject.complete();
  expect(shared.connect().closed).toBe(true);
  expect([events, source.counts]).toEqual([[1, 2, '|'], { subscriptions: 2, teardowns: 2 }]);
});

it('multicast calls its factory once, on first use', () => {
  const factory = jest.fn(c.passthroughSubject);
  const shared = c.just(1).pipe(c.multicast(factory));
  expect(factory).not.toHaveBeenCalled();
  const events = [eventsOf(shared), eventsOf(shared)];
  shared.connect();
  expect([events, factory.mock.calls.length]).toEqual([
    [
      [1, '|'],
      [1, '|'],
    ],
    1,
  ]);
});

it("autoconnect takes RxJS's own connectable, and refuses anything else", () => {
  expect(eventsOf(c.autoconnect()(rx.connectable(rx.of(1))))).toEqual([1, '|']);
  expect(() => c.just(1).pipe(c.autoconnect())).toThrow('autoconnect: connect must be a function');
});
