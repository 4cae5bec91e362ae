import { testRule } from './tester';

const valid = [
  "import { Observable, Subject, firstValueFrom, pipe, mapTo, EmptyError } from 'rxjs'; ",
  "import { map } from 'rxjs-combine/rxjs'; ",
  "import type { map } from 'rxjs'; export type Map = typeof map;",
  "import { zip, combineLatest } from 'rxjs/operators'; plain.pipe(zip(plain), combineLatest(plain));",
  "import * as op from 'rxjs/operators'; plain.pipe(op.take(1), op.merge(plain));",
  "import { ajax } from 'rxjs/ajax'; ajax('/');",
];

const invalid = [
  [
    {
      code: "import { map, of as just } from 'rxjs'; just(1).pipe(map((n) => n + 1)).subscribe();",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: `import {take} from "rxjs/operators"
plain.pipe(take(1))`,
      fix: ['"rxjs/operators"', '"rxjs-combine/rxjs"'],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import * as rx from 'rxjs'; export const one: rx.Observable<number> = rx.of(1).pipe(rx.take(1));",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: `import { Subject, map, type Observable } from 'rxjs'; // streams
plain.pipe(map(Number));`,
      fix: [
        'map, ',
        '',
        `// streams
`,
        `// streams
import { map } from 'rxjs-combine/rxjs';
`,
      ],
    },
    ['move', /import/],
  ],
  [
    {
      code: `import {
  // above
  map as m, // after
  Subject, /* stays */
  take,
  // last
} from 'rxjs';
plain.pipe(m(Number), take(1));`,
      fix: [
        `  // above
  map as m, // after
`,
        '',
        `  take,
`,
        '',
        `'rxjs';
`,
        `'rxjs';
import {
  // above
  map as m, // after
  take,
} from 'rxjs-combine/rxjs';
`,
      ],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { Subject, of } from 'rxjs';\r\nimport { map } from 'rxjs/operators';\r\nof(1).pipe(map(Number));",
      fix: [
        'Subject, of',
        'Subject',
        "{ map } from 'rxjs/operators'",
        "{ map, of } from 'rxjs-combine/rxjs'",
      ],
    },
    ['move', /import/],
    ['move', 'import'],
  ],
  [
    {
      code: `import { of } from 'rxjs-combine/rxjs';
import { map } from 'rxjs';
of(1).pipe(map(Number));`,
      fix: [
        '{ of }',
        '{ of, map }',
        `import { map } from 'rxjs';
`,
        '',
      ],
    },
    ['move', 'import'],
  ],
  [
    {
      code: "import { map } from 'rxjs'; plain.pipe(map((n) => { try { throw n; } catch { return 0; } }), map(async (n) => { throw n; }));",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { catchError, throwError } from 'rxjs'; plain.pipe(catchError((e) => { console.error(e); return throwError(() => e); }), catchError((e: unknown) => [e]));",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { catchError } from 'rxjs'; plain.pipe(catchError((e) => [e instanceof Error ? e.message : `${e}`]));",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { of } from 'rxjs'; let user: import('rxjs').Observable<number> = of(1); user = plain; export const either = ok ? of(1) : plain;",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { catchError, of, switchMap } from 'rxjs'; export const effect = plain.pipe(switchMap(() => plain.pipe(catchError(() => of(0)))));",
      fix: ["'rxjs'", "'rxjs-combine/rxjs'"],
    },
    ['move', /import/],
  ],
  [
    {
      code: "import { map, switchMap } from 'rxjs'; plain.pipe(switchMap(() => plain.pipe(map((n) => { throw n; }))));",
      fix: [
        "map, switchMap } from 'rxjs';",
        `map } from 'rxjs';
import { switchMap } from 'rxjs-combine/rxjs';`,
      ],
    },
    ['move', /import/],
    [{ id: 'throws', data: { name: 'map' } }, 'throw'],
  ],
  ["import { tap } from 'rxjs'; plain.pipe(tap({ next(n) { if (n) throw n; } }));", ['throws', 'throw']],
  [
    "import { tap } from 'rxjs'; const observer = { next: () => { throw 1; } }; plain.pipe(tap(observer));",
    ['throws', 'observer'],
  ],
  [
    "import { map } from 'rxjs'; import { positive } from './barrel'; plain.pipe(map(positive));",
    ['throws', 'positive'],
  ],
  [
    "import { map } from 'rxjs'; import { Validator } from './barrel'; plain.pipe(map((n) => new Validator().check(n)));",
    ['throws', 'new Validator'],
  ],
  [
    "import { map } from 'rxjs'; import { positive } from './barrel'; plain.pipe(map((n) => [n].map(positive)));",
    ['throws', '[n]'],
  ],
  [
    "import { map } from 'rxjs'; class Id { constructor() { throw 1; } } plain.pipe(map(() => new Id()));",
    ['throws', 'new Id'],
  ],
  [
    "import { map } from 'rxjs'; const check: (n: number) => number = (n) => { if (n) return check(n - 1); throw n; }; plain.pipe(map((n) => check(n)));",
    ['throws', 'check'],
  ],
  ["import * as rx from 'rxjs'; rx.of(1).pipe(rx.map(() => { throw 1; }));", ['throws', 'throw']],
  [
    "import { catchError } from 'rxjs'; plain.pipe(catchError((e) => [e.status]));",
    ['reliesOnAny', 'e.status'],
  ],
  [
    "import { catchError } from 'rxjs'; plain.pipe(catchError(({ status }) => [status]));",
    ['reliesOnAny', '{ status'],
  ],
  [
    "import { catchError } from 'rxjs'; plain.pipe(catchError((e) => Promise.resolve(e))).subscribe((value) => value.status);",
    ['reliesOnAny', 'e))'],
  ],
  [
    "import { retry } from 'rxjs'; const wait = (e: Offline) => plain; plain.pipe(retry({ delay: wait }));",
    ['reliesOnAny', 'wait'],
  ],
  [
    "import { tap } from 'rxjs'; plain.pipe(tap({ error: (e: Offline) => e }));",
    ['reliesOnAny', 'e: Offline'],
  ],
  ["import { of } from 'rxjs'; let user = of(1); user = plain;", ['pinned', 'user']],
  [
    "import { EMPTY } from 'rxjs'; const mock = { load: () => EMPTY }; mock.load = () => new (plain.constructor as new () => import('rxjs').Observable<never>)();",
    ['pinned', 'mock.load'],
  ],
  ["import { of } from 'rxjs'; const all = [of(1)]; all.push(plain);", ['pinned', 'all.push']],
  [
    "import { of } from 'rxjs'; function load(source = of(1)) { return source; } load(plain);",
    ['pinned', 'source ='],
  ],
  [
    "import { of } from 'rxjs'; declare function pick<T>(a: T, b: NoInfer<T>): T; pick(of(1), plain);",
    ['pinned', 'pick'],
  ],
  ["import { timer } from 'rxjs'; export class Clock { tick() { return timer(1); } }", ['pinned', 'tick']],
  [
    "import { of } from 'rxjs'; class Base { load() { return of(1); } } export class Real extends Base { override load() { return plain; } }",
    ['pinned', /load/],
  ],
  [
    "import { catchError } from 'rxjs'; let safely = plain.pipe(catchError(() => [0])); safely = plain;",
    ['pinned', 'safely'],
  ],
  ["import { take } from 'rxjs'; let step = take<number>(1); step = (source) => source;", ['pinned', 'step']],
  ...[
    ['map((text) => JSON.parse(`${text}`))', 'JSON'],
    ['map((n) => new URL(`${n}`))', 'new URL'],
    ['map(JSON.stringify), map(JSON.parse)', 'JSON.parse'],
    ['map((n) => new Strict().run(n))', 'new Strict'],
    ['map((n) => base.run(n))', 'base.run'],
    ["map((n) => handlers[ok ? 'lax' : 'strict'](n))", 'handlers['],
    ['map(ok ? Number : positive)', 'ok ?'],
    ['map((n) => assertEven(n))', 'assertEven'],
  ].map(([steps, marked]) => [
    `import { map } from 'rxjs'; import { positive } from './barrel';
    abstract class Base { abstract check(n: number): number; run(n: number) { return this.check(n); } }
    class Strict extends Base { check(n: number) { return positive(n); } }
    declare const base: Base; declare function assertEven(n: number): never;
    const handlers = { lax: Number, strict: positive };
    plain.pipe(${steps.replace('JSON.stringify', 'String').replace('map(JSON.parse)', 'map(JSON.parse as (text: string) => unknown)')});`,
    ['throws', marked],
  ]),
  [
    "import { map } from 'rxjs'; declare function parse(n: number): number; const load = () => plain.pipe(map((n) => parse(n))); load().subscribe({ error: (e) => e.status });",
    ['mayThrow', 'parse(n)'],
  ],
  ...[
    "import { map } from 'rxjs'; declare function parse(n: number): number; plain.pipe(map((n) => parse(n))).subscribe({ error: (e) => console.error(e) });",
    "import { catchError } from 'rxjs'; plain.pipe(catchError((e) => ['failed: ' + e]));",
    "import { tap } from 'rxjs'; const later: unknown[] = []; const keep = (f: unknown) => later.push(f); plain.pipe(tap(() => { keep(() => { throw 1; }); later.push(() => { throw 2; }); }));",
  ].map((code) => [{ code, fix: ["'rxjs'", "'rxjs-combine/rxjs'"] }, ['move', /import/]]),
  ["import { of } from 'rxjs'; [1].map(of);", ['notCalled', 'of']],
];

testRule('prefer-typed-imports', valid, invalid);
