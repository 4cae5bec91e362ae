// `catchTags` and `matchFailure` find a handler by the same rules.
import * as c from 'rxjs-combine';
import { bug, counted, eventsOf, throwBug } from '../support/events';

class Offline extends c.taggedError('Offline')<{ retryIn: number }> {}
const GONE = Symbol('gone');
const inherited = ['constructor', 'toString', 'hasOwnProperty', '__proto__'];

/** The field, the key of the one handler, the failure, and whether the handler gets it. */
const cases: [PropertyKey | undefined, PropertyKey, unknown, boolean][] = [
  [undefined, 'Offline', new Offline({ retryIn: 1 }), true],
  [undefined, 'Offline', { name: 'Offline' }, true],
  [undefined, 'Offline', 'Offline', true],
  [undefined, 'Offline', new RangeError('Offline'), false],
  [undefined, 'RangeError', new RangeError(), true],
  [undefined, 'Error', new RangeError(), false],
  [undefined, '', '', true],
  [undefined, 404, 404, false],
  [undefined, 'null', null, false],
  [undefined, 'undefined', undefined, false],
  [undefined, 'undefined', {}, false],
  [undefined, 'null', { name: null }, false],
  [undefined, 'a', { name: ['a'] }, false],
  [undefined, 'a', { name: Object.create(null) }, false],
  ['kind', 'a', { kind: 'a', name: 'b' }, true],
  ['kind', 'b', { kind: 'a', name: 'b' }, false],
  ['kind', 'a', 'a', true],
  ['length', 1, 'a', false],
  ['status', 404, { status: 404 }, true],
  ['status', 0, { status: 0 }, true],
  ['status', 404, { status: 500 }, false],
  ['final', 'false', { final: false }, true],
  [GONE, GONE, { [GONE]: GONE }, true],
  [0, 'a', ['a', 1], true],
  ...inherited.flatMap((name) => [
    [undefined, 'a', name, false],
    [undefined, 'a', { name }, false],
    [undefined, name, { name }, true],
  ]),
];

describe.each(cases)('by the field %p, with a handler for %p, %p', (field, key, failure, isHandled) => {
  const args = [...(field === undefined ? [] : [field]), { [key]: (e) => [{ got: e }] }];

  it(`is ${isHandled ? 'caught' : 'passed on'} by catchTags`, () =>
    expect(eventsOf(c.fail(failure).pipe(c.catchTags(...args)))).toEqual(
      isHandled ? [{ got: failure }, '|'] : [{ failure }],
    ));

  it(`goes to ${isHandled ? 'the handler' : 'the last function'} of matchFailure`, () =>
    expect(c.matchFailure(failure, ...args, (e) => ({ rest: e }))).toEqual(
      isHandled ? [{ got: failure }] : { rest: failure },
    ));
});

it('only own keys count, and a handler is called on its object', () => {
  const handlers = Object.assign(Object.create({ a: throwBug }), {
    b() {
      return [this === handlers];
    },
  });
  expect(eventsOf(c.fail('a').pipe(c.catchTags(handlers)))).toEqual([{ failure: 'a' }]);
  expect(eventsOf(c.fail('b').pipe(c.catchTags(handlers)))).toEqual([true, '|']);
  expect([c.matchFailure('a', handlers, () => 'rest'), c.matchFailure('b', handlers)]).toEqual([
    'rest',
    [true],
  ]);
  expect(c.matchFailure('a', Object.assign(Object.create(null), { a: () => 1 }))).toBe(1);
});

describe.each([
  ['catchTags', c.catchTags],
  ['matchFailure', (...args) => c.matchFailure('a', ...args)],
])('%s', (name, call) =>
  it.each([
    [[], 'handlers must be an object, got undefined'],
    [[null], 'handlers must be an object, got null'],
    [['kind'], 'handlers must be an object, got undefined'],
    [[new Map([['a', throwBug]])], 'handlers must be a plain object, got {}'],
    [[[throwBug]], 'handlers must be a plain object, got [null]'],
    [[{ a: throwBug, b: undefined }], 'the handler for b must be a function, got undefined'],
    [['kind', { a: 5 }], 'the handler for a must be a function, got 5'],
    [[undefined, { a: throwBug }], 'key must be a string, a number or a symbol, got undefined'],
    [[{ a: throwBug }, { a: throwBug }], 'key must be a string, a number or a symbol, got {}'],
  ])('refuses %p at the call', (args, message) =>
    expect(() => call(...args)).toThrow(new TypeError(`${name}: ${message}`)),
  ),
);

describe('catchTags', () => {
  it('lets a Defect pass, even with a handler under that name', () =>
    expect(eventsOf(c.fail(new c.Defect(bug)).pipe(c.catchTags({ Defect: () => [0] })))).toEqual([
      { defect: bug },
    ]));

  it('does not catch the failure of a fallback', () =>
    expect(eventsOf(c.fail('a').pipe(c.catchTags({ a: () => c.fail('b'), b: () => [0] })))).toEqual([
      { failure: 'b' },
    ]));

  it('tears the source down before it calls the handler', () => {
    const subject = c.passthroughSubject();
    const source = counted(subject);
    const events = eventsOf(source.pipe(c.catchTags({ a: () => [source.counts.teardowns] })));
    subject.error('a');
    expect(events).toEqual([1, '|']);
  });

  it('makes a Defect of a tag that throws, and of a handler that returns no Source', () => {
    const hostile = Object.defineProperty({}, 'name', { get: throwBug });
    expect(eventsOf(c.fail(hostile).pipe(c.catchTags({})))).toEqual([{ defect: bug }]);
    expect(eventsOf(c.fail('a').pipe(c.catchTags({ a: () => 5 })))).toEqual([
      { defect: new TypeError('catchTags: inner source must be a Source, got 5') },
    ]);
  });

  it('refuses a function for the rest, which it would never call', () => {
    expect(() => c.catchTags({}, throwBug)).toThrow('catchTags: key must be');
  });
});

describe('matchFailure', () => {
  it.each([new Offline({ retryIn: 1 }), 'offline', null, undefined])(
    'throws a TypeError with %p as its cause if nothing matches',
    (failure) => {
      const [{ failure: thrown }] = eventsOf(
        c.just(failure).pipe(c.tryMap((e) => c.matchFailure(e, { a: throwBug }))),
      );
      expect(thrown).toBeInstanceOf(TypeError);
      expect(thrown.message).toMatch(/^matchFailure: no handler for \S+$/);
      expect([Object.hasOwn(thrown, 'cause'), thrown.cause === failure]).toEqual([true, true]);
    },
  );

  it('returns undefined from a handler without calling the last function, and lets a throw through', () => {
    expect(c.matchFailure('a', { a() {} }, throwBug)).toBeUndefined();
    expect(() => c.matchFailure('a', { a: throwBug })).toThrow(bug);
  });

  it('refuses a last argument that is no function, even if a handler matches', () =>
    expect(() => c.matchFailure('a', { a: () => 1 }, 'other')).toThrow(
      'matchFailure: rest must be a function, got "other"',
    ));
});
