// What stays stock, so that nothing changes at run time.
import * as typed from 'rxjs-combine/rxjs';
import { generate } from '../check/programs';
import { run, WORLD } from '../check/world';
import { cli } from '../support/command';
import { app, emitted, errorsIn, importsOf, migrated, textsIn } from './projects';

const SEED = Number(process.env.SEED ?? 7);

const THROWING = [
  "map((x) => { if (log.length) throw new RangeError('own'); return x; })",
  'map((x) => JSON.parse(`{${x}`))',
  'tap(() => checks.even(1))',
  "filter(() => checks.table[log.length ? 'strict' : 'lax'](1))",
  'map(() => checks.base.run())',
  'map((x) => risky(x))',
  "catchError((e) => of(e instanceof RangeError ? 'range' : e instanceof SyntaxError ? 'syntax' : 'other'))",
  'tap({ error: (e) => log(String(e)) })',
  'retry({ count: 1, delay: (e) => (e instanceof RangeError ? timer(1) : throwError(() => e)) })',
];
const CHECKS = `
  export function even(n: number) { if (n % 2) throw new RangeError('odd'); return true; }
  export const table = { lax: Boolean, strict: even };
  abstract class Base { abstract check(): unknown; run() { return this.check(); } }
  class Strict extends Base { check() { return even(1); } }
  export const base: Base = new Strict();`;

it('a program gives the same events before and after', () => {
  const { programs, files: generated } = generate(200, SEED, THROWING);
  const head = "import * as checks from '../checks';\nimport { risky } from 'library';\n";
  const before = {
    ...Object.fromEntries(Object.entries(generated).map(([name, text]) => [name, head + text])),
    'checks.ts': CHECKS,
  };
  const folder = app({
    ...before,
    'world.ts': WORLD,
    'library.d.ts': "declare module 'library' { export function risky(x: unknown): unknown; }",
    'forms.d.ts':
      "declare module '@angular/forms' { export class FormControl { valueChanges: import('rxjs').Observable<string> } }",
  });
  const errors = errorsIn(folder);
  expect(cli(folder, 'migrate')).toMatchObject({ status: 0, stderr: '' });
  const after = textsIn(folder, Object.keys(before));

  const risky = () => {
    throw new RangeError('library');
  };
  const packages = { 'rxjs-combine/rxjs': typed, library: { risky } };
  const eventsOf = (files, n) =>
    [true, false].flatMap((isDown) =>
      [true, false].map((choice) =>
        run(files, `p${n}/main.ts`, { isDown, choices: Array(4).fill(choice), packages }),
      ),
    );
  const changed = programs.flatMap(({ files }, n) =>
    JSON.stringify(eventsOf(before, n)) === JSON.stringify(eventsOf(after, n))
      ? []
      : Object.keys(files)
          .map((name) => after[`p${n}/${name}`])
          .join('\n'),
  );
  expect(changed).toEqual([]);
  expect(errors).toEqual(expect.arrayContaining(errorsIn(folder)));
  expect(Object.values(after).map(emitted)).toEqual(Object.values(before).map(emitted));

  // The test has teeth: most names have moved, and to move them all does change the events.
  const count = (module) =>
    Object.values(after).filter((text) => importsOf(text, module).includes('map')).length;
  expect(count('rxjs-combine/rxjs')).toBeGreaterThan(2 * count('rxjs'));
  const blind = Object.fromEntries(
    Object.entries(before).map(([name, text]) => [name, text.replace("'rxjs'", "'rxjs-combine/rxjs'")]),
  );
  expect(
    programs.some((_, n) => JSON.stringify(eventsOf(before, n)) !== JSON.stringify(eventsOf(blind, n))),
  ).toBe(true);
}, 600_000);

