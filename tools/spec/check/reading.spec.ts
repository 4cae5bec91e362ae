// `check` reads a workspace's libraries from their sources, and says which files it has not read.
import { cli, config, project } from '../support/command';

const tsconfig = (more = {}, options = {}) => config(more, { lib: ['ES2022'], ...options });

const API = `import { ajax } from 'rxjs/ajax';\nexport const save = () => ajax('/');\n`;
const DECLARED = `export declare const save: () => import('rxjs').Observable<unknown>;`;
const pageUsing = (module) => `import { interval, switchMap } from 'rxjs';
import { save } from '${module}';
interval(1).pipe(switchMap(save)).subscribe();
`;

describe('a library of the workspace is read from its sources', () => {
  function expectErrorsIn(files, folder, ...args) {
    const { stdout, stderr } = cli(folder, 'check', '--format', 'json', ...args);
    expect([JSON.parse(stdout).findings.map(({ file }) => file), stderr]).toEqual([files, '']);
  }

  it.each([
    ['built', { 'dist/ui/index.d.ts': DECLARED, 'dist/ui/forms/index.d.ts': DECLARED }],
    [
      'built into a folder of types',
      { 'dist/ui/package.json': '{ "typings": "types/ui.d.ts" }', 'dist/ui/types/ui.d.ts': DECLARED },
    ],
    ['not built', {}],
  ])('in an Angular workspace, when it is %s', (_, built) => {
    const folder = project({
      ...built,
      'angular.json': '{ "projects": { "ui": { "root": "projects/ui" } } }',
      'tsconfig.json': tsconfig(
        { include: ['src'] },
        { paths: { ui: ['./dist/ui'], 'ui/*': ['./dist/ui/*'] } },
      ),
      'projects/ui/ng-package.json':
        '{ "dest": "../../dist/ui", "lib": { "entryFile": "src/public-api.ts" } }',
      'projects/ui/src/public-api.ts': API,
      'projects/ui/forms/ng-package.json': '{}',
      'projects/ui/forms/src/public_api.ts': API,
      'src/a.ts': pageUsing('ui'),
      'src/b.ts': pageUsing('ui/forms'),
    });
    expectErrorsIn(['src/a.ts', 'src/b.ts'], folder);
  });

  it.each([
    [
      'the outDir of its tsconfig',
      {
        'api/package.json': '{ "types": "compiled/index.d.ts" }',
        'api/tsconfig.json': tsconfig({ include: ['code'] }, { outDir: 'compiled' }),
        'api/compiled/index.d.ts': DECLARED,
        'api/code/a/index.ts': '',
        'api/code/index.ts': API,
      },
    ],
    [
      'a declaration map',
      {
        'api/package.json': '{ "types": "dist/api.d.ts" }',
        'api/dist/api.d.ts': DECLARED,
        'api/dist/api.d.ts.map': '{ "sourceRoot": "", "sources": ["../main.ts"] }',
        'api/main.ts': API,
      },
    ],
    [
      'the usual layout of a bundler, before it has been built',
      { 'api/package.json': '{ "exports": { "import": "./dist/esm/index.mjs" } }', 'api/src/index.ts': API },
    ],
    [
      'its own paths, where the app has the same alias',
      {
        'api/package.json': '{ "types": "dist/index.d.ts" }',
        'api/tsconfig.json': tsconfig({}, { outDir: 'dist', paths: { '@/*': ['./src/*'] } }),
        'api/src/index.ts': "export { save } from '@/save';",
        'api/src/save.ts': API,
        'web/save.ts': 'export const save = () => [1];',
      },
    ],
  ])('in an npm workspace, through %s', (_, library) => {
    const files = {
      ...library,
      'package.json': '{ "workspaces": ["web", "api"] }',
      'web/package.json': '{}',
      'web/tsconfig.json': tsconfig({}, { paths: { '@/*': ['./*'] } }),
      'web/page.ts': pageUsing('api'),
    };
    expectErrorsIn(['web/page.ts'], project(files, { rxjs: 'rxjs', typescript: 'typescript', api: './api' }));
  });
});

