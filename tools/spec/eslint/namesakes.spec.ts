// Runs each name that RxJS and the main entry share on the same marbles, with every kind of call that both accept.
// no-misused-source must report exactly those calls whose results differ.
import { Linter } from 'eslint';
import * as rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { parser } from 'typescript-eslint';
import * as main from 'rxjs-combine';
import plugin from 'rxjs-combine/eslint';
import { project } from './tester';

const piped = (names, ...calls) =>
  names.split(' ').flatMap((name) => calls.map((args) => `a.pipe(entry.${name}(${args}))`));

/** RxJS's types refuse the number that the main entry's take, so no call of these means two things. */
const WITHOUT_COMMON_CALL = ['debounce', 'throttle'];

const CALLS = [
  ...['empty()', 'never()', 'interval(3)', 'merge(a, b)'].map((call) => `entry.${call}`),
  ...['combineLatest', 'zip'].flatMap((name) => [`entry.${name}(a, b)`, `entry.${name}([a, b])`]),
  ...piped('combineLatestWith mergeWith withLatestFrom zipWith', 'b', '[a, b]'),
  ...piped('count share', ''),
  ...piped('delay retry timeout', '2'),
  ...piped('first last', '', '(x) => x === 2'),
  ...piped('filter map', '(x) => x > 1'),
  ...piped('flatMap', '() => b'),
  ...piped('max min', '', '() => 0'),
  ...piped('reduce scan', '(total, x) => total + x, 0'),
  ...piped('subscribeOn', 'rx.asyncScheduler'),
  ...piped('multicast', 'new rx.Subject<number>()', '() => new rx.Subject<number>()'),
];

const MARBLES = ['|', '#', '-', '(1#)', '-1-2-3|', '-1#', '-(12|)', '-1------2|'];

/** The events of two subscriptions, one after the other, so that a shared stream shows whether it starts again. */
function eventsOf(call, entry, first, second) {
  const events = [];
  const scheduler = new TestScheduler(() => {});
  scheduler.run(({ cold }) => {
    const [a, b] = [first, second].map((marbles) => cold(marbles, { 1: 1, 2: 2, 3: 3 }));
    const stream = new Function('entry', 'rx', 'a', 'b', `return ${call.replace('<number>', '')}`)(
      entry,
      rx,
      a,
      b,
    );
    const connected = rx.merge(
      stream,
      rx.defer(() => (stream.connect?.(), rx.EMPTY)),
    );
    rx.concat(connected, connected)
      .pipe(rx.materialize(), rx.takeUntil(rx.timer(50)))
      .subscribe(({ kind, value }) => events.push([scheduler.frame, kind, value]));
  });
  return JSON.stringify(events, (_, value) => (rx.isObservable(value) ? 'a stream' : value));
}

const differs = (call) =>
  MARBLES.some((first) =>
    MARBLES.some((second) => eventsOf(call, rx, first, second) !== eventsOf(call, main, first, second)),
  );

it('tries every name that both have', () => {
  const tried = CALLS.map((call) => /entry\.(\w+)/.exec(call)[1]);
  expect(new Set([...tried, ...WITHOUT_COMMON_CALL])).toEqual(
    new Set(Object.keys(main).filter((name) => name in rx)),
  );
});

it('reports a call on a plain source if, and only if, it behaves differently from RxJS', () => {
  const header =
    "import * as entry from 'rxjs-combine'; import * as rx from 'rxjs'; const [a, b] = [plain, plain];";
  const parserOptions = {
    project: './tsconfig.json',
    tsconfigRootDir: project,
    disallowAutomaticSingleRunInference: true,
  };
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions },
    plugins: { ours: plugin },
    rules: { 'ours/no-misused-source': 2 },
  };
  const reports = new Linter().verify(
    [header, ...CALLS].join(';\n'),
    [config as never],
    `${project}/file.ts`,
  );
  expect(reports.map(({ line }) => CALLS[line - 2])).toEqual(CALLS.filter(differs));
});
