import { testRule } from './tester';

/** A stream with failures of several kinds, which is piped through one operator. */
const handling = (operator) => `import * as c from 'rxjs-combine'; import * as rx from 'rxjs-combine/rxjs';
  enum Code { Gone = 'gone' } type Id = string & { brand: 1 };
  class ApiError extends c.taggedError('ApiError')<{ status: number }> {} export class Busy extends ApiError { retryIn = 1; }
  type Failure = { kind: 'offline'; since?: { day: 1 | 2 } } | { kind: Code; id: Id } | ApiError | 'cancelled';
  declare const request: c.Publisher<number, Failure>, kind: string, typo: { kind: 'ofline' };
  request.pipe(${operator});`;

const valid = [
  ...[
    "{ kind: 'offline', since: { day: 2 } }",
    "{ kind: 'gone', id: 'a' }",
    '{ kind }',
    '{ status: 404 }',
    '{ retryIn: 1 }',
    "{ name: 'ApiError', kind: undefined }",
    "'cancelled'",
    "ok ? 'cancelled' : 'canceled'",
    '() => ok',
    'c.instanceOf(ApiError)',
  ].map((pattern) => handling(`c.catchWhere(${pattern}, () => safe)`)),
  handling("c.retry(1, { when: { name: 'ApiError' } }), c.retry(1), c.retryForever({ delay: 1 })"),
  "import * as c from 'rxjs-combine'; for (const source of [plain]) source.pipe(c.catchWhere('a', () => safe)); safe.pipe(c.catchWhere('a', () => safe));",
  "import * as c from 'rxjs-combine'; c.fail(new Error()).pipe(c.catchWhere({ code: 1 }, () => safe)); const handle = <E>(source: c.Publisher<1, E | 'b'>) => source.pipe(c.catchWhere('a', () => safe));",
  "import { assertNoFailure, first, timeout } from 'rxjs-combine'; const options = { customError: () => 1 }; plain.pipe(assertNoFailure(), first()); plain.pipe(timeout(1, options)); failing.pipe(timeout(1));",
  "import { flatMap, pull } from 'rxjs-combine'; import { map } from 'rxjs-combine/rxjs'; pull([1]).pipe(flatMap(() => safe, { maxPublishers: 4 }), map(String)); safe.pipe(map(String), flatMap(() => safe, { maxPublishers: 4 }));",
  "import { first, map, timeout } from 'rxjs-combine'; import { take } from 'rxjs-combine/rxjs'; safe.pipe(map(String), first(), take(1)); safe.pipe(take(1), timeout(1, { customError: () => 1 }));",
  "import { combineLatest, zip, merge } from 'rxjs-combine/rxjs'; combineLatest([safe, failing]); zip([safe, plain]); merge([safe]);",
  "import * as c from 'rxjs-combine'; c.zip(safe, failing); c.merge(...[safe, plain]); c.combineLatest([1, 2]); c.zip([safe], plain);",
  "import * as c from 'rxjs-combine'; safe.pipe(c.prepend([0]), c.append([[]]), c.append(['a']), c.tryMap(String));",
  "import * as c from 'rxjs-combine'; c.task(function* () { const step = c.wait(safe); yield* step; yield* (ok ? c.wait(safe) : c.wait(failing)); });",
  "import * as c from 'rxjs-combine'; const load = () => c.wait(safe); c.task(load);",
  "import * as c from 'rxjs-combine'; c.task(function* () { try { yield* c.wait(failing); } finally { yield* c.wait(safe); } });",
  "import * as c from 'rxjs-combine'; function* helper() { try { return yield* c.wait(failing); } finally { yield* c.wait(safe); } } c.task(helper); c.task(() => helper());",
  'function* other() { try { yield 1; } finally { yield* [2]; } } const wait = () => 1; wait();',
  "import * as c from 'rxjs-combine'; import { map, take } from 'rxjs'; failing.pipe(c.preservingFailure(map((n) => n), take(1)));",
];