describe('it says how many files that import RxJS were not read, and why', () => {
  const CLEAN = { 'tsconfig.json': tsconfig({ include: ['src'] }), 'src/api.ts': API };
  const PAGE = pageUsing('./api');

  function notesOn(files, ...args) {
    const { status, stderr } = cli(project({ ...CLEAN, ...files }), 'check', ...args);
    expect(status).toBe(0);
    return stderr.split('\n').slice(0, -1);
  }

  it('for each reason', () => {
    const files = {
      ...Object.fromEntries(['A.vue', 'B.vue', 'C.svelte', 'D.astro'].map((name) => [`src/${name}`, PAGE])),
      'src/build/old.js': "const { map } = require('rxjs/operators');",
      'src/main.ts': "import '../tests/exam';",
      'tests/exam.ts': API,
      'tools/import.ts': PAGE,
    };
    expect(notesOn(files)).toEqual([
      expect.stringMatching(
        /4 files that import RxJS were not read \(src\/A.vue, .* and 1 more\).*this kind/,
      ),
      expect.stringMatching(/1 file that imports RxJS was not read \(src\/build\/old.js\).*allowJs/),
      expect.stringMatching(/\(tests\/exam.ts\).*counts as a test, although the app imports it/),
      expect.stringMatching(/\(tools\/import.ts\).*no tsconfig/),
    ]);
  });

  it('but not for tests, build output, other paths or files without RxJS', () => {
    const names = ['src/a.spec.js', 'e2e/a.ts', 'dist/a.js', 'made/a.js', 'src/api.js', '.cache/a.js'];
    const files = {
      ...Object.fromEntries(names.map((name) => [name, PAGE])),
      'tsconfig.json': tsconfig({ include: ['src'] }, { outDir: 'made' }),
      'src/Plain.vue': '<template />',
    };
    expect(notesOn(files)).toEqual([]);
    expect(notesOn({ 'other/A.vue': PAGE }, 'src')).toEqual([]);
  });

  it('nor for settings that import the ESLint plugin, or only mention RxJS', () => {
    const files = {
      'eslint.config.mjs': "import combine from 'rxjs-combine/eslint';",
      'eslint.config.cjs': `require("rxjs-combine/eslint"); const advice = "Do not import from 'rxjs/internal'";`,
      'eslint.config.ts': "await import('rxjs-combine/eslint'); // import { of } from 'rxjs';",
      'version.js': "require('rxjs/package.json');",
    };
    expect(notesOn(files)).toEqual([]);
    expect(notesOn({ 'both.mjs': `${files['eslint.config.mjs']} import 'rxjs-combine/rxjs';` })).toEqual([
      expect.stringContaining('(both.mjs)'),
    ]);
  });

  it("and refuses if that is because a member's tsconfig cannot be read", () => {
    const workspace = {
      'package.json': '{ "workspaces": ["web"] }',
      'web/package.json': '{}',
      'web/tsconfig.json': '{ "extends": "./gone.json" }',
    };
    expect(notesOn({ ...workspace, 'web/plain.ts': '' })).toEqual([]);
    expect(cli(project({ ...CLEAN, ...workspace, 'web/page.ts': PAGE }), 'check')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/\(web\/page.ts\), because web\/tsconfig.json cannot be read.*gone.json/),
    });
  });
});

describe('a template that is not parsed gets a note, which does not fail the run', () => {
  const component = (options) =>
    `import { Component } from '@angular/core';\n@Component({ ${options} }) export class Page { rows = null; }`;
  const files = {
    'tsconfig.json': tsconfig({ include: ['src'] }, { experimentalDecorators: true }),
    'src/api.ts': API,
    'src/broken.ts': component(`template: '</div> {{ rows | async }}'`),
    'src/fine.ts': component(`template: '{{ rows | async }}'`),
    'src/gone.ts': component(`templateUrl: './gone.html'`),
  };
  function statusAndNotes(...packages) {
    const links = Object.fromEntries(['rxjs', 'typescript', ...packages].map((name) => [name, name]));
    const { status, stderr } = cli(project(files, links), 'check');
    return [status, ...stderr.trim().split('\n')];
  }
  const missing = expect.stringContaining('src/gone.ts:2 was not parsed, because its file is missing');

  it('when it has a syntax error, or its file is missing', () =>
    expect(statusAndNotes('@angular/core', '@angular/compiler')).toEqual([
      0,
      expect.stringContaining('src/broken.ts:2 was not parsed, because it has a syntax error'),
      missing,
    ]));

  it("when Angular's compiler is not installed", () =>
    expect(statusAndNotes('@angular/core')).toEqual([
      0,
      expect.stringMatching(/@angular\/compiler is not installed.* The same goes for 1 more/),
      missing,
    ]));
});
