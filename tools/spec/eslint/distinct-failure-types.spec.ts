import { testRule } from './tester';

const valid = [
  "import { fail, taggedError } from 'rxjs-combine/rxjs'; class Gone extends taggedError('Gone') {} fail(new Gone());",
  "import * as c from 'rxjs-combine'; class Bad extends Error {} throw new Bad();",
  "import * as c from 'rxjs-combine'; class Bad extends Error { override readonly name = 'Bad'; } c.fail(new Bad());",
  "import * as c from 'rxjs-combine'; class Bad extends Error { status = 1; } class Worse extends Bad {} c.fail(new Worse());",
  "import * as c from 'rxjs-combine'; c.fail(new Error()); c.fail(new TypeError()); c.fail({ kind: 'bad' });",
  "import * as c from 'rxjs-combine'; class Bad extends Error {} c.just(new Bad()).pipe(c.filter(c.instanceOf(Bad)));",
  "import { throwError } from 'rxjs'; class Bad extends Error {} throwError(() => new Bad());",
];

const invalid = [
  [
    "import { instanceOf, retryForever } from 'rxjs-combine/rxjs'; import { Shapeless } from './barrel'; plain.pipe(retryForever({ when: instanceOf(Shapeless), delay: 1 }));",
    ['indistinct', 'instanceOf'],
  ],
  [
    "import * as c from 'rxjs-combine'; class Bad extends Error {} c.fail(new Bad()); c.failure(new Bad());",
    [
      { id: 'indistinct', data: { name: 'Bad' } },
      'Bad extends',
      ['addName', 'Error {}', "Error { override readonly name = 'Bad'; }"],
    ],
  ],
  [
    `import { throwError } from 'rxjs-combine/rxjs'; class Bad extends Error {
  constructor() { super(); this.name = 'Bad'; }
}
throwError(() => new Bad());`,
    [
      'indistinct',
      'Bad extends',
      [
        'addName',
        'Error {',
        `Error {
  override readonly name = 'Bad';`,
      ],
    ],
  ],
  [
    "import * as c from 'rxjs-combine'; class Bad extends Error { override name = 'Bad'; } plain.pipe(c.mapError(() => new Bad()));",
    ['indistinct', 'Bad extends', ['addName', 'override name', 'override readonly name']],
  ],
  [
    "import * as c from 'rxjs-combine'; class Bad extends Error { constructor() { super(); this.name = new.target.name; } } plain.pipe(c.narrowFailure(c.instanceOf(Bad)));",
    ['indistinct', 'Bad extends'],
  ],
  [
    "import { type Publisher as P } from 'rxjs-combine'; class Bad extends Error { code?: string } export declare const p: P<number, Bad | Offline>;",
    ['indistinct', 'Bad extends', ['addName', 'Error {', "Error { override readonly name = 'Bad';"]],
  ],
  [
    "import * as c from 'rxjs-combine'; import { Shapeless } from './barrel'; c.passthroughSubject<number, Shapeless>();",
    ['indistinct', 'c.pass'],
  ],
];

testRule('distinct-failure-types', valid, invalid);
