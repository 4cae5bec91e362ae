import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { eventsOf } from '../support/events';

const defect = new c.Defect('bug');

describe.each([
  'zipWith',
  'combineLatestWith',
  'mergeWith',
  'withLatestFrom',
  'dropUntilOutputFrom',
  'prefixUntilOutputFrom',
])('%s', (name) => {
  const check = (other, error, expected, subscription, cancel?) =>
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const [source, second] = [cold('-----|'), cold(other, {}, error)];
      expectPublisher(source.pipe(c[name](second)), cancel).toBe(
        expected,
        {},
        expected.includes('#') ? error : undefined,
      );
      expectSubscriptions(source.subscriptions).toBe(subscription);
      expectSubscriptions(second.subscriptions).toBe('^-!');
    });

  if (name === 'prefixUntilOutputFrom')
    it("ignores the other's failure", () => check('--#', 'x', '-----|', '^----!'));
  else it("ends with the other's failure", () => check('--#', 'x', '--#', '^-!'));
  it("ends with the other's Defect", () => check('--#', defect, '--#', '^-!'));
  it('cancels both sources', () => check('---', undefined, '', '^-!', '^-!'));
});

it.each([c.append, c.prepend])("%p passes on the other's Defect", (operator) => {
  expect(eventsOf(c.empty().pipe(operator(c.fail(defect))))).toEqual([{ defect: 'bug' }]);
});

it.each([
  [c.zip, [[1, 'a', true]]],
  [c.combineLatest, [[2, 'a', true]]],
  [c.merge, [1, 2, 'a', true]],
])('%p takes any number of Sources', (join, outputs) => {
  expect(eventsOf(join(c.sequence([1, 2]), c.success('a'), [true]))).toEqual([...outputs, '|']);
  expect(eventsOf(join())).toEqual(['|']);
});

it.each([c.zip, c.combineLatest])('%p takes an array as one source', (join) => {
  expect(eventsOf(join([1, 2]))).toEqual([[1], [2], '|']);
});

it('combineLatest and merge finish when all sources have, even an empty one', () =>
  runMarbles(({ cold, expectPublisher }) => {
    expectPublisher(c.combineLatest(cold('-|'), cold('-a--|'))).toBe('----|');
    expectPublisher(c.merge(cold('-|'), cold('-a--|'))).toBe('-a--|');
  }));

it('dropUntilOutputFrom finishes when the other finishes empty', () =>
  runMarbles(({ cold, expectPublisher }) =>
    expectPublisher(cold('-a-b-c|').pipe(c.dropUntilOutputFrom(cold('--|')))).toBe('--|'),
  ));
