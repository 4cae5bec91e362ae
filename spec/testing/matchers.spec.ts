import { Defect } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

class Declined extends Error {
  readonly status = 402;
}

const value = (actual, expected) => () =>
  runMarbles(({ cold, expectPublisher }) =>
    expectPublisher(cold('a', { a: actual })).toBe('a', { a: expected }),
  );
const failure = (actual, expected) => () =>
  runMarbles(({ cold, expectPublisher }) => expectPublisher(cold('#', {}, actual)).toBe('#', {}, expected));

it.each([
  ['a class', expect.any(Declined), new Declined('no'), new Error('no')],
  ['a primitive type', expect.any(Number), 1, '1'],
  ['anything', expect.anything(), 0, undefined],
  ['some fields', expect.objectContaining({ status: 402 }), new Declined('no'), { status: 500 }],
  ['a negation', expect.not.stringContaining('a'), 'b', 'a'],
  ['a field', { id: expect.any(Number), name: 'a' }, { id: 1, name: 'a' }, { id: 1, name: 'b' }],
  ['a field that must exist', { id: expect.not.stringContaining('a') }, { id: 1 }, {}],
  ['an element', [1, expect.closeTo(0.3)], [1, 0.1 + 0.2], [1, 0.4]],
  ['an entry of a map', new Map([[1, expect.any(String)]]), new Map([[1, 'a']]), new Map([[1, 2]])],
  ['a member of a set', new Set([expect.any(Number), 1]), new Set([1, 2]), new Set([2, 3])],
  [
    "an error's cause",
    new Error('x', { cause: expect.any(RangeError) }),
    new Error('x', { cause: new RangeError('far') }),
    new Error('x', { cause: new TypeError('far') }),
  ],
  ['a rule of your own', { asymmetricMatch: (n) => n > 1 }, 2, 1],
])('matches %s, in a value and in a failure', (_, matcher, fitting, other) => {
  for (const compare of [value, failure]) {
    expect(compare(fitting, matcher)).not.toThrow();
    expect(compare(other, matcher)).toThrow('The events differ');
  }
});

it('takes a matcher that the publisher emits for an ordinary value', () => {
  expect(value(expect.any(Number), 1)).toThrow('The events differ');
});

describe('a Defect', () => {
  const defect = new Defect(new RangeError('far'));

  it.each([
    [expect.any(Defect)],
    [new Defect(expect.any(RangeError))],
    [expect.objectContaining({ cause: expect.any(RangeError) })],
  ])('matches %p, which asks for one', (matcher) => {
    expect(failure(defect, matcher)).not.toThrow();
    expect(failure(new RangeError('far'), matcher)).toThrow('The events differ');
  });

  it.each([
    [expect.anything()],
    [expect.any(Error)],
    [expect.any(RangeError)],
    [expect.objectContaining({ message: expect.stringContaining('far') })],
  ])('does not pass for the failure %p', (matcher) => {
    expect(failure(new RangeError('far'), matcher)).not.toThrow();
    expect(failure(defect, matcher)).toThrow('The events differ');
  });
});

it('describes matchers in a mismatch, and draws a matched event with the letter of its matcher', () => {
  const test = ({ cold, expectPublisher }) =>
    expectPublisher(cold('abc#', { a: 1, b: 2, c: { id: 3 } }, 'late')).toBe(
      'nbo#',
      { n: expect.any(Number), b: 2, o: expect.objectContaining({ id: 4 }) },
      expect.stringMatching(/late/),
    );
  expect(() => runMarbles(test)).toThrow(
    new Error(
      [
        'The events differ at frame 2',
        'expected: nbo#',
        'actual:   nba#',
        '            ^ frame 2',
        'where',
        '  n = Any<Number>',
        '  b = 2',
        '  o = ObjectContaining { id: 4 }',
        '  a = { id: 3 }',
        '  expected # = failure StringMatching /late/',
        '  actual # = failure "late"',
      ].join('\n'),
    ),
  );
});

it("gives a matcher the utilities that Jasmine's expect", () => {
  const containing = (part) => ({ asymmetricMatch: (whole, util) => util.contains(whole, part) });
  const having = (id) => ({ asymmetricMatch: (other, util) => util.equals(id, other.id) });
  expect(value([{ id: 1 }], containing(having(expect.any(Number))))).not.toThrow();
  expect(value([{ id: 1 }], containing(having(2)))).toThrow('The events differ');
});
