// The built command, as a user runs it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLI, cli, config, project, root } from '../support/command';

const API = `import { ajax } from 'rxjs/ajax';\nexport const save = () => ajax('/');\n`;
const PAGE = `import { interval, switchMap } from 'rxjs';
import { save } from './api';
interval(1).pipe(switchMap(save)).subscribe();
save().subscribe();
`;
const APP = { 'tsconfig.json': config(), 'src/api.ts': API, 'src/page.ts': PAGE };
const FOUND = ['src/page.ts:3:18 no-fatal-failure', 'src/page.ts:4:8 no-unhandled-failure'];

function found(folder, ...args) {
  const { stdout, stderr } = cli(folder, 'check', '--format', 'json', ...args);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).findings.map(
    ({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`,
  );
}

it('prints for the example app what the README shows', () => {
  const [, shown] = /```text\n\$ npx rxjs-combine check\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  expect(cli('examples/settings-app', 'check')).toEqual({ status: 1, stdout: shown, stderr: '' });
});

it('has --help and --version, which need no project', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(cli(root, '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(cli(root, 'check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--pedantic'),
  });
});

it('gives a trace in JSON, and lists warnings and unknown sources with --all', () => {
  const folder = project({
    ...APP,
    'src/other.ts': "export const show = (s: import('rxjs').Observable<1>) => s.subscribe();",
  });
  expect(JSON.parse(cli(folder, 'check', '--format=json').stdout)).toMatchObject({
    findings: [
      {
        message: 'One failure ends this stream for good',
        trace: [
          { file: 'src/page.ts', line: 3, note: 'lives on: interval' },
          { file: 'src/api.ts', line: 2, note: 'fails with AjaxError, from ajax, through save' },
        ],
      },
      { severity: 'warning' },
    ],
    summary: { streams: 3, errors: 1, warnings: 1, unknown: 1 },
  });
  expect(cli(folder, 'check', '--all').stdout).toMatch(
    /AjaxError, from ajax +src\/api.ts:2\n +src\/page.ts:4:8 +warning.*not known\n +src\/other.ts:1:\d+ +s\n/s,
  );
});

it('reports only in the paths that it is given, and in tests only if they are named', () => {
  const mock =
    "import { Subject, throwError } from 'rxjs'; import { calm } from './calm'; calm.source = throwError(() => 1); new Subject();";
  const calm =
    "import { of, type Observable } from 'rxjs'; export const calm = { source: of(1) as Observable<number> }; calm.source.subscribe();";
  const folder = project({ ...APP, 'src/calm.ts': calm, 'src/calm.spec.ts': mock, 'src/page.spec.ts': PAGE });
  expect(found(folder, 'src')).toEqual(FOUND);
  expect(found(folder, 'src/page.spec.ts', 'src/calm.ts')).toEqual(
    FOUND.map((line) => line.replace('.ts', '.spec.ts')),
  );
  expect(cli(folder, 'check', 'src/api.ts').status).toBe(0);
});

it('is silenced by an eslint-disable comment that names the rule', () => {
  const fatal = 'interval(1).pipe(switchMap(save));';
  const lines = [
    PAGE.split('\n').slice(0, 2).join(' '),
    `// eslint-disable-next-line no-console, rxjs-combine/no-fatal-failure -- it is meant\n${fatal}`,
    `${fatal} // eslint-disable-line rxjs-combine/no-fatal-failure`,
    `/* eslint-disable rxjs-combine/no-fatal-failure */ ${fatal} /* eslint-enable */`,
    `${fatal} // eslint-disable-line rxjs-combine/no-unhandled-failure`,
    `${fatal} '// eslint-disable-line rxjs-combine/no-fatal-failure';`,
  ];
  expect(found(project({ ...APP, 'src/page.ts': lines.join('\n') }))).toEqual(
    [6, 7].map((line) => `src/page.ts:${line}:18 no-fatal-failure`),
  );
});

