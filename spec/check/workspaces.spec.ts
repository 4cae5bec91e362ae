// How the command finds a project, and which of its files it reads.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app } from '../migrate/projects';
import { cli, config, project } from '../support/command';

const SMALL = { lib: ['ES2022'] };
const tsconfig = (more = {}, options = {}) => config(more, { ...SMALL, ...options });

const API = `import { ajax } from 'rxjs/ajax';\nexport const save = () => ajax('/');\n`;
const pageUsing = (module) => `import { interval, switchMap } from 'rxjs';
import { save } from '${module}';
interval(1).pipe(switchMap(save)).subscribe();
`;

/** The files of a small app with one error, in `src/page.ts` under `folder`. */
const appIn = (folder, name = 'tsconfig.json') => ({
  [`${folder}/${name}`]: tsconfig(),
  [`${folder}/src/api.ts`]: API,
  [`${folder}/src/page.ts`]: pageUsing('./api'),
});

/** The files in which `check` finds an error, when it has nothing else to say. */
function errorsIn(folder, ...args) {
  const { stdout, stderr } = cli(folder, 'check', '--format', 'json', ...args);
  expect(stderr).toBe('');
  return JSON.parse(stdout).findings.map(({ file }) => file);
}

function refusal(folder, ...args) {
  const { status, stdout, stderr } = cli(folder, 'check', ...args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  return stderr;
}

describe('it finds the project', () => {
  it('from a folder inside it', () => {
    expect(errorsIn(join(project(appIn('.')), 'src'))).toEqual(['page.ts']);
  });

  it('but not above the root of the repository', () => {
    const folder = project(appIn('.'));
    mkdirSync(join(folder, 'other/.git'), { recursive: true });
    expect(refusal(join(folder, 'other'))).toMatch(/no tsconfig.json here or in a folder above/);
  });

  it('by its jsconfig.json, although it has no TypeScript of its own', () => {
    const files = { 'jsconfig.json': tsconfig(), 'api.js': API, 'page.js': pageUsing('./api') };
    expect(errorsIn(project(files, { rxjs: 'rxjs' }))).toEqual(['page.js']);
  });

  it('in a folder that has only tsconfig.app.json', () => {
    const folder = project(appIn('web', 'tsconfig.app.json'));
    expect(errorsIn(folder, '--project', 'web')).toEqual(['web/src/page.ts']);
  });
});

describe('it reads every project of', () => {
  const MEMBERS = {
    ...appIn('apps/admin'),
    ...appIn('apps/web'),
    'apps/admin/package.json': '{}',
    'apps/web/package.json': '{}',
    'apps/empty/package.json': '{}',
    'apps/empty/tsconfig.json': tsconfig(),
  };
  const BOTH = ['apps/admin/src/page.ts', 'apps/web/src/page.ts'];

  it.each([
    ['an npm workspace', { 'package.json': '\uFEFF{ "workspaces": ["apps/*"] }\r\n' }],
    [
      'a Yarn workspace',
      { 'package.json': '{ "workspaces": { "packages": ["./apps/web/", "apps/admin"] } }' },
    ],
    ['a Lerna workspace', { 'lerna.json': '{ "packages": ["apps/*"] }' }],
    [
      'a pnpm workspace',
      {
        'pnpm-workspace.yaml':
          '\uFEFF# Ours\r\npackages: # all\r\n\r\n  - apps/web # the site\r\n# More\r\n  - "apps/**"\r\ncatalog:\r\n  a: 1\r\n',
      },
    ],
    [
      'a pnpm workspace whose lines end in a carriage return',
      { 'pnpm-workspace.yaml': 'packages:\r  - apps/*\r' },
    ],
    [
      'a pnpm workspace with a list in brackets',
      { 'pnpm-workspace.yaml': "packages: ['apps/web',\n  apps/admin\n]" },
    ],
    [
      'an Nx workspace',
      {
        'nx.json': '{}',
        'apps/admin/project.json': '{}',
        'apps/web/project.json': '// The site\n{ "name": "web", }',
      },
    ],
    [
      'a workspace whose root has a tsconfig of its own',
      {
        'package.json': '{ "workspaces": ["apps/*"] }',
        'tsconfig.json': tsconfig({ files: ['a.ts'] }),
        'a.ts': '',
      },
    ],
  ])('%s', (_, files) => expect(errorsIn(project({ ...MEMBERS, ...files }))).toEqual(BOTH));

  it('a workspace, apart from the folders that it leaves out', () => {
    const folder = project({ ...MEMBERS, 'pnpm-workspace.yaml': "packages:\n- apps/*\n- '!apps/admin'\n" });
    const { stdout } = cli(folder, 'check');
    expect(BOTH.map((file) => stdout.includes(file))).toEqual([false, true]);
  });

  it('a workspace in which only a member has installed TypeScript', () => {
    const files = { ...MEMBERS, 'pnpm-workspace.yaml': 'packages: [apps/*]' };
    const folder = project(files, { rxjs: 'rxjs', '../apps/web/node_modules/typescript': 'typescript' });
    expect(errorsIn(folder)).toEqual(BOTH);
  });

  it.each([
    ['angular.json', (definition) => ({ projects: { web: { root: '', architect: definition } } }), {}],
    ['web/project.json', (definition) => ({ targets: definition }), { 'nx.json': '{}' }],
  ])('%s, by the tsconfig that builds it', (name, wrap, files) => {
    const folder = project({
      ...files,
      [name]: JSON.stringify(
        wrap({ build: { configurations: { production: { tsConfig: 'web/site.json' } } } }),
      ),
      'web/site.json': tsconfig({ files: ['main.ts'] }, { paths: { '@api': ['./api.ts'] } }),
      'web/main.ts': pageUsing('@api'),
      'web/api.ts': API,
    });
    expect(errorsIn(folder)).toEqual(['web/main.ts']);
  });
});

it('refuses a workspace file that cannot be read, and names the line', () => {
  const folder = project({ ...appIn('.'), 'angular.json': '{\n "projects": [\n}' });
  expect(refusal(folder)).toMatch(/angular.json:3 cannot be read.*--project/);
});

it('gives a note, and no refusal, for a file that only the tests list and that is gone', () => {
  const folder = app({
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "app.json" }, { "path": "tsconfig.spec.json" }] }',
    'app.json': tsconfig(),
    'tsconfig.spec.json': tsconfig({ files: ['src/test.ts'] }),
    'src/api.ts': API,
  });
  expect(cli(folder, 'check')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/src\/test.ts cannot be read.*tsconfig.spec.json/),
  });
  expect(cli(folder, 'migrate', '--dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Note: src\/test.ts cannot be read.*tsconfig.spec.json/),
  });
});

