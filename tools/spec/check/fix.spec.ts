// What `check --fix` writes, and what it leaves. fixOracle.spec.ts checks what the fixed programs do.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { textsIn } from '../migrate/projects';
import { cli, config, installed, project } from '../support/command';
import { compilerOptions, projectOf } from './projects';

const WORLD = `import { HttpClient } from '@angular/common/http'; import { Subject } from 'rxjs';
declare const http: HttpClient;
export const clicks = new Subject<string>(), get = (id: string) => http.get<string>(id);
export declare function show(value?: unknown): void;
export const latest = <T, R>(ask: (key: T) => import('rxjs').Observable<R>) => switchMap((key: T) => ask(key));
import { switchMap } from 'rxjs';`;

const WITH_PACKAGE = { rxjs: 'rxjs', typescript: 'typescript', 'rxjs-combine': installed() };
const app = (files, packages?) => project(projectOf({ 'world.ts': WORLD, ...files }), packages);

/** Each case is written as a diff. These return its two sides. */
const side = (diff, dropped) =>
  diff.replace(new RegExp(`^\\${dropped}.*\\n`, 'gm'), '').replace(/^[-+ ]/gm, '');
const [beforeOf, afterOf] = [(diff) => side(diff, '+'), (diff) => side(diff, '-')];

const WITHOUT_PACKAGE_CASES = {
  'logs an unhandled failure, without semicolons and with tabs where the file has none and those': `
-import { switchMap } from "rxjs/operators"
+import { EMPTY } from "rxjs"
+import { catchError, switchMap } from "rxjs/operators"
 import { clicks, get, show } from "./world"
 clicks.pipe(
-\tswitchMap(id => get(id)),
+\tswitchMap(id => get(id).pipe(
+\t\tcatchError(error => {
+\t\t\tconsole.error(error)
+\t\t\treturn EMPTY
+\t\t}),
+\t)),
 ).subscribe(show)
`,
  'names a long error callback, and resets the flag': `
-import { switchMap } from 'rxjs';
+import { catchError, EMPTY, switchMap } from 'rxjs';
 import { clicks, get, show } from './world';
 export class Page {
   loading = false;
   start() {
+    const handleError = (error: any) => {
+      show(error.status);
+      show(error.url);
+      show(error.message);
+    };
+
     clicks
       .pipe(
         switchMap((id) => {
           this.loading = true;
-          return get(id);
+          return get(id).pipe(
+            catchError((error) => {
+              this.loading = false;
+              handleError(error);
+              return EMPTY;
+            })
+          );
         })
       )
       .subscribe({
         next: () => (this.loading = false),
-        error: (error) => {
-          show(error.status);
-          show(error.url);
-          show(error.message);
-        },
+        error: handleError,
       });
   }
 }
`,
  'moves a handler in with the operators before it, and with their comments': `
 import { catchError, map, of, switchMap } from 'rxjs';
 import { clicks, get, show } from './world';
 export const lengths = clicks.pipe(
-  switchMap(get),
-  // Only the length is shown.
-  map((text) => text.length),
-  catchError(() => of(0)),
+  switchMap((id) => get(id).pipe(
+    // Only the length is shown.
+    map((text) => text.length),
+    catchError(() => of(0)),
+  )),
 );
 lengths.subscribe(show);
`,
  'keeps the handler outside as well where something else can fail': `
 import { catchError, merge, of, switchMap } from 'rxjs';
 import { clicks, get, show } from './world';
 export const rows = merge(clicks, get('first')).pipe(
-  switchMap((id) => get(id)),
+  switchMap((id) => get(id).pipe(catchError(() => of('')))),
   catchError(() => of('')),
 );
 rows.subscribe(show);
`,
  "fixes the use of the project's own operator, and a promise": `
-import { catchError, of } from 'rxjs';
+import { catchError, from, of } from 'rxjs';
 import { clicks, latest } from './world';
 export const rows = clicks.pipe(
-  latest((id: string) => fetch(id) as never),
+  latest((id: string) => from(fetch(id) as never).pipe(catchError(() => of(1)))),
   catchError(() => of(1)),
 );
`,
  'resets a stuck flag in the error callback, or in a tap that lets the failure go on': `
-import { firstValueFrom } from 'rxjs';
+import { firstValueFrom, tap } from 'rxjs';
 import { get, show } from './world';
 export class Page {
   saving = false;
   save() {
     this.saving = true;
     get('a').subscribe({
       next: () => (this.saving = false),
       error: (error) => {
+        this.saving = false;
         show(error);
       },
     });
   }
   remove() {
     this.saving = true;
     get('b')
+      .pipe(tap({ error: () => (this.saving = false) }))
       .subscribe(() => (this.saving = false));
   }
   async load() {
     this.saving = true;
     await firstValueFrom(
-      get('c'),
+      get('c').pipe(tap({ error: () => (this.saving = false) })),
     );
     this.saving = false;
   }
 }
`,
};

