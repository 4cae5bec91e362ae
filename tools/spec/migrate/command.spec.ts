// How migrate treats the files, and what it refuses.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { CLI, cli, config, project } from '../support/command';
import { app, migrated, textsIn } from './projects';

const BEFORE = `// The clock.
import { map, Observable, timer } from 'rxjs';

export const tick = (): Observable<string> => timer(1).pipe(map(() => 'é'));
`;
const AFTER = `// The clock.
import type { Publisher } from 'rxjs-combine';
import { map, timer } from 'rxjs-combine/rxjs';

export const tick = (): Publisher<string, never> => timer(1).pipe(map(() => 'é'));
`;

describe('the diff can be reviewed', () => {
  it('keeps encodings, line endings and quotes', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const forms = {
      'plain.ts': (text) => Buffer.from(text),
      'crlf.mts': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
      'bom.tsx': (text) => Buffer.from(`\uFEFF${text}`),
      'little.ts': utf16,
      'big.ts': (text) => utf16(text).swap16(),
      'latin.ts': (text) => Buffer.from(text, 'latin1'),
      'quotes.ts': (text) => Buffer.from(text.replaceAll("'", '"').replaceAll(';', '')),
    };
    const folder = app(Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(BEFORE)])));
    expect(cli(folder, 'migrate').stdout).toMatch(/^Changed 7 files: 14 names, 7 annotations and 0 subjects/);
    for (const [name, form] of Object.entries(forms))
      expect([name, readFileSync(join(folder, name), 'latin1')]).toEqual([
        name,
        form(AFTER).toString('latin1'),
      ]);
  });

  it('keeps comments, aliases and sorted imports, and marks types where the project does', () => {
    const { texts } = migrated({
      'tsconfig.json': config({}, { verbatimModuleSyntax: true }),
      'a.ts': `import { HttpClient, HttpParams } from '@angular/common/http';
import {
  // in order
  concatMap as next,
  noop, // stays
  type Observable,
} from 'rxjs';
import ts from 'typescript';

import { Publisher } from './b';

export const load = (http: HttpClient): Observable<1> => http.get('/', { params: new HttpParams() }).pipe(next(() => [1 as const]));
noop.call([ts, Publisher]);
`,
      'b.ts': 'export const Publisher = 1;',
    });
    expect(texts['a.ts'].split('\n\nexport')[0]).toBe(
      `import { type HttpErrorResponse, HttpParams } from '@angular/common/http';
import {
  noop, // stays
} from 'rxjs';
import type { Publisher as Publisher2 } from 'rxjs-combine';
import { HttpClient } from 'rxjs-combine/angular';
import {
  // in order
  concatMap as next,
} from 'rxjs-combine/rxjs';
import ts from 'typescript';

import { Publisher } from './b';`,
    );
  });

  it("formats with the project's Prettier, but not what that would have changed anyway", () => {
    const untidy = `${BEFORE}export   const x = 1;\n`;
    const files = {
      '.prettierrc': '{ "singleQuote": true, "printWidth": 78 }',
      'tidy.ts': BEFORE,
      'untidy.ts': untidy,
    };
    expect(migrated(files, { packages: { prettier: 'prettier' } }).texts).toEqual({
      'tidy.ts': AFTER.replace('=> timer', '=>\n  timer'),
      'untidy.ts': `${AFTER}export   const x = 1;\n`,
    });
  });

  it('prints with --dry-run a diff that git applies, and writes nothing', () => {
    const files = {
      'src/a.ts': BEFORE,
      'b.ts': `${BEFORE}${'\n'.repeat(9)}export const tock: Observable<0> = timer(1);`.replaceAll(
        '\n',
        '\r\n',
      ),
    };
    const folder = app(files);
    const { stdout } = cli(folder, 'migrate', '--dry-run');
    expect(stdout).toContain('Would change 2 files');
    expect(textsIn(folder, Object.keys(files))).toEqual(files);
    expect(spawnSync('git', ['apply'], { cwd: folder, input: stdout }).status).toBe(0);
    expect(textsIn(folder, Object.keys(files))).toEqual(migrated(files).texts);
  });

  it('prints a diff that git applies to a byte-order mark, to Latin-1 and through a link', () => {
    const forms = {
      'bom.ts': (text) => Buffer.from(`\uFEFF${text.replace('// The clock.\n', '')}`),
      'latin é.ts': (text) => Buffer.from(text, 'latin1'),
      'real.ts': (text) => Buffer.from(text),
    };
    const folder = app({
      'tsconfig.json': config({ files: ['bom.ts', 'latin é.ts', 'link.ts'] }),
      ...Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(BEFORE)])),
    });
    symlinkSync('real.ts', join(folder, 'link.ts'));
    const { stdout } = spawnSync(process.execPath, [CLI, 'migrate', '--dry-run'], { cwd: folder });
    expect(String(spawnSync('git', ['apply'], { cwd: folder, input: stdout }).stderr)).toBe('');
    for (const [name, form] of Object.entries(forms))
      expect([name, readFileSync(join(folder, name))]).toEqual([name, form(AFTER)]);
  });

  it.each([
    ['is installed only for another package', {}, ''],
    [
      'would wrap the imports that are there',
      { '.prettierrc': '{}' },
      `import { type Subject, type Subscription as ${'S'.repeat(60)} } from 'rxjs';\n`,
    ],
  ])('keeps imports on one line if Prettier %s', (_, settings, longImport) => {
    const text = `${longImport}import { combineLatest, concatMap, debounceTime, switchMap, timer } from "rxjs";

combineLatest([timer(1)]).pipe(
  debounceTime(1),
  concatMap(() => []),
  switchMap(() => []),
);
`;
    const folder = app({ ...settings, 'a.ts': text }, { prettier: 'prettier' });
    cli(folder, 'migrate');
    expect(textsIn(folder, ['a.ts'])['a.ts']).toMatch(
      /^import \{ combineLatest, .*timer \} from .rxjs-combine\/rxjs.;$/m,
    );
  });

  it('says so if the repository has uncommitted changes', () => {
    const folder = app({ 'a.ts': BEFORE, '.gitignore': 'node_modules' });
    const git = (...args) =>
      spawnSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
        cwd: folder,
      });
    const hasNotice = () => cli(folder, 'migrate', '--dry-run').stdout.includes('uncommitted changes');
    git('init');
    expect(hasNotice()).toBe(true);
    git('add', '.');
    git('commit', '-m', 'Start');
    expect(hasNotice()).toBe(false);
    appendFileSync(join(folder, 'a.ts'), '// More.\n');
    expect(hasNotice()).toBe(true);
  });

  it("keeps a file's mode, and a link to it", () => {
    const folder = app({ 'tsconfig.json': config({ files: ['link.ts'] }), 'real.ts': BEFORE });
    symlinkSync('real.ts', join(folder, 'link.ts'));
    chmodSync(join(folder, 'real.ts'), 0o750);
    cli(folder, 'migrate');
    expect(lstatSync(join(folder, 'link.ts')).isSymbolicLink()).toBe(true);
    expect([
      statSync(join(folder, 'real.ts')).mode & 0o777,
      readFileSync(join(folder, 'real.ts'), 'utf8'),
    ]).toEqual([0o750, AFTER]);
  });
});

