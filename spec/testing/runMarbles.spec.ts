import { spawnSync } from 'node:child_process';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

class Custom extends Error {}

const compare = (actual, expected) => () =>
  runMarbles(({ cold, expectPublisher }) => expectPublisher(cold(...actual)).toBe(...expected));
const cyclic = (n) => {
  const node = { n, next: null };
  return Object.assign(node, { next: node });
};

it.each([
  ['value', ['-a|', { a: 1 }], ['-a|', { a: 2 }]],
  ['time', ['-a|'], ['a-|']],
  ['failure', ['#', {}, 'x'], ['#', {}, 'y']],
  ['falsy failure', ['#', {}, 0], ['#', {}, undefined]],
  ['default failure', ['#', {}, undefined], ['#']],
  ['ending', ['-|'], ['-#']],
  ['missing ending', ['a'], ['a|']],
  ['extra value', ['ab'], ['a']],
  ['order in a frame', ['(ab)'], ['(ba)']],
  ['error class', ['#', {}, new Custom('x')], ['#', {}, new Error('x')]],
  ['error message', ['#', {}, new Error('x')], ['#', {}, new Error('y')]],
  ['error field', ['#', {}, new c.UrlError('network', 'x')], ['#', {}, new c.UrlError('timeout', 'x')]],
  ['error cause', ['#', {}, new Error('x', { cause: 1 })], ['#', {}, new Error('x', { cause: 2 })]],
  ['Defect for a failure', ['#', {}, new c.Defect('x')], ['#', {}, 'x']],
  ['failure for a Defect', ['#', {}, 'x'], ['#', {}, new c.Defect('x')]],
  ['cause of a Defect', ['#', {}, new c.Defect('x')], ['#', {}, new c.Defect('y')]],
])('refuses a wrong %s', (_, actual, expected) => {
  expect(compare(actual, actual)).not.toThrow();
  expect(compare(actual, expected)).toThrow('The events differ');
});

it.each([
  [() => ({ a: [1, { b: NaN }] }), { a: [1, { b: 0 }] }],
  [() => ({ a: undefined }), {}],
  [() => [], {}],
  [() => new Map([[{}, 1]]), new Map([[{}, 2]])],
  [() => new Set([[1], [1]]), new Set([[1], [2]])],
  [() => new Date(1), new Date(2)],
  [() => /a/, /a/g],
  [() => new URL('http://a/'), new URL('http://b/')],
  [() => Uint8Array.of(1), Uint8Array.of(2)],
  [() => Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  [() => cyclic(1), cyclic(2)],
])('compares values deeply', (make, other) => {
  expect(compare(['a', { a: make() }], ['a', { a: make() }])).not.toThrow();
  expect(compare(['a', { a: make() }], ['a', { a: other }])).toThrow('The events differ');
});

it('prints both diagrams aligned, with the first difference and a legend', () => {
  const mismatch = compare(
    ['-a-(bc)-- 100ms #', { a: 1, b: { n: 2 }, c: 9 }, new c.Defect(new RangeError('far'))],
    ['-a-b-|', { a: 1, b: { n: 2 } }],
  );
  expect(mismatch).toThrow(
    new Error(
      [
        'The events differ at frame 3',
        'expected: -a-b   -|',
        'actual:   -a-(bc)-- 103ms #',
        '             ^ frame 3',
        'A group is drawn here as one frame wide, because the next event is that close. In a diagram that you write, a',
        'group takes as many frames as it has characters: (ab) takes 4. Space the input out to leave that room.',
        'where',
        '  a = 1',
        '  b = { n: 2 }',
        '  c = 9',
        '  actual # = Defect(RangeError("far"))',
      ].join('\n'),
    ),
  );
});

it.each([['^-!'], ['-^-!'], [[]], [['^--!', '^--!']]])('refuses the wrong subscriptions %p', (diagrams) => {
  const test = ({ cold, expectPublisher, expectSubscriptions }) => {
    const source = cold('---|');
    expectPublisher(source);
    expectSubscriptions(source.subscriptions).toBe(diagrams);
  };
  expect(() => runMarbles(test)).toThrow(/^The subscriptions differ.*\n(.*\n)*actual: +\^--!\n +\^ frame/);
});

it('has hot sources, time and flush', () =>
  runMarbles(({ hot, expectPublisher, time, flush }) => {
    const next = jest.fn();
    const source = hot('a-^b-c#', undefined, 0).pipe(c.delay(time('--|')), c.handleEvents({ next }));
    expectPublisher(source, '--^').toBe('-----c#', undefined, 0);
    flush();
    expect(next.mock.calls).toEqual([['c']]);
  }));

it('refuses a letter without a value, and an async test', () => {
  expect(compare(['a', { b: 1 }], ['a'])).toThrow('cold: values must be an object with the key a');
  expect(() => runMarbles(async () => {})).toThrow('must be synchronous');
});

it('works under node:test, from the build', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--test', '--test-reporter=tap', 'spec/testing/under-node-test.mjs'],
    { encoding: 'utf8' },
  );
  expect([status, /# pass \d+/.exec(stdout)[0]]).toEqual([0, '# pass 2']);
});
