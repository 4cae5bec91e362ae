import { testRule } from './tester';

const valid = [
  "import { catchError, of } from 'rxjs-combine/rxjs'; failing.pipe(catchError((e) => { if (e instanceof Offline) return of(0); throw e; }));",
  "import { fromFetch } from 'rxjs-combine/fetch'; import { webSocket } from 'rxjs-combine/webSocket'; fromFetch('/', { selector() { throw 1; } }); webSocket({ url: '/', serializer() { throw 1; } });",
  "import { matchFailure } from 'rxjs-combine/rxjs'; matchFailure(new Offline(), { Offline(e) { throw e; } });",
  '[1].map(() => { throw 1; });',
  "import { map } from 'rxjs'; plain.pipe(map((n) => { if (n < 0) throw new Offline(); return n; }));",
  "import { tryMap } from 'rxjs-combine'; safe.pipe(tryMap((n) => { if (n < 0) throw new Offline(); return n; }));",
  'const map = (f: () => never) => f; map(() => { throw 1; });',
  "import * as c from 'rxjs-combine'; safe.pipe(c.map((n) => { try { throw n; } catch { return () => { throw n; }; } }));",
  "import * as c from 'rxjs-combine'; safe.pipe(c.flatMap(async () => { throw 1; }), c.validate(() => { throw 1; }));",
  "import * as c from 'rxjs-combine'; safe.pipe(c.map(() => { throw new c.Defect('meant'); }));",
  "import * as c from 'rxjs-combine'; c.sink(safe, () => { throw 1; }); c.Result.catching(() => { throw 1; }); c.just(() => { throw 1; });",
];