it('migrates the members of a workspace, unless its root has a tsconfig', () => {
  const files = {
    ...appIn('web'),
    'web/package.json': '{}',
    'package.json': '{ "workspaces": ["web"] }',
    'a.ts': API,
  };
  const folder = app({ ...files, 'tsconfig.json': tsconfig({ files: ['a.ts'] }) });
  const changed = () => cli(folder, 'migrate', '--dry-run').stdout.match(/(?<=^\+\+\+ b\/).*/gm);
  expect(changed()).toEqual(['a.ts']);
  rmSync(join(folder, 'tsconfig.json'));
  expect(changed()).toEqual(['web/src/api.ts', 'web/src/page.ts']);
});

it('goes by the text of a file whose name only ends like that of a test', () => {
  const page = pageUsing('./api');
  const folder = project({
    'tsconfig.json': tsconfig(),
    'api.ts': API,
    'speed-test.ts': `${page}function test() {}\ntest();`,
    'user-stories.ts': page,
    'login-test.ts': `${page}describe('login', () => {});`,
    'app.e2e-spec.ts': `${page}it.each([1])('works', () => {});`,
    'button-stories.ts': `${page}import type { Meta } from '@storybook/angular';`,
  });
  expect(errorsIn(folder)).toEqual(['speed-test.ts', 'user-stories.ts']);
});

it('has one note for the imports that do not resolve in the projects of a workspace', () => {
  const importing = (...modules) => modules.map((module) => `export * from '${module}';`).join('\n');
  const folder = project({
    'package.json': JSON.stringify({ workspaces: ['a', 'b'] }),
    ...Object.assign({}, ...['a', 'b'].map((name) => ({ ...appIn(name), [`${name}/package.json`]: '{}' }))),
    'a/src/index.ts': importing('gone'),
    'b/src/index.ts': importing('gone', 'lost'),
  });
  const { stderr, status } = cli(folder, 'check');
  expect(stderr).toBe(
    "rxjs-combine: 'gone' does not resolve from a/src/index.ts, like 1 more. Streams from there count as not known.\n",
  );
  expect(status).toBe(1);
});