it('holds a name whose callback can reach a throw, and points at the throw', () => {
  const using = (callback, end = '') =>
    `import { map, timer } from 'rxjs'; import * as c from './checks'; import * as l from 'library'; timer(1).pipe(map(${callback})).subscribe(${end});`;
  const held = {
    'call.ts': using('(n) => c.even(n)'),
    'abstract.ts': using('() => c.base.run()'),
    'unseen.ts': using('() => l.risky()', '{ error: (e) => e instanceof RangeError }'),
  };
  const free = {
    'parse.ts': using('(n) => JSON.parse(`${n}`)'),
    'url.ts': using('(n) => new URL(`${n}`)'),
    'never.ts': using('() => l.die()'),
    'asserts.ts': using('(n) => void l.check(n)'),
    'declared.ts': using('() => l.read()'),
    'logged.ts': using('() => l.risky()', '{ error: (e) => console.error(e) }'),
    'caught.ts': using('(n) => { try { return c.even(n); } catch { return false; } }'),
  };
  const library = `declare module 'library' { function die(): never; function check(n: unknown): asserts n; /** @throws if empty */ function read(): 1; function risky(): 1; }`;
  const { texts, stdout } = migrated({ ...held, ...free, 'checks.ts': CHECKS, 'library.d.ts': library });
  expect(Object.keys(texts).filter((name) => importsOf(texts[name], 'rxjs').includes('map'))).toEqual(
    Object.keys(held),
  );
  expect(stdout).toMatch(/map stays stock: a callback reaches this throw.*\n +checks.ts:2 /);
});

it('holds a name only where a handler looks for something that no known failure is or has', () => {
  const using = (
    test,
  ) => `import { map } from 'rxjs'; import { HttpErrorResponse } from '@angular/common/http';
import { http, Invalid } from './shared';
http.get<{ rows: 1[] }>('/').pipe(map((body) => body.rows.length)).subscribe({ error: (e) => console.log(${test}) });`;
  const held = {
    'type.ts': using('e instanceof TypeError'),
    'own.ts': using('e instanceof Invalid'),
    'name.ts': using("e.name === 'ZodError'"),
    'property.ts': using('e.issues'),
  };
  const free = {
    'response.ts': using('e instanceof HttpErrorResponse'),
    'unwrapped.ts': `import { isDefect } from 'rxjs-combine'; ${using('(isDefect(e) ? e.cause : e) instanceof TypeError')}`,
    'status.ts': using('e.status === 404'),
    'message.ts': using('e instanceof Error && e.message'),
  };
  const shared = `import { HttpClient } from '@angular/common/http';
export declare const http: HttpClient; export class Invalid extends Error {}`;
  const { texts, stdout } = migrated({ ...held, ...free, 'shared.ts': shared });
  expect(Object.keys(texts).filter((name) => importsOf(texts[name], 'rxjs').includes('map'))).toEqual(
    Object.keys(held),
  );
  expect(stdout).toMatch(/map stays stock: this handler looks for an error.*\n +type.ts:3 /);
});

it('names a global handler that tells errors apart, and holds nothing back for it', () => {
  const { texts, stdout } = migrated({
    'a.ts':
      "import { map, timer } from 'rxjs'; timer(1).pipe(map((t) => new Date(t).toISOString())).subscribe();",
    'rx.ts':
      "import { config } from 'rxjs';\nconfig.onUnhandledError = (thrown) => console.log(thrown instanceof RangeError);",
    'mended.ts': `import { config } from 'rxjs'; import { isDefect } from 'rxjs-combine';
config.onUnhandledError = (e) => { if (isDefect(e)) e = e.cause; console.log(e instanceof RangeError); };`,
    'ng.ts': `import { ErrorHandler } from '@angular/core';
export class Reporter implements ErrorHandler { handleError(error: Error) { console.log(error instanceof TypeError); } }`,
  });
  expect(importsOf(texts['a.ts'], 'rxjs')).toEqual([]);
  expect(stdout).not.toContain('mended.ts');
  expect(stdout).toMatch(
    /onUnhandledError at rx.ts:2 .*\n +if \(isDefect\(thrown\)\) thrown = thrown.cause;/,
  );
  expect(stdout).toMatch(
    /ErrorHandler at ng.ts:2 .*\n +if \(isDefect\(error\)\) error = error.cause as Error;/,
  );
});