describe('no file is left half written', () => {
  const FILES = { 'a.ts': BEFORE, 'b.ts': `${BEFORE}// ${'x'.repeat(5000)}\n` };
  const expectUntouched = (folder, { status, stderr }, reason) => {
    expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
    expect(textsIn(folder, Object.keys(FILES))).toEqual(FILES);
    expect(readdirSync(folder)).toEqual(['a.ts', 'b.ts', 'node_modules', 'tsconfig.json']);
  };

  it('by a read-only file', () => {
    const folder = app(FILES);
    chmodSync(join(folder, 'b.ts'), 0o444);
    expectUntouched(
      folder,
      cli(folder, 'migrate'),
      /b.ts cannot be written: it is read-only. No file was changed/,
    );
  });

  it('by a write that runs out of room', () => {
    const cwd = app(FILES);
    const result = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$0" "$1" migrate', process.execPath, CLI], {
      cwd,
      encoding: 'utf8',
    });
    expectUntouched(cwd, result, /b.ts cannot be written: it is larger.*No file was changed/);
  });

  it('by an interrupt, which comes here once there is progress to show', async () => {
    const cwd = app(FILES);
    const script = `process.stdout.isTTY = process.stderr.isTTY = true; require(${JSON.stringify(CLI)})`;
    const child = spawn(process.execPath, ['-e', script, 'cli', 'migrate'], {
      cwd,
      env: { ...process.env, TERM: 'xterm', NO_COLOR: '' },
    });
    let stderr = '';
    child.stderr.once('data', () => child.kill('SIGINT')).on('data', (chunk) => (stderr += chunk));
    const [status] = await once(child, 'close');
    expectUntouched(cwd, { status, stderr }, /Reading tsconfig.json.*Interrupted. No file was changed/s);
  });
});

it.each([
  [
    'a project without the package',
    () => [project({ 'tsconfig.json': config(), 'a.ts': BEFORE })],
    /not installed.*npm install/,
  ],
  ['no tsconfig', () => [project({ 'a.ts': BEFORE })], /no tsconfig.json here/],
  ['no source files', () => [app({})], /no source files/],
  ['only tests', () => [app({ 'a.spec.ts': BEFORE })], /no source files but tests/],
  [
    'no rxjs',
    () => [project({ 'tsconfig.json': config(), 'a.ts': BEFORE }, { typescript: 'typescript' })],
    /'rxjs' does not resolve/,
  ],
  ['TypeScript 7 alone', () => [app({ 'a.ts': BEFORE }, { typescript: 'typescript-7' })], /TypeScript 7/],
  ["an option of check's", () => [app({ 'a.ts': BEFORE }), '--pedantic'], /--pedantic is an option of check/],
  [
    'RxJS 6',
    () => [
      app(
        {
          'a.ts': BEFORE,
          '.old/package.json': '{ "name": "rxjs", "version": "6.6.7" }',
          '.old/index.d.ts': 'export class Observable<T> {}',
        },
        { rxjs: './.old' },
      ),
    ],
    /uses RxJS 6.6.7.*Install RxJS 7.8/,
  ],
  ['a path that is not there', () => [app({ 'a.ts': BEFORE }), 'lib'], /no lib/],
])('it refuses %s in one line, with status 2', (_, setUp, reason) => {
  const [folder, ...args] = setUp();
  const { status, stdout, stderr } = cli(folder, 'migrate', ...args);
  expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringMatching(reason), '']]);
});
