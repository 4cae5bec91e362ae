import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { eventsOf } from '../support/events';

const f = rx.identity;
const one = c.just(1);

it.each([
  ['retry', [-1], RangeError, 'count', '-1'],
  ['retry', [1.5], RangeError, 'count', '1.5'],
  ['retry', [], TypeError, 'count', 'undefined'],
  ['retry', [{ count: 2 }], TypeError, 'count', '{"count":2}'],
  ['retry', [1, { delay: NaN }], RangeError, 'delay', 'NaN'],
  ['retry', [1, { when: true }], TypeError, 'when', 'true'],
  ['backoff', [{}], TypeError, 'initial', 'undefined'],
  ['backoff', [{ initial: 1, factor: 0.5 }], RangeError, 'factor', '0.5'],
  ['backoff', [{ initial: 1, jitter: 2 }], RangeError, 'jitter', '2'],
  ['backoff', [{ initial: 1, max: -1 }], RangeError, 'max', '-1'],
  ['collect', [0], RangeError, 'count', '0'],
  ['collectByTime', [1, { count: 0 }], RangeError, 'count', '0'],
  ['prefix', ['2'], TypeError, 'count', '"2"'],
  ['dropFirst', [NaN], RangeError, 'count', 'NaN'],
  ['outputAt', [Infinity], RangeError, 'index', 'Infinity'],
  ['outputIn', [3, 2], RangeError, 'end', '2'],
  ['share', [{ replay: -1 }], RangeError, 'replay', '-1'],
  ['flatMap', [f, 2], TypeError, 'options', '2'],
  ['flatMap', [f, { maxPublishers: 0 }], RangeError, 'maxPublishers', '0'],
  ['flatMap', [f, { buffer: { size: -1, whenFull: f } }], RangeError, 'size', '-1'],
  ['flatMap', [f, { buffer: { size: 1, whenFull: 'drop' } }], TypeError, 'whenFull', '"drop"'],
  ...['delay', 'debounce', 'throttle', 'timeout', 'interval', 'collectByTime'].flatMap((name) => [
    [name, [2 ** 31], RangeError, 'ms', '2147483648'],
    [name, [-1], RangeError, 'ms', '-1'],
    [name, [1, { scheduler: null }], TypeError, 'scheduler', 'null'],
    [name, [1, rx.asyncScheduler], TypeError, 'options', '"a scheduler"'],
  ]),
  ['delay', [Infinity], RangeError, 'ms', 'Infinity'],
  ['throttle', [1, { latest: 'first' }], TypeError, 'latest', '"first"'],
  ['timeout', [1, { customError: 'late' }], TypeError, 'customError', '"late"'],
  ['receiveOn', [], TypeError, 'scheduler', 'undefined'],
  ['subscribeOn', [], TypeError, 'scheduler', 'undefined'],
  ['scan', [f], TypeError, 'seed', 'undefined'],
  ['reduce', [f], TypeError, 'seed', 'undefined'],
  ['append', [1], TypeError, 'other', '1'],
  ['zip', [one, null], TypeError, 'source 2', 'null'],
  ['wait', [1], TypeError, 'source', '1'],
  ['sequence', [1], TypeError, 'outputs', '1'],
  ['record', [[], 'lost'], TypeError, 'completion', '"lost"'],
  ['fromResult', [{ ok: true }], TypeError, 'result', '{"ok":true}'],
  ['catchWhere', [new Map(), f], TypeError, 'pattern', '{}'],
  ['catchWhere', ['x'], TypeError, 'handler', 'undefined'],
  ['multicast', [1], TypeError, 'subject', '1'],
  ['handleEvents', [{ cancel: 1 }], TypeError, 'cancel', '1'],
  ['print', [1], TypeError, 'prefix', '1'],
  ['sink', [1, f], TypeError, 'publisher', '1'],
  ['sink', [one], TypeError, 'observer', 'undefined'],
  ['sink', [one, { error: 1 }], TypeError, 'error', '1'],
  ['sink', [one, f, { signal: 1 }], TypeError, 'signal', '1'],
  ['assign', [one, null, 'x'], TypeError, 'object', 'null'],
  ['assign', [one, {}], TypeError, 'key', 'undefined'],
  ['firstValue', [[1]], TypeError, 'publisher', '[1]'],
  ['values', [one, { buffer: 1 }], TypeError, 'buffer', '1'],
  ['dataTask', [], TypeError, 'input', 'undefined'],
  ['dataTask', ['/', { maxBytes: -1 }], RangeError, 'maxBytes', '-1'],
  ['decode', [{}], TypeError, 'schema', '{}'],
])('%s refuses %p at the call', (name, args, Kind, argument, shown) => {
  const call = () => c[name](...args);
  expect(call).toThrow(Kind);
  expect(call).toThrow(`${name}: ${argument} must be `);
  expect(call).toThrow(`, got ${shown}`);
});

it.each(
  `deferred create future deferredFuture fromPromise task map compactMap scan reduce filter dropWhile prefixWhile
  containsWhere allSatisfy flatMap flatMapLatest flatMapFirst flatMapInOrder mapError replaceErrorWith catchFailure catchDefect
  narrowFailure instanceOf preservingFailure`.split(/\s+/),
)('%s refuses a missing callback', (name) => {
  expect(() => c[name]()).toThrow(new RegExp(`^${name}: \\w+ must be a function, got undefined$`));
});

it('takes Infinity for no limit', () => {
  const unlimited = c
    .sequence([1, 2])
    .pipe(
      c.retry(Infinity),
      c.prefix(Infinity),
      c.outputIn(0, Infinity),
      c.flatMap(c.just, { maxPublishers: Infinity, buffer: { size: Infinity, whenFull: 'dropNewest' } }),
      c.share({ replay: Infinity }),
      c.collectByTime(Infinity, { count: Infinity }),
      c.collect(Infinity),
    );
  expect(eventsOf(unlimited)).toEqual([[[1, 2]], '|']);
});

it.each([
  ['flatMap', c.flatMap(() => undefined)],
  [
    'tryCatch',
    rx.pipe(
      c.flatMap(c.fail),
      c.tryCatch(() => undefined, String),
    ),
  ],
  ['retry', rx.pipe(c.flatMap(c.fail), c.retry(1, { delay: () => NaN }))],
  ['unwrapResult', c.unwrapResult()],
  ['decode', c.decode(f)],
])('%s makes a Defect of a wrong value that turns up later', (name, operator) => {
  expect(eventsOf(one.pipe(operator))).toEqual([
    { defect: expect.objectContaining({ message: expect.stringMatching(`^${name}: .* must be`) }) },
  ]);
});