const WITH_PACKAGE_CASES = {
  'reports an unhandled failure': `
 import { switchMap } from 'rxjs';
+import { reportFailure } from 'rxjs-combine';
 import { clicks, get } from './world';
 export const rows = clicks.pipe(
-  switchMap((id) => get(id)),
+  switchMap((id) => get(id).pipe(reportFailure())),
 );
`,
  'gives the failure to a short error callback, and to one that has a name': `
 import { switchMap } from 'rxjs';
+import { reportFailure } from 'rxjs-combine';
 import { clicks, get, show } from './world';
 clicks
-  .pipe(switchMap((id) => get(id)))
+  .pipe(switchMap((id) => get(id).pipe(reportFailure((e) => show(e)))))
   .subscribe({ error: (e) => show(e) });
 clicks
-  .pipe(switchMap((id) => get(id)))
+  .pipe(switchMap((id) => get(id).pipe(reportFailure(console.warn))))
   .subscribe(show, console.warn);
`,
  'keeps the failure type of a typed stream': `
 import { dataTask, sink } from 'rxjs-combine';
+import { tap } from 'rxjs-combine/rxjs';
 import { show } from './world';
 let loading = true;
 sink(
-  dataTask('/'),
+  dataTask('/').pipe(tap({ error: () => (loading = false) })),
   { next: () => (loading = false), error: show },
 );
`,
  'makes a field of a callback that another member has': `
 import { switchMap } from 'rxjs';
+import { reportFailure } from 'rxjs-combine';
 import { clicks, get, show } from './world';
 export class Page {
+  private readonly handleError = () => {
+    show(this);
+    show(2);
+    show(3);
+  };
+
   readonly rows = clicks.pipe(
-    switchMap((id) => get(id)),
+    switchMap((id) => get(id).pipe(reportFailure(this.handleError))),
   );
   start() {
     this.rows.subscribe({
-      error: () => {
-        show(this);
-        show(2);
-        show(3);
-      },
+      error: this.handleError,
     });
   }
 }
`,
};

const HEAD = `import * as rx from 'rxjs'; import { foreign } from 'elsewhere'; import { FormControl } from '@angular/forms';
import type { CanActivateFn } from '@angular/router'; import { clicks, get, show } from './world';\n`;
const ROWS = 'const rows = clicks.pipe(rx.switchMap(get));';

