import { testRule } from './tester';

const valid = [
  "import { catchError, EMPTY, type Observable } from 'rxjs'; const quietly = (source: Observable<number>) => source.pipe(catchError(() => EMPTY)); failing.pipe(quietly);",
  "import { tapResponse } from '@ngrx/operators'; failing.pipe(tapResponse({ next() {}, error() {} }));",
  "import { take } from 'rxjs'; plain.pipe(take(1));",
  "import { take, switchMap } from 'rxjs-combine/rxjs'; failing.pipe(take(1), switchMap(() => safe));",
  "import { tryMap } from 'rxjs-combine'; failing.pipe(tryMap(String));",
  "import { preservingFailure } from 'rxjs-combine'; import { take } from 'rxjs'; failing.pipe(preservingFailure(take(1)));",
  "import { switchMap } from 'rxjs-combine/rxjs'; safe.pipe(switchMap(() => plain));",
  'const stream = { pipe: (step: unknown) => step }; stream.pipe([1].map(String));',
];

const invalid = [
  [
    "import { map } from 'rxjs'; failing.pipe(map((n) => { if (n) throw new Offline(); }));",
    ['throwing', 'map'],
  ],
  [
    "import { timeout, type Observable } from 'rxjs'; const soon = (source: Observable<number>) => source.pipe(timeout(1)); failing.pipe(soon);",
    ['failing', 'soon'],
  ],
  [
    "import { take, skip } from 'rxjs'; failing.pipe(take(1), skip(1));",
    [
      { id: 'stock', data: { name: 'take', failure: 'Offline' } },
      'take',
      [
        'useTyped',
        "take, skip } from 'rxjs';",
        `skip } from 'rxjs';
import { take } from 'rxjs-combine/rxjs';`,
      ],
    ],
  ],
  [
    "import * as rx from 'rxjs'; failing.pipe(rx.take(1));",
    [
      'stock',
      'rx.take',
      [
        'useTyped',
        'import *',
        `import { take } from 'rxjs-combine/rxjs';
import *`,
        'rx.take',
        'take',
      ],
    ],
  ],
  [
    "import { stockMap, ourMap } from './barrel'; failing.pipe(ourMap((n) => n), stockMap((n) => n));",
    [
      'stock',
      'stockMap',
      [
        'useTyped',
        'import {',
        `import { map } from 'rxjs-combine/rxjs';
import {`,
        'stockMap(',
        'map(',
      ],
    ],
  ],
  [
    "import { takeUntilDestroyed } from '@angular/core/rxjs-interop'; failing.pipe(takeUntilDestroyed());",
    [
      'operator',
      'takeUntilDestroyed',
      [
        'preserve',
        'import {',
        `import { preservingFailure } from 'rxjs-combine';
import {`,
        'takeUntilDestroyed())',
        'preservingFailure(takeUntilDestroyed()))',
      ],
    ],
  ],
  [
    "import { switchMap } from 'rxjs-combine/rxjs'; failing.pipe(switchMap((n) => (n ? safe : plain)));",
    [{ id: 'source', data: { name: 'plain', failure: 'Offline' } }, 'plain'],
  ],
  [
    "import { flatMap } from 'rxjs-combine'; import { EMPTY } from 'rxjs'; failing.pipe(flatMap(() => EMPTY));",
    ['source', 'EMPTY', ['useTyped', "'rxjs'", "'rxjs-combine/rxjs'"]],
  ],
  ["import { flatMap } from 'rxjs-combine'; failing.pipe(flatMap(async (n) => n));", ['source', 'async']],
  [
    "import { takeUntil, Subject } from 'rxjs-combine/rxjs'; failing.pipe(takeUntil(new Subject()));",
    ['source', 'new Subject'],
  ],
  [
    "import { flatMap } from 'rxjs-combine'; import { take } from 'rxjs'; failing.pipe(flatMap(() => failing.pipe(take(1))));",
    ['stock', 'take', ['useTyped', "'rxjs'", "'rxjs-combine/rxjs'"]],
  ],
  [
    "import { combineLatest } from 'rxjs-combine/rxjs'; combineLatest([failing, plain]);",
    ['source', 'plain'],
  ],
  [
    "import { forkJoin } from 'rxjs'; forkJoin({ failing, safe });",
    ['stock', 'forkJoin', ['useTyped', "'rxjs'", "'rxjs-combine/rxjs'"]],
  ],
];

testRule('no-lost-failure', valid, invalid);
