// Edges of the operators that transform, filter, reduce, match, select and slice.
import * as c from 'rxjs-combine';
import { counted, eventsOf } from '../support/events';

const byLength = (a, b) => a.length - b.length;

it.each([
  ['compactMap keeps falsy values', [0, '', false, null, undefined], c.compactMap((x) => x), [0, '', false]],
  ['replaceNil keeps falsy values', [0, '', null, undefined], c.replaceNil('nil'), [0, '', 'nil', 'nil']],
  [
    'removeDuplicates lets a first undefined through',
    [undefined, undefined],
    c.removeDuplicates(),
    [undefined],
  ],
  [
    'removeDuplicates compares with the last value emitted',
    [1, 2, 3, 4],
    c.removeDuplicates((a, b) => b - a < 2),
    [1, 3],
  ],
  ['replaceEmpty fills an empty source', [], c.replaceEmpty(undefined), [undefined]],
  ['reduce emits its seed for an empty source', [], c.reduce((a) => a, 7), [7]],
  ['collect emits an empty array for an empty source', [], c.collect(), [[]]],
  ['collect with a count emits no empty array', [1, 2], c.collect(2), [[1, 2]]],
  ['min finishes empty', [], c.min(), []],
  ['min keeps the first of equals', ['a', 'b'], c.min(byLength), ['a']],
  ['max keeps the first of equals', [['a'], ['b']], c.max(byLength), [['a']]],
  ['max orders dates', [new Date(2), new Date(10)], c.max(), [new Date(10)]],
  ['first finishes empty', [], c.first(), []],
  ['last finishes empty', [], c.last(), []],
  ['last emits undefined', [1, undefined], c.last(), [undefined]],
  ['outputAt finishes empty', [1], c.outputAt(1), []],
  ['allSatisfy holds for nothing', [], c.allSatisfy(() => false), [true]],
  ['containsWhere takes a truthy answer', [2], c.containsWhere((n) => n), [true]],
  ['dropFirst drops everything without a limit', [1, 2], c.dropFirst(Infinity), []],
])('%s', (_, inputs, operator, outputs) => {
  expect(eventsOf(c.sequence(inputs).pipe(operator))).toStrictEqual([...outputs, '|']);
});

it('prefix(0) finishes without subscribing', () => {
  const source = counted(c.never());
  expect([eventsOf(source.pipe(c.prefix(0))), source.counts.subscriptions]).toEqual([['|'], 0]);
});

it.each([
  [c.first(), 1],
  [c.prefix(1), 1],
  [c.contains(1), true],
])('an early finish is not disturbed by what its last value sends', (operator, output) => {
  const subject = c.passthroughSubject();
  const events = eventsOf(subject.pipe(operator), () => (subject.next(1), subject.error('x')));
  subject.next(1);
  expect(events).toEqual([output, '|']);
});