const LEFT = {
  'firstValueFrom waits': [
    `${ROWS} rows.subscribe(); void rx.firstValueFrom(rows);`,
    /^rx.firstValueFrom \(.*wait for ever/,
  ],
  'forkJoin waits': [`${ROWS} rows.subscribe(); rx.forkJoin([rows]).subscribe();`, /^rx.forkJoin /],
  'a guard waits': [
    `${ROWS} rows.subscribe(); export const guard: CanActivateFn = () => rows;`,
    /waits for a value/,
  ],
  'zip would pair the wrong values': [`${ROWS} rx.zip(rows, clicks).subscribe();`, /^rx.zip /],
  'subscribers differ': [`${ROWS} rows.subscribe(); rows.subscribe({ error: show });`, /several subscribers/],
  'only one path has the handler': [
    `${ROWS} rows.subscribe(); rows.pipe(rx.catchError(() => rx.EMPTY)).subscribe();`,
    /only on some paths/,
  ],
  'a path is not known': [
    `${ROWS} rows.subscribe(); rows.pipe(foreign()).subscribe();`,
    /not known what foreign/,
  ],
  'the observer is a subject': [`${ROWS} rows.subscribe(new rx.Subject<string>());`, /observer of subscribe/],
  'the error callback throws': [
    `${ROWS} rows.subscribe({ error: (e) => { throw e; } });`,
    /can reach a throw/,
  ],
  'the error callback may subscribe again': [
    `function start() { clicks.pipe(rx.switchMap(get)).subscribe({ error: (e) => e.status > 500 && setTimeout(() => start()) }); }`,
    /calls start/,
  ],
  'the error callback feeds the source': [
    `const form = new FormControl(); form.valueChanges.pipe(rx.switchMap(get)).subscribe({ error: () => form.reset() });`,
    /calls form.reset/,
  ],
  'the error callback unsubscribes': [
    `const watching: rx.Subscription = clicks.pipe(rx.switchMap(get)).subscribe({ error: () => watching.unsubscribe() });`,
    /would still end/,
  ],
  'the error callback fires the takeUntil': [
    `const stop = new rx.Subject<void>(); clicks.pipe(rx.switchMap(get), rx.takeUntil(stop)).subscribe({ error: () => stop.next() });`,
    /would still end/,
  ],
  'expand would feed on the fallback': [
    `clicks.pipe(rx.expand((id) => get(id)), rx.catchError(() => rx.of(''))).subscribe();`,
    /pass through rx.expand/,
  ],
  'a retry is further out': [`${ROWS} rows.pipe(rx.retry(2)).subscribe();`, /^rx.retry .*no longer see/],
  'the fallback would pass a scan': [
    `clicks.pipe(rx.switchMap(get), rx.scan((n) => n + 1, 0), rx.catchError(() => rx.of(0))).subscribe();`,
    /pass through rx.scan/,
  ],
  'the fallback never ends': [
    `clicks.pipe(rx.concatMap(get), rx.catchError(() => rx.NEVER)).subscribe();`,
    /does not end/,
  ],
  'the callback is async': [
    `clicks.pipe(rx.switchMap(async (id) => await fetch(id))).subscribe();`,
    /is async/,
  ],
  'the handler uses a local of another function': [
    `${ROWS} export function watch(id: string) { rows.subscribe({ error: () => show(id) }); }`,
    /uses id/,
  ],
  'the fix would not compile': [
    `declare const both: boolean; clicks.pipe(rx.switchMap((id) => { const one = both ? get(id) : [id]; return one; })).subscribe();`,
    /would not compile/,
  ],
};

describe.each([
  ['without the package', WITHOUT_PACKAGE_CASES, undefined],
  ['with the package', WITH_PACKAGE_CASES, WITH_PACKAGE],
])('%s', (_, cases, packages) => {
  const diffs = Object.entries(cases).map(([title, diff], n) => ({
    title,
    name: `case${n}.ts`,
    diff: diff.slice(1),
  }));
  const files = Object.fromEntries(diffs.map(({ name, diff }) => [name, beforeOf(diff)]));
  let texts, result;
  beforeAll(() => {
    const folder = app(files, packages);
    result = cli(folder, 'check', '--fix');
    texts = textsIn(folder, Object.keys(files));
  });

  it.each(diffs)('it $title', ({ name, diff }) => expect(texts[name]).toBe(afterOf(diff)));

  it('it exits with 0, and says whether a failure now goes to the console', () => {
    expect(result).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/0 errors.*\nFixed \d errors/),
    });
    expect(result.stdout.includes('1 failure that nothing handled now goes to console.error')).toBe(
      !packages,
    );
  });

  it('ESLint suggests the same edits', () => {
    const folder = app(files, packages);
    const { options, fileNames } = ts.parseJsonConfigFileContent({ compilerOptions }, ts.sys, folder);
    const parserOptions = { programs: [ts.createProgram(fileNames, options)] };
    const rules = { 'ours/no-fatal-failure': 1, 'ours/no-stuck-flag': 1 } as const;
    const own = {
      files: ['**/*.ts'],
      languageOptions: { parser, parserOptions },
      plugins: { ours: plugin },
      rules,
    };
    const suggested = diffs.map(({ name }) =>
      new Linter({ cwd: folder })
        .verify(files[name], [own], `${folder}/${name}`)
        .map(({ suggestions: [{ fix }] }) => {
          const [start, end] = fix.range;
          return files[name].slice(0, start) + fix.text + files[name].slice(end);
        }),
    );
    // Each suggestion makes one fix, so every line that it writes is one that the command writes too.
    diffs.forEach(({ name }, index) => {
      const known = (files[name] + texts[name]).split('\n');
      expect(suggested[index][0]).not.toBe(files[name]);
      if (suggested[index].length === 1) expect(suggested[index]).toEqual([texts[name]]);
      else expect(suggested[index][0].split('\n').filter((line) => !known.includes(line))).toEqual([]);
    });
  });
});

