import { Defect, failure, Result, success } from 'rxjs-combine';
import { bug, throwBug } from '../support/events';

it('is plain data', () => {
  expect([success(1), failure('x')]).toStrictEqual([
    { ok: true, value: 1 },
    { ok: false, error: 'x' },
  ]);
});

it.each([
  ['map', success(1), (n) => n + 1, success(2), failure('x')],
  ['mapError', failure('x'), (e) => `${e}!`, failure('x!'), success(1)],
  ['flatMap', success(1), failure, failure(1), failure('x')],
  ['flatMapError', failure('x'), success, success('x'), success(1)],
])('%s transforms one kind and passes the other', (method, input, transform, output, other) => {
  expect(Result[method](input, transform)).toEqual(output);
  expect(Result[method](other, throwBug)).toBe(other);
  expect(() => Result[method](input, throwBug)).toThrow(bug);
});

it('gets the value or throws the failure', () => {
  expect(Result.get(success(0))).toBe(0);
  expect(() => Result.get(failure(bug))).toThrow(bug);
});

it('catches a throw, but not a Defect', () => {
  expect(Result.catching(() => 1)).toEqual(success(1));
  expect(Result.catching(throwBug)).toEqual(failure(bug));
  expect(Result.catching(throwBug, (e: Error) => e.message)).toEqual(failure('bug'));
  expect(() =>
    Result.catching(() => {
      throw new Defect(bug);
    }),
  ).toThrow(Defect);
  expect(() => Result.catching(throwBug, throwBug)).toThrow(Defect);
});

it.each([
  [[], success([]), success([])],
  [[success(1), success('a')], success([1, 'a']), success([1, 'a'])],
  [{ a: success(1), ['__proto__']: success(2) }, ...Array(2).fill(success({ a: 1, ['__proto__']: 2 }))],
  [[success(1), failure(undefined), failure('b')], failure(undefined), failure([undefined, 'b'])],
  [{ a: failure('a'), b: success(1), c: failure('c') }, failure('a'), failure(['a', 'c'])],
])('gathers %j', (results, all, allFailures) => {
  expect([Result.all(results), Result.allFailures(results)]).toEqual([all, allFailures]);
});

it.each([undefined, new Set([success(1)]), [failure('a'), 1], success(1)])(
  'refuses to gather %p',
  (results) => {
    expect(() => Result.all(results)).toThrow(/^Result\.all: results.* must be /);
  },
);
