import { take } from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { eventsOf } from '../support/events';

it.each([
  ['prefix', c.prefix(2), '-a-(b|)'],
  ['outputAt', c.outputAt(1), '---(b|)'],
  ['outputIn', c.outputIn(0, 2), '-a-(b|)'],
])('%s finishes with the last value wanted', (_, operator, expected) =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const source = cold('-a-b-c-|');
    expectPublisher(source.pipe(operator)).toBe(expected);
    expectSubscriptions(source.subscriptions).toBe('^--!');
  }),
);

it('throttle treats a value sent during subscription like any other', () =>
  runMarbles(({ expectPublisher }) => {
    expectPublisher(c.currentValueSubject('a').pipe(c.throttle(5))).toBe('a');
    expectPublisher(c.just('a').pipe(c.throttle(5))).toBe('(a|)');
  }));

it('zip and prefixUntilOutputFrom do not subscribe after they have ended', () =>
  runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
    const unused = cold('-a|');
    expectPublisher(c.zip(c.empty(), unused)).toBe('|');
    expectPublisher(c.zip(c.fail('error'), unused)).toBe('#');
    expectPublisher(unused.pipe(c.prefixUntilOutputFrom(c.just(0)))).toBe('|');
    expectSubscriptions(unused.subscriptions).toBe([]);
  }));

it.each([c.passthroughSubject, c.currentValueSubject])(
  'a subject serves its subscribers in order',
  (make) => {
    const subject = make(0);
    const order = [];
    for (const name of 'abcde') c.sink(subject, (value) => value && order.push(name));
    subject.next(1);
    expect(order.join('')).toBe('abcde');
  },
);

it('share cancels a synchronous source when its subscriber leaves', () => {
  const next = jest.fn();
  expect(eventsOf(c.sequence('abc').pipe(c.handleEvents({ next }), c.share(), take(1)))).toEqual(['a', '|']);
  expect(next).toHaveBeenCalledTimes(1);
});