describe('a finding is left, with its reason, where', () => {
  const cases = Object.entries(LEFT).map(([title, [code, reason]], n) => ({
    title,
    name: `left${n}.ts`,
    text: HEAD + code,
    reason,
  }));
  let folder, status, findings;
  beforeAll(() => {
    folder = app(Object.fromEntries(cases.map(({ name, text }) => [name, text])));
    const result = cli(folder, 'check', '--fix', '--format', 'json');
    [status, findings] = [result.status, JSON.parse(result.stdout).findings];
  });

  it.each(cases)('$title', ({ name, text, reason }) => {
    const errors = findings.filter(({ file, severity }) => file === name && severity === 'error');
    expect([status, errors.map(({ notFixed }) => notFixed)]).toEqual([1, [expect.stringMatching(reason)]]);
    expect(readFileSync(`${folder}/${name}`, 'utf8')).toBe(text);
  });

  it('the error callback always subscribes again, which is only a warning', () => {
    const text = `${HEAD}function start() { clicks.pipe(rx.switchMap(get)).subscribe({ error: () => setTimeout(() => start()) }); }`;
    const folder = app({ 'a.ts': text });
    const { status, stdout } = cli(folder, 'check', '--fix', '--format', 'json');
    expect([status, readFileSync(`${folder}/a.ts`, 'utf8')]).toEqual([0, text]);
    expect(JSON.parse(stdout).findings).toMatchObject([
      { severity: 'warning', notFixed: expect.stringMatching(/calls start/) },
    ]);
  });

  it('nothing in a library subscribes', () => {
    const library = app({
      'tsconfig.json': config({}, { declaration: true }),
      'a.ts': `${HEAD}export ${ROWS}`,
    });
    expect(cli(library, 'check', '--fix').stdout).toMatch(
      /Not fixed: Nothing in this library.*Nothing to change/s,
    );
  });
});

describe('the command', () => {
  const DIFF = Object.values(WITH_PACKAGE_CASES)[0].slice(1);
  const [BEFORE, AFTER] = [beforeOf(DIFF), afterOf(DIFF)];

  it('prints with --dry-run a diff that git applies, and writes nothing', () => {
    const folder = app({ 'a.ts': BEFORE }, WITH_PACKAGE);
    const { status, stdout } = cli(folder, 'check', '--fix', '--dry-run');
    expect([status, textsIn(folder, ['a.ts'])]).toEqual([0, { 'a.ts': BEFORE }]);
    expect(stdout).toMatch(/\nWould fix 1 error in 1 file.\n$/);
    expect(spawnSync('git', ['apply'], { cwd: folder, input: stdout }).status).toBe(0);
    expect(textsIn(folder, ['a.ts'])).toEqual({ 'a.ts': AFTER });
  });

  it('keeps encodings and line endings, and leaves what is disabled, ignored or outside the paths', () => {
    const encodings = {
      'in/windows.ts': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
      'in/latin.ts': (text) => Buffer.from(`// caf\xe9 \xe0 \xe9\n${text}`, 'latin1'),
      'in/wide.ts': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    };
    const encoded = (text) =>
      Object.fromEntries(
        Object.entries(encodings).map(([name, encode]) => [name, encode(text.replace('./', '../'))]),
      );
    const kept = {
      'out.ts': BEFORE,
      'in/generated.ts': BEFORE.replace('./', '../'),
      'in/disabled.ts': `/* eslint-disable rxjs-combine/no-fatal-failure */\n${BEFORE.replace('./', '../')}`,
    };
    const folder = app(
      { ...encoded(BEFORE), ...kept, 'rxjs-combine.json': '{ "ignore": ["in/generated.ts"] }' },
      WITH_PACKAGE,
    );
    expect(cli(folder, 'check', '--fix', 'in')).toMatchObject({ status: 0, stderr: '' });
    for (const [name, bytes] of Object.entries(encoded(AFTER)))
      expect(readFileSync(`${folder}/${name}`).toString('latin1')).toBe(bytes.toString('latin1'));
    expect(textsIn(folder, Object.keys(kept))).toEqual(kept);
  });

  it('changes no file if one cannot be written, or if a file does not parse', () => {
    const readOnly = app({ 'a.ts': BEFORE, 'b.ts': BEFORE });
    chmodSync(`${readOnly}/b.ts`, 0o444);
    for (const folder of [readOnly, app({ 'a.ts': BEFORE, 'b.ts': `${BEFORE}rows.subscribe({` })]) {
      expect(cli(folder, 'check', '--fix')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/b\.ts.*No file was changed/),
      });
      expect(textsIn(folder, ['a.ts'])).toEqual({ 'a.ts': BEFORE });
    }
  });

  it.each([
    [['--dry-run'], 'only with --fix'],
    [['--fix', '--dry-run', '--format', 'json'], 'prints a diff'],
    [['--fix', '--dry-run', '--update-baseline'], 'writes nothing'],
  ])('refuses %j', (args, cause) => {
    expect(cli('examples/settings-app', 'check', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  it('prints for the example app the diff that its README shows', () => {
    const [, shown] = /```diff\n\$ npx rxjs-combine check --fix --dry-run\n(.*?)```/s.exec(
      readFileSync('examples/settings-app/README.md', 'utf8'),
    );
    const { stdout } = cli('examples/settings-app', 'check', '--fix', '--dry-run');
    expect(stdout.replace(/^ $/gm, '')).toBe(shown);
  });
});
