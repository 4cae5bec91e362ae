import { spawnSync } from 'node:child_process';
import * as c from 'rxjs-combine';
import { bug, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const failing = c.just(1).pipe(c.append(c.fail('x')));

it('gives the failure to its handler once, and then finishes', () => {
  const order = [];
  c.sink(failing.pipe(c.reportFailure((...args) => order.push(args))), {
    next: (value) => order.push(value),
    complete: () => order.push('|'),
  });
  expect(order).toEqual([1, ['x'], '|']);
});

it('without a handler, reports the failure itself as RxJS would have', async () => {
  expect(eventsOf(failing.pipe(c.reportFailure()))).toEqual([1, '|']);
  expect(await takeReported()).toEqual(['x']);
});

it('keeps the outer stream alive from inside a flattening operator', async () => {
  const save = (n) => (n === 2 ? c.fail('x') : c.just(n));
  const saved = c.sequence([1, 2, 3]).pipe(c.flatMapLatest((n) => save(n).pipe(c.reportFailure())));
  expect([eventsOf(saved), await takeReported()]).toEqual([[1, 3, '|'], ['x']]);
});

it.each([
  ['ends a Node process', '', 1, ''],
  [
    'lets Node go on if config.onUnhandledError is set',
    `require('rxjs').config.onUnhandledError = () => {};`,
    0,
    'alive\n',
  ],
])('without a handler, %s', (_, setUp, status, stdout) => {
  const program = `${setUp}
    const { fail, reportFailure } = require('rxjs-combine');
    fail(new Error('offline')).pipe(reportFailure()).subscribe();
    setTimeout(() => console.log('alive'), 20);`;
  expect(spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' })).toMatchObject({
    status,
    stdout,
  });
});

it('lets a Defect pass', () => {
  const handler = jest.fn();
  const broken = c.just(1).pipe(c.map(throwBug));
  expect(eventsOf(broken.pipe(c.reportFailure(handler), c.reportFailure()))).toEqual([{ defect: bug }]);
  expect(handler).not.toHaveBeenCalled();
});

it('makes a Defect of a throw from the handler', () =>
  expect(eventsOf(failing.pipe(c.reportFailure(throwBug)))).toEqual([1, { defect: bug }]));

it('reports the rejection of an async handler', async () => {
  expect(eventsOf(failing.pipe(c.reportFailure(async () => throwBug())))).toEqual([1, '|']);
  await Promise.resolve();
  expect((await takeReported()).map(({ cause }) => cause)).toEqual([bug]);
});

it('refuses a handler that is no function', () =>
  expect(() => c.reportFailure(null)).toThrow('reportFailure: handler must be a function, got null'));
