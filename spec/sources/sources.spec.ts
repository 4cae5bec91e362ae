import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { bug, eventsAtEnd, eventsOf, throwBug } from '../support/events';

it.each([
  ['just', c.just(undefined), [undefined, '|']],
  ['fail', c.fail(0), [{ failure: 0 }]],
  ['empty', c.empty(), ['|']],
  ['never', c.never(), []],
  ['fromResult of a success', c.fromResult(c.success(1)), [1, '|']],
  ['fromResult of a failure', c.fromResult(c.failure('x')), [{ failure: 'x' }]],
  ['fromOptional of 0', c.fromOptional(0), [0, '|']],
  ['fromOptional of null', c.fromOptional(null), ['|']],
  ['record', c.record([1, 2]), [1, 2, '|']],
  ['record with a failure', c.record([1], c.failure('x')), [1, { failure: 'x' }]],
  ['a throwing deferred', c.deferred(throwBug), [{ defect: bug }]],
  ['a throwing create', c.create(throwBug), [{ defect: bug }]],
  ['a throwing future', c.future(throwBug), [{ defect: bug }]],
  ['a throwing deferredFuture', c.deferredFuture(throwBug), [{ defect: bug }]],
  ['a throwing iterator', c.sequence({ [Symbol.iterator]: () => ({ next: throwBug }) }), [{ defect: bug }]],
])('%s is a plain Observable with the expected events', (_, publisher, events) => {
  expect(Object.getPrototypeOf(publisher)).toBe(rx.Observable.prototype);
  expect(eventsOf(publisher)).toEqual(events);
});

it('sequence pulls lazily and closes the iterator on cancel', () => {
  const log = [];
  function* naturals() {
    try {
      for (let n = 0; n < 100; n++) yield (log.push(n), n);
    } finally {
      log.push('closed');
    }
  }
  const publisher = c.sequence(naturals());
  expect(log).toEqual([]);
  expect(eventsOf(publisher.pipe(rx.take(2)))).toEqual([0, 1, '|']);
  expect(log).toEqual([0, 1, 'closed']);
});

it('deferred takes every kind of Source', async () => {
  const sources = [
    rx.of(1),
    c.success(1),
    [1],
    new Set([1]),
    Promise.resolve(1),
    (async function* () {
      yield 1;
    })(),
  ];
  for (const source of sources) expect(await eventsAtEnd(c.deferred(() => source))).toEqual([1, '|']);
});

it('does not take a Response for a Result', () => {
  expect(eventsOf(c.deferred(() => new Response()))).toEqual([{ defect: expect.any(TypeError) }]);
});

it('create tears down once and ignores events after the ending', () => {
  const teardown = jest.fn();
  const source = c.create((subscriber) => {
    subscriber.error('x');
    subscriber.next(subscriber.closed);
    return teardown;
  });
  expect(eventsOf(source)).toEqual([{ failure: 'x' }]);
  expect(teardown).toHaveBeenCalledTimes(1);
});

it('create refuses an async function, whose promise is no teardown', () => {
  expect(eventsOf(c.create(async () => {}))).toEqual([{ defect: expect.any(TypeError) }]);
});

it('makes real subjects, and keeps the current value readable and fixed after the ending', () => {
  const subject = c.currentValueSubject(1);
  subject.next(2);
  subject.error('x');
  subject.next(3);
  expect([subject.value, subject.getValue(), eventsOf(subject)]).toEqual([2, 2, [{ failure: 'x' }]]);
  expect(subject).toBeInstanceOf(rx.BehaviorSubject);
  expect(c.passthroughSubject()).toBeInstanceOf(rx.Subject);
});

const interop = { [rx.observable]: () => ({ subscribe: (observer) => rx.of(1, 2).subscribe(observer) }) };
function* broken() {
  yield 1;
  throw 'x';
}
it.each([
  ['an interop Observable', () => interop],
  ['an array-like', () => ({ length: 2, 0: 'a' })],
  ['a string', () => 'a🎉'],
  ['an empty string', () => ''],
  ['a typed array', () => Uint8Array.of(1, 2)],
  ['a Map', () => new Map([[1, 2]])],
  ['a generator that throws', broken],
  ['a thenable', () => ({ then: (resolve) => Promise.resolve([1]).then(resolve) })],
  ['a rejected promise', () => Promise.reject('x')],
  [
    'a thenable that is also iterable',
    () => Object.assign(Promise.resolve(1), { [Symbol.iterator]: broken }),
  ],
])("reads %s as RxJS's from does", async (_, make) => {
  expect(await eventsAtEnd(c.deferred(make))).toEqual(await eventsAtEnd(rx.from(make() as never)));
});
