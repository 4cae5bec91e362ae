// A marble test that checks nothing, or cannot end, must not pass.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

function* naturals() {
  for (let n = 0; n < 2_000_000; n++) yield n;
}

it.each([
  ['expectPublisher without toBe', ({ expectPublisher }) => expectPublisher(c.just(1)), 'without toBe'],
  [
    'a second expectPublisher without toBe',
    ({ cold, expectPublisher }) => [expectPublisher(cold('a')).toBe('a'), expectPublisher(cold('b'), '^')],
    'without toBe',
  ],
  [
    'expectSubscriptions without toBe',
    ({ cold, expectSubscriptions }) => expectSubscriptions(cold('a').subscriptions),
    'without toBe',
  ],
  [
    'a ! without ^',
    ({ cold, expectSubscriptions }) => expectSubscriptions(cold('a').subscriptions).toBe('---!'),
    '^',
  ],
  [
    'a ! before ^',
    ({ cold, expectPublisher }) => expectPublisher(cold('-a'), '!-^').toBe(''),
    '^ before its !',
  ],
])('refuses %s', (_, test, reason) => expect(() => runMarbles(test)).toThrow(reason));

it.each([
  ['timer', () => c.interval(1).pipe(c.prefix(1_000_000))],
  ['timer that is silent', () => c.interval(1).pipe(c.prefix(1_000_000), c.ignoreOutput())],
  ['synchronous source', () => c.sequence(naturals())],
])('gives up on a %s long before its end, and says to add a !', (_, make) => {
  expect(() => runMarbles(({ expectPublisher }) => expectPublisher(make()).toBe(''))).toThrow('Add a !');
});

it.each([
  ['(a|)', c.just('a'), 'unused'],
  ['|', c.empty(), 0],
  ['#', c.fail('used'), 'used'],
])('takes the failure of a table of rows, which %s may have no use for', (diagram, publisher, failure) =>
  runMarbles(({ expectPublisher }) => expectPublisher(publisher).toBe(diagram, undefined, failure)),
);

it('runs a long test that has its !', () =>
  runMarbles(({ expectPublisher }) =>
    expectPublisher(c.interval(1).pipe(c.ignoreOutput()), '^ 5m !').toBe(''),
  ));

it.each([c.passthroughSubject, () => new rx.Subject()])(
  'refuses a send that the expectation misses',
  (make) => {
    const { next } = rx.Subject.prototype;
    const test = ({ expectPublisher }) => {
      const subject = make();
      expectPublisher(subject.pipe(c.map(String))).toBe('');
      subject.next('a');
    };
    expect(() => runMarbles(test)).toThrow('before virtual time started');
    expect(rx.Subject.prototype.next).toBe(next);
  },
);

it('allows a send before the expectation, to a subject that replays, or to an unrelated one', () =>
  runMarbles(({ expectPublisher }) => {
    const [plain, unrelated, current] = [
      c.passthroughSubject(),
      c.passthroughSubject(),
      c.currentValueSubject('a'),
    ];
    plain.next('early');
    expectPublisher(c.merge(plain, current)).toBe('b');
    current.next('b');
    unrelated.next('c');
  }));

it('explains the width of a group where the actual events cannot be written', () => {
  const test = ({ cold, expectPublisher }) =>
    expectPublisher(cold('ab|').pipe(c.flatMap((x) => [x, x]))).toBe('(aa)(bb)|');
  expect(() => runMarbles(test)).toThrow('group takes as many frames as it has characters');
});