it.each([
  "import * as rx from 'rxjs'; declare const jest: any; jest.spyOn(rx, 'timer');",
  "declare const vi: any; vi.mock('rxjs'); export {};",
])('holds a name that a test mocks by its module: %s', (test) => {
  const { texts, stdout } = migrated({
    'a.ts':
      "import { timer } from 'rxjs'; import { take } from 'rxjs/operators'; timer(1).pipe(take(1)).subscribe();",
    'a.spec.ts': test,
  });
  expect(importsOf(texts['a.ts'], 'rxjs-combine/rxjs')).toEqual(['take']);
  expect(stdout).toMatch(/timer stays stock: a test mocks it by its module\n +a.spec.ts:1 /);
});

it('holds HttpClient until the failure of an interceptor is registered', () => {
  const files = {
    'api.ts': `import { HttpClient } from '@angular/common/http'; import { Observable } from 'rxjs';
export const load = (http: HttpClient): Observable<1> => http.get<1>('/');
declare const http: HttpClient; load(http).subscribe();`,
    'expired.ts': `import { HttpErrorResponse, withInterceptors, type HttpInterceptorFn } from '@angular/common/http'; import { catchError, throwError } from 'rxjs';
export class Expired extends Error { override readonly name = 'Expired'; }
export const intercept: HttpInterceptorFn = (request, next) => next(request).pipe(catchError((e) => throwError(() => (e instanceof HttpErrorResponse ? new Expired() : e))));
export const feature = withInterceptors([intercept]);`,
  };
  const { texts, stdout } = migrated(files);
  expect(texts['api.ts']).toBe(files['api.ts']);
  expect(stdout).toMatch(
    /HttpClient stays stock: an interceptor fails with Expired.*\n +expired.ts:\d+ .*HttpFailures/,
  );

  const registration =
    "import 'rxjs-combine/angular'; import type { Expired } from './expired'; declare module 'rxjs-combine/angular' { interface HttpFailures { expired: Expired } }";
  expect(migrated({ ...files, 'failures.ts': registration }).texts['api.ts']).toContain(
    'Publisher<1, HttpFailure>',
  );
});

it.each([
  ['replaces', 'new Expired()', 'Expired'],
  ['takes a member of', '(e as HttpErrorResponse).status', 'number'],
  ['adds to', 'e.status === 401 ? new Expired() : e', 'HttpErrorResponse | Expired'],
])(
  'prints a declaration that works as pasted, for an interceptor that %s the failure',
  (_, failure, type) => {
    const files = {
      'api.ts': `import { HttpClient } from '@angular/common/http';
declare const http: HttpClient; http.get<1>('/').subscribe();`,
      'expired.ts': `import { HttpErrorResponse, withInterceptors, type HttpInterceptorFn } from '@angular/common/http'; import { catchError, throwError } from 'rxjs';
class Expired extends Error { override readonly name = 'Expired'; }
const intercept: HttpInterceptorFn = (request, next) => next(request).pipe(catchError((e) => throwError(() => (${failure}))));
export const feature = withInterceptors([intercept]);\n`,
    };
    const { stdout } = cli(app(files), 'migrate', '--dry-run');
    const [, declaration] = /paste this at the end of expired.ts.\n\n((?: {4}.*\n)+)/.exec(stdout);
    expect(declaration).toContain(`interface HttpFailures { intercepted: ${type} }`);

    const pasted = migrated({ ...files, 'expired.ts': files['expired.ts'] + declaration });
    expect(errorsIn(pasted.folder)).toEqual([]);
    expect(pasted.stdout).toContain(
      'Of 1 stream with a request, the failure was known for 0 (0%), and is for 1 (100%)',
    );
  },
);