const invalid = [
  ...[
    'catchError((e) => { if (Boolean(e)) return of(0); throw e; })',
    'catchError(function (e): Observable<number> { if (ok) return of(0); else throw e; })',
    'retry({ count: 1, delay: (e) => { if (ok) throw e; return of(0); } })',
    'retry({ delay(e) { if (ok) throw e; return of(0); } })',
  ].map((step) => [
    `import { catchError, type Observable, of, retry } from 'rxjs-combine/rxjs'; failing.pipe(${step});`,
    [
      'throws',
      'throw',
      ['returnFailure', 'retry }', 'retry, throwError }', 'throw e', 'return throwError(() => e)'],
    ],
  ]),
  ...[
    'function recover(e: unknown) { if (ok) return safe; throw e; }',
    'const recover = (e: unknown) => { if (ok) return safe; throw e; };',
  ].flatMap((handler) => {
    const code = `import { catchError, throwError } from 'rxjs-combine/rxjs'; ${handler}`;
    const use = ' failing.pipe(catchError(recover));';
    return [
      [code + use, ['callsThrower', 'recover', ['returnFailure', 'throw e', 'return throwError(() => e)']]],
      [`${code} recover(1); ${use}`, ['callsThrower', 'recover']],
    ];
  }),
  ...['rxjs-combine', 'rxjs-combine/rxjs'].flatMap((entry) =>
    [
      'catchTags({ Offline: (e) => { if (ok) throw e; return safe; } })',
      "catchTags('name', { Offline(e) { if (ok) throw e; return safe; } })",
      'retryForever({ delay: (e) => { if (ok) throw e; return safe; } })',
      'flatMapLoadable((e) => { if (ok) throw e; return safe; })',
    ].map((step) => [
      `import { catchTags, retryForever, flatMapLoadable } from '${entry}'; failing.pipe(${step});`,
      ['throws', 'throw', ['returnFailure', 'Loadable }', 'Loadable, fail }', 'throw e', 'return fail(e)']],
    ]),
  ),
  [
    "import { retryForever } from 'rxjs-combine'; failing.pipe(retryForever({ delay: 1, emit(e) { throw e; } }));",
    ['throws', 'throw'],
  ],
  [
    "import { webSocket } from 'rxjs-combine/webSocket'; webSocket({ url: '/', deserializer() { throw 1; } });",
    ['throws', 'throw'],
  ],
  [
    "import { map } from 'rxjs-combine/rxjs'; import { positive } from './barrel'; safe.pipe(map((n, index) => positive(n + index)));",
    ['callsThrower', 'positive'],
  ],
  [
    "import { mergeMap, of } from 'rxjs-combine/rxjs'; of<{ error?: Error }>({}).pipe(mergeMap((res) => { if (res.error) throw new Error(res.error.message); return safe; }));",
    [
      'throws',
      'throw',
      [
        'returnFailure',
        'of }',
        'of, throwError }',
        'throw new Error(res.error.message);',
        '{ const failure = new Error(res.error.message); return throwError(() => failure); }',
      ],
    ],
  ],
  [
    "import { map } from 'rxjs-combine'; safe.pipe(map((n) => { if (n < 0) throw new Offline(); return n; }));",
    [
      { id: 'throws', data: { name: 'map' } },
      'throw',
      ['useTry', '{ map }', '{ map, tryMap }', '(map(', '(tryMap('],
    ],
  ],
  [
    "import { map as project } from 'rxjs-combine/rxjs'; safe.pipe(project((n) => { if (n < 0) throw new Offline(); return n; }));",
    [
      'throws',
      'throw',
      [
        'useTry',
        'import {',
        `import { tryMap } from 'rxjs-combine';
import {`,
        '(project(',
        '(tryMap(',
      ],
    ],
  ],
  [
    "import { map } from 'rxjs-combine/rxjs'; safe.pipe(map((n, index) => { throw n + index; }));",
    ['throws', 'throw'],
  ],
  [
    "import * as c from 'rxjs-combine'; const { filter } = c; safe.pipe(filter(() => { throw 1; }));",
    ['throws', 'throw', ['useTry', '(filter(', '(c.tryFilter(']],
  ],
  [
    "import { ourMap, positive } from './barrel'; safe.pipe(ourMap(positive));",
    [
      'callsThrower',
      'positive',
      [
        'useTry',
        'import {',
        `import { tryMap } from 'rxjs-combine';
import {`,
        '(ourMap(',
        '(tryMap(',
      ],
    ],
  ],
  [
    "import { flatMap } from 'rxjs-combine'; const fail = 1; safe.pipe(flatMap((n) => { if (n) throw { fail }; return safe; }));",
    [
      'throws',
      'throw',
      [
        'returnFailure',
        '{ flatMap }',
        '{ flatMap, fail as fail2 }',
        'throw { fail }',
        'return fail2({ fail })',
      ],
    ],
  ],
  [
    "import { catchError } from 'rxjs-combine/rxjs'; failing.pipe(catchError((e) => { throw { e }; }));",
    [
      'throws',
      'throw',
      [
        'returnFailure',
        '{ catchError }',
        '{ catchError, throwError }',
        'throw { e }',
        'return throwError(() => ({ e }))',
      ],
    ],
  ],
  [
    "import * as c from 'rxjs-combine'; c.task(function* () { if (yield* c.wait(safe)) throw new Offline(); });",
    [
      'throws',
      'throw',
      ['returnFailure', 'throw new Offline()', 'return yield* c.wait(c.fail(new Offline()))'],
    ],
  ],
  [
    "import { tap } from 'rxjs-combine/rxjs'; safe.pipe(tap({ complete() { throw 1; } }));",
    ['throws', 'throw'],
  ],
  [
    "import * as c from 'rxjs-combine'; safe.pipe(c.tryMap((n) => n, () => { throw 1; }));",
    ['throws', 'throw'],
  ],
  ["import * as c from 'rxjs-combine'; c.deferredFuture(async () => { throw 1; });", ['throws', 'throw']],
  [
    "import * as c from 'rxjs-combine'; import { map } from 'rxjs'; safe.pipe(c.preservingFailure(map((n) => { if (n < 0) throw new Offline(); return n; })));",
    ['throws', 'throw'],
  ],
];

testRule('no-throw-in-callback', valid, invalid);