describe('the findings are the same', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const each = (change) =>
    Object.fromEntries(Object.entries(APP).map(([name, text]) => [name, change(text)]));

  it.each(['typescript-5.4', 'typescript-6'])('on %s', (typescript) => {
    expect(found(project(APP, { rxjs: 'rxjs', typescript }))).toEqual(FOUND);
  });

  it('on TypeScript 7 with 6 beside it', () => {
    expect(
      found(
        project(APP, { rxjs: 'rxjs', typescript: 'typescript-7', '@typescript/typescript6': 'typescript-6' }),
      ),
    ).toEqual(FOUND);
  });

  it.each([
    [
      'a solution-style tsconfig',
      {
        'tsconfig.json':
          '{ "files": [], "references": [{ "path": "./app.json" }, { "path": "./again.json" }] }',
        'app.json': config(),
        'again.json': config(),
      },
    ],
    ['a commented tsconfig', { 'tsconfig.json': `// The app\n${config().replace(/}$/, ', /* more */ }')}` }],
    [
      'paths',
      {
        'tsconfig.json': config({}, { paths: { '@app/*': ['./src/*'] } }),
        'src/page.ts': PAGE.replace('./api', '@app/api'),
      },
    ],
    ['strict off', { 'tsconfig.json': config({}, { strict: false }) }],
    [
      'compile errors',
      { 'src/page.ts': `${PAGE}const n: number = missing('a');\nimport { gone } from './gone';\nlet = ;` },
    ],
    ['CRLF', each((text) => text.replaceAll('\n', '\r\n'))],
    ['a BOM', each((text) => `\uFEFF${text}`)],
    ['UTF-16', each(utf16)],
    ['UTF-16, big-endian', each((text) => utf16(text).swap16())],
  ])('with %s', (_, files) => expect(found(project({ ...APP, ...files }))).toEqual(FOUND));

  it.each(['tsx', 'mts'])('in a .%s file', (extension) => {
    const folder = project({ ...APP, 'src/page.ts': '', [`src/view.${extension}`]: PAGE });
    expect(found(folder)).toEqual(FOUND.map((line) => line.replace('page.ts', `view.${extension}`)));
  });

  it('in a monorepo that has not been built', () => {
    const built = { composite: true, noEmit: false, outDir: 'dist' };
    const files = {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./app.json" }, { "path": "./api" }] }',
      'app.json': config({ include: ['src'], references: [{ path: './api' }] }, built),
      'src/page.ts': `${PAGE.replace('./api', 'api')}import { once } from 'api'; import { take } from 'rxjs'; once().pipe(take(1));`,
      'api/package.json': '{ "name": "api", "types": "dist/index.d.ts" }',
      'api/tsconfig.json': config({}, built),
      'api/index.ts': `${API}import { interval, switchMap } from 'rxjs'; export const once = () => interval(1).pipe(switchMap(save));`,
    };
    expect(found(project(files, { rxjs: 'rxjs', typescript: 'typescript', api: './api' }))).toEqual(FOUND);
  });
});

describe('it refuses in one line, with status 2', () => {
  const CLEAN = { 'tsconfig.json': config(), 'src/api.ts': API };
  it.each([
    [
      'no tsconfig',
      () => [project({ 'apps/web/tsconfig.json': config() })],
      /no tsconfig.json here.*--project apps\/web\/tsconfig.json/,
    ],
    ['a tsconfig that is not there', () => [project(APP), '--project', 'none.json'], /no none.json/],
    [
      'a broken tsconfig',
      () => [project({ ...APP, 'tsconfig.json': '{ "include": [' })],
      /tsconfig.json cannot be read/,
    ],
    [
      'a base that is not there',
      () => [project({ ...APP, 'tsconfig.json': '{ "extends": "./base.json" }' })],
      /base.json/,
    ],
    [
      'a reference that is not there',
      () => [project({ ...APP, 'tsconfig.json': config({ references: [{ path: './lib' }] }) })],
      /refers to lib/,
    ],
    ['no source files', () => [project({ 'tsconfig.json': config() })], /no source files/],
    [
      'only tests',
      () => [project({ 'tsconfig.json': config(), 'a.spec.ts': API })],
      /no source files but tests/,
    ],
    ['no rxjs', () => [project(APP, { typescript: 'typescript' })], /'rxjs.*' does not resolve.*Install/],
    [
      'no framework',
      () => [project({ ...CLEAN, 'a.ts': "import { HttpClient } from '@angular/common/http';" })],
      /'@angular\/common\/http' does not resolve/,
    ],
    ['no TypeScript', () => [project(APP, { rxjs: 'rxjs' })], /TypeScript is not installed/],
    ['an unknown flag', () => [project(APP), '--fast'], /no option --fast.*--help/],
    ['an unknown format', () => [project(APP), '--format', 'xml'], /text or json, not xml/],
    ['a flag without its value', () => [project(APP), '--project'], /--project needs a value/],
    ['a path that is not there', () => [project(APP), 'lib'], /no lib/],
    [
      'a path outside the project',
      () => [project({ ...APP, 'docs/a.md': '' }), 'docs'],
      /docs has no source file/,
    ],
    [
      'a listed file that is gone',
      () => [project({ ...CLEAN, 'tsconfig.json': config({ files: ['src/api.ts', 'gone.ts'] }) })],
      /gone.ts cannot be read/,
    ],
    [
      'a clean bill for a file that does not parse',
      () => [project({ ...CLEAN, 'a.ts': 'const a = `' })],
      /a.ts:1 has a syntax error/,
    ],
  ])('%s', (_, setUp, reason) => {
    const [folder, ...args] = setUp();
    const { status, stdout, stderr } = cli(folder, 'check', ...args);
    expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringMatching(reason), '']]);
  });
});

it('shows progress and colour on a terminal, only progress with NO_COLOR, and neither in a pipe', () => {
  const cwd = project(APP);
  const asTerminal = [
    '-e',
    `process.stdout.isTTY = process.stderr.isTTY = true; require(${JSON.stringify(CLI)})`,
    'cli',
    'check',
  ];
  const output = (args, NO_COLOR) =>
    spawnSync(process.execPath, args, {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, TERM: 'xterm', NO_COLOR },
    });
  const terminal = output(asTerminal, '');
  expect([terminal.stdout.includes('\x1b[31merror'), terminal.stderr.includes('2 of 2 files')]).toEqual([
    true,
    true,
  ]);
  const [plain, piped] = [output(asTerminal, '1'), output([CLI, 'check'], '')];
  for (const { stdout } of [plain, piped])
    expect([stdout.includes('\x1b'), stdout.includes('1 error')]).toEqual([false, true]);
  expect([plain.stderr, piped.stderr]).toEqual([terminal.stderr, '']);
});
