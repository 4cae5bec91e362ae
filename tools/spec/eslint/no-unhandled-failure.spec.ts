import { testRule } from './tester';

const valid = [
  'safe.subscribe(); plain.subscribe(console.log);',
  'failing.subscribe({ error() {} }); failing.subscribe(null, () => {});',
  "import { passthroughSubject } from 'rxjs-combine'; failing.subscribe(passthroughSubject<number, Offline>());",
  'const store = { subscribe(_: unknown) {} }; store.subscribe(failing);',
  'function toSignal(_: unknown) {} toSignal(failing);',
  "import { toSignal } from '@angular/core/rxjs-interop'; import { replaceError } from 'rxjs-combine'; toSignal(failing.pipe(replaceError(0))); toSignal(plain);",
];

const invalid = [
  [
    "import { createEffect } from '@ngrx/effects/local'; createEffect(() => failing);",
    ['consumer', 'createEffect'],
  ],
  ['failing.subscribe();', [{ id: 'subscribe', data: { failure: 'Offline' } }, 'subscribe']],
  ['failing.subscribe(console.log);', ['subscribe', 'subscribe']],
  ['const observer = { next() {} }; failing.subscribe(observer);', ['subscribe', 'subscribe']],
  ['failing.subscribe({ error: undefined });', ['subscribe', 'subscribe']],
  ['failing.subscribe(null, null, () => {});', ['subscribe', 'subscribe']],
  [
    "import { first } from 'rxjs-combine/rxjs'; safe.pipe(first()).subscribe();",
    [{ id: 'subscribe', data: { failure: 'EmptyError' } }, 'subscribe'],
  ],
  [
    "import { toSignal } from '@angular/core/rxjs-interop'; toSignal(failing);",
    [{ id: 'consumer', data: { failure: 'Offline', consumer: 'toSignal' } }, 'toSignal'],
  ],
  ["import { signalOf } from './barrel'; signalOf(failing);", ['consumer', 'signalOf']],
  [
    "import * as effects from '@ngrx/effects'; effects.createEffect(() => failing);",
    ['consumer', 'effects.c'],
  ],
  [
    {
      code: 'const view = { render(_: unknown) {} }; view.render(failing);',
      options: [{ consumers: ['render'] }],
    },
    ['consumer', 'view'],
  ],
  [
    { code: 'plain.subscribe(); safe.subscribe();', options: [{ unknown: true }] },
    [{ id: 'subscribe', data: { failure: 'unknown' } }, /subscribe/],
  ],
];

testRule('no-unhandled-failure', valid, invalid);
