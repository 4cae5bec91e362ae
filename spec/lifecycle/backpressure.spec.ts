// The part of the lifecycle contract that is about demand.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import * as typed from 'rxjs-combine/rxjs';
import { runMarbles } from 'rxjs-combine/testing';
import { counting, slowConsumer } from '../support/consumer';
import { sleep } from '../support/events';
import { catalogue } from './catalogue';
import { capacities } from './capacities';

it('states the capacity of every operator, once', () =>
  expect(Object.values(capacities).flat().sort()).toEqual(Object.keys(catalogue).sort()));

/** How many of two values are read for a subscriber without capacity, and then for one that takes all. */
function reads(operator, input?) {
  const source = counting(2, input);
  const seen = [];
  runMarbles(() => {
    const consumer = slowConsumer(source.pipe(operator));
    rx.timer(20).subscribe(() => seen.push(source.counts.reads));
    rx.timer(21, 1).pipe(rx.take(20)).subscribe(consumer.grant);
  });
  return [...seen, source.counts.reads];
}

it.each([...capacities.passes, ...capacities.limits])(
  '%s holds a source back until its subscriber has capacity',
  (name) => {
    expect(reads(catalogue[name].make(), catalogue[name].input)).toEqual([0, 2]);
  },
);

it.each(capacities.always)('%s always has capacity', (name) => {
  // A Future takes one value.
  expect(reads(catalogue[name].make(), catalogue[name].input)).toEqual(name === 'asFuture' ? [1, 1] : [2, 2]);
});

it.each([
  ['collect without a count', c.collect()],
  [
    'flatMap with a buffer',
    c.flatMap(c.never, { maxPublishers: 1, buffer: { size: 1, whenFull: 'dropNewest' } }),
  ],
  ['a stock operator', rx.map(rx.identity)],
  ['an operator of rxjs-combine/rxjs', typed.map(rx.identity)],
])('%s always has capacity', (_, operator) => expect(reads(operator)[0]).toBe(2));

const pending = () => new Promise(rx.noop);
it.each([
  ['delay', c.delay(1000), 3],
  ['receiveOn', c.receiveOn(rx.asyncScheduler), 3],
  ['timeout', c.timeout(1000), 3],
  ['zipWith', c.zipWith(c.never()), 1],
  ['decode', c.decode(pending), 1],
  ['validate', c.validate(pending), 1],
  ['flatMap', c.flatMap(c.never, { maxPublishers: 2 }), 2],
  ['two delays', rx.pipe(c.delay(1), c.delay(1)), 3],
])('%s limits what is read for a subscriber with capacity for three', (_, operator, expected) =>
  runMarbles(() => {
    const source = counting(100, String);
    slowConsumer(source.pipe(operator), 3);
    expect(source.counts.reads).toBe(expected);
  }),
);

it.each([
  ['an inner source of flatMap', (source) => c.just(0).pipe(c.flatMap(() => source, { maxPublishers: 1 }))],
  ['an inner source of flatMapLatest', (source) => c.just(0).pipe(c.flatMapLatest(() => source))],
  ['a fallback', (source) => c.fail('x').pipe(c.catchFailure(() => source))],
  ['an appended source', (source) => c.empty().pipe(c.append(source))],
  ['a deferred source', (source) => c.deferred(() => source)],
])('%s hears the subscriber', (_, wrap) => expect(reads(wrap)).toEqual([0, 2]));

it.each(['withLatestFrom', 'dropUntilOutputFrom', 'prefixUntilOutputFrom'])(
  'the other source of %s is not held back',
  (name) => {
    expect(reads((other) => c.never().pipe(c[name](other)))[0]).toBeGreaterThan(0);
  },
);

it('values reads only while its loop waits, unless it has a buffer', async () => {
  const [source, buffered] = [counting(100), counting(100)];
  const iterator = c.values(source)[Symbol.asyncIterator]();
  await sleep(0);
  expect(source.counts.reads).toBe(0);
  expect((await Promise.all([iterator.next(), iterator.next()])).map(({ value }) => value)).toEqual([1, 2]);
  await iterator.return();
  expect(source.counts).toEqual({ reads: 2, closed: true });
  c.values(buffered, { buffer: { size: 1, whenFull: 'dropOldest' } })[Symbol.asyncIterator]();
  expect(buffered.counts.reads).toBe(100);
});

it('sources that share a subscriber take turns', () => {
  const consumer = slowConsumer(c.merge(c.pull('aaa'), c.pull('bbb')));
  for (let n = 0; n < 4; n++) consumer.grant();
  expect(consumer.taken.join('')).toBe('abab');
});

it('a source that does not ask is not held back, and none of its values is lost', () => {
  const consumer = slowConsumer(c.sequence([1, 2, 3]).pipe(c.delay(0, { scheduler: rx.queueScheduler })));
  for (let n = 0; n < 4; n++) consumer.grant();
  expect([consumer.taken, consumer.endings]).toEqual([[1, 2, 3], ['|']]);
});