const invalid = [
  ...[
    "{ kind: 'ofline' }",
    "{ knid: 'offline' }",
    "{ kind: 'offline', since: { day: 3 } }",
    "{ kind: 'offline', status: 404 }",
    "{ status: '404' }",
    "'canceled'",
    'typo',
  ].map((pattern) => [handling(`c.catchWhere(${pattern}, () => safe)`), ['unmatched', pattern]]),
  ...['c.retry(1, {', 'rx.retryForever({ delay: 1,'].map((start) => [
    handling(`${start} when: { name: 'ApiEror' } })`),
    ['unmatched', "{ name: 'ApiEror' }"],
  ]),
  [
    handling("rx.catchTags({ cancelled: () => safe }), rx.catchWhere('cancelled', () => safe)"),
    ['unmatched', "'cancelled'"],
  ],
  ...[
    'plain.pipe(timeout(5000))',
    'pipe(take(1), timeout(5000))',
    'failing.pipe(toLoadable(), timeout(5000))',
  ].map((code) => [
    `import { timeout } from 'rxjs-combine'; import { pipe, take, toLoadable } from 'rxjs-combine/rxjs'; ${code};`,
    ['namesake', 'timeout'],
  ]),
  [
    "import { zip } from 'rxjs-combine'; const later = Promise.resolve(1); zip([later, later]);",
    ['arrayOfStreams', '[', ['spread', '[later, later]', 'later, later']],
  ],
  [
    "import { flatMap, pull } from 'rxjs-combine'; import { map } from 'rxjs-combine/rxjs'; const rows = pull([1]); rows.pipe(map(String), flatMap(() => safe, { maxPublishers: 4 }));",
    ['demand', 'map(String'],
  ],
  [
    "import { pull, values } from 'rxjs-combine'; import { take } from 'rxjs'; values(pull([1]).pipe(take(1)));",
    ['demand', 'take'],
  ],
  ...['timeout(5)', 'first()'].map((step) => [
    `import { first, timeout } from 'rxjs-combine'; import { map } from 'rxjs-combine/rxjs'; plain.pipe(map(String), ${step});`,
    ['namesake', step],
  ]),
  [
    "import * as c from 'rxjs-combine'; c.combineLatest([safe, failing]);",
    ['arrayOfStreams', '[', ['spread', '[safe, failing]', 'safe, failing']],
  ],
  [
    "import { zip as pair } from './barrel'; const all = [plain, plain]; pair(all);",
    ['arrayOfStreams', 'all', ['spread', '(all)', '(...all)']],
  ],
  [
    "import * as c from 'rxjs-combine'; safe.pipe(c.prepend('start'));",
    ['text', "'start'", ['putInArray', "'start'", "['start']"]],
  ],
  [
    "import * as c from 'rxjs-combine'; safe.pipe(c.append([] as number[]));",
    ['emptyArray', '[] as', ['putInArray', '[] as number[]', '[[] as number[]]']],
  ],
  [
    "import * as c from 'rxjs-combine'; safe.pipe(c.tryMap(async (n) => n.toFixed(), () => 'bad'));",
    [
      'asyncTry',
      'async',
      [
        'useFromPromise',
        "tryMap(async (n) => n.toFixed(), () => 'bad')",
        "flatMap((n) => c.fromPromise(async () => n.toFixed(), () => 'bad'), { maxPublishers: 1 })",
      ],
    ],
  ],
  [
    "import * as c from 'rxjs-combine'; declare function save(n: number): Promise<void>; safe.pipe(c.tryMap(save));",
    [
      'asyncTry',
      'save',
      [
        'useFromPromise',
        'tryMap(save)',
        'flatMap((value) => c.fromPromise(() => save(value)), { maxPublishers: 1 })',
      ],
    ],
  ],
  ["import * as c from 'rxjs-combine'; failing.pipe(c.tryCatch(async () => 0));", ['asyncTry', 'async']],
  [
    "import * as c from 'rxjs-combine'; c.task(function* () { c.wait(failing); });",
    ['bareWait', 'c.wait', ['delegate', 'c.wait', 'yield* c.wait']],
  ],
  [
    "import * as c from 'rxjs-combine'; function* step() { yield c.wait(failing); }",
    ['bareWait', 'c.wait', ['delegate', 'yield', 'yield*']],
  ],
  [
    "import * as c from 'rxjs-combine'; c.task(function* () { return `${c.wait(safe)}`; });",
    ['bareWait', 'c.wait', ['delegate', 'c.wait(safe)', '(yield* c.wait(safe))']],
  ],
  [
    "import * as c from 'rxjs-combine'; async function load() { await c.wait(failing); }",
    ['bareWait', 'c.wait'],
  ],
  [
    "import * as c from 'rxjs-combine'; function* helper() { try { return yield* c.wait(failing); } finally { yield* c.wait(safe); } } c.task(function* () { return yield* helper(); });",
    [
      'waitInFinally',
      'yield* c.wait(safe)',
      ['runAsTask', 'yield* helper()', 'yield* c.wait(c.task(() => helper()))'],
    ],
  ],
  [
    "import * as c from 'rxjs-combine'; export function* helper() { try { return yield* c.wait(failing); } finally { yield* c.wait(safe); } } ",
    ['waitInFinally', 'yield* c.wait(safe)'],
  ],
  [
    "import * as c from 'rxjs-combine'; import { switchMap } from 'rxjs'; failing.pipe(c.preservingFailure(switchMap(() => failing)));",
    [
      'flattening',
      'switchMap',
      [
        'unwrap',
        "'rxjs'",
        "'rxjs-combine/rxjs'",
        'c.preservingFailure(switchMap(() => failing))',
        'switchMap(() => failing)',
      ],
    ],
  ],
  [
    "import * as c from 'rxjs-combine'; import { concatMap, pipe, take } from 'rxjs'; failing.pipe(c.preservingFailure(pipe(take(1), concatMap(() => failing))));",
    ['flattening', 'concatMap'],
  ],
];

testRule('no-misused-source', valid, invalid);
