// How the command finds a project, and which of its files it reads.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { SAVED_FORMS } from '../cli/savedForms';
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

  // The root has a clean project of its own, so a member that is missed would give "0 errors".
  const withRoot = (files) =>
    project({ ...MEMBERS, 'tsconfig.json': tsconfig({ files: ['a.ts'] }), 'a.ts': '', ...files });

  it.each([
    [['{packages,apps}/*']],
    [['apps/{web,admin}']],
    [['{apps/w*,apps/admin,tools}']],
    [['apps/@(web|admin)']],
    [['apps/!(empty)']],
    [['apps/[aw]*/']],
    [['**']],
    [['apps/web/**', './*/adm?n']],
    [['apps\\*']],
    [['apps/*', '!apps/a*', 'apps/admin']],
  ])('a workspace with the patterns %j', (workspaces) =>
    expect(errorsIn(withRoot({ 'package.json': JSON.stringify({ workspaces }) }))).toEqual(BOTH),
  );

  it.each([
    ['flow style', "{ packages: ['apps/*'], catalog: { a: 1 } }"],
    ['JSON', '{\n\t"packages": ["apps/*"]\n}'],
    ['an indented mapping', '  packages:\n    - apps/*\n'],
    ['a directive and document markers', '%YAML 1.2\n---\npackages:\n- apps/*\n...\n'],
    ['aliases', 'all: &all\n  - &web apps/web\n  - *web\n  - apps/admin\npackages: *all\n'],
    ['a merge key', 'base: &base\n  packages: [apps/*]\n<<: *base\n'],
    ['block scalars, tags and escapes', '? "packages"\n: - >-\n    apps/web\n  - !!str "apps\\x2fadmin"\n'],
    ['braces in quotes', "packages: ['apps/{web,admin}']"],
  ])('a pnpm workspace that is written with %s', (_, yaml) =>
    expect(errorsIn(withRoot({ 'pnpm-workspace.yaml': yaml }))).toEqual(BOTH),
  );

  it.each(SAVED_FORMS)('a workspace whose package.json is saved with %s', (_, save) => {
    const manifest = save(JSON.stringify({ name: 'all', workspaces: ['apps/*'] }, undefined, 2));
    expect(errorsIn(withRoot({ 'package.json': manifest }))).toEqual(BOTH);
  });

  it('a pnpm workspace in big-endian UTF-16', () => {
    const yaml = Buffer.from('\uFEFFpackages:\r\n  - apps/*\r\n', 'utf16le').swap16();
    expect(errorsIn(withRoot({ 'pnpm-workspace.yaml': yaml }))).toEqual(BOTH);
  });

  it('a workspace with hidden folders, brackets in names, and links that go in a circle', () => {
    const members = ['.tools/a', 'apps/(shop)', 'apps/node_modules/b'];
    const folder = project({
      ...Object.assign({}, ...members.map((name) => ({ ...appIn(name), [`${name}/package.json`]: '{}' }))),
      'package.json': JSON.stringify({ workspaces: ['{.tools,libs}/*', 'apps/(shop)', 'apps/**'] }),
    });
    symlinkSync('..', join(folder, 'apps/up'));
    expect(errorsIn(folder)).toEqual(['.tools/a/src/page.ts', 'apps/(shop)/src/page.ts']);
  });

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

describe('beside a tsconfig that has no errors', () => {
  const CLEAN = { 'tsconfig.json': tsconfig(), 'api.ts': API };
  const CONFLICT = '{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}';
  const NAMES = ['package.json', 'pnpm-workspace.yaml', 'lerna.json', 'angular.json', 'nx.json'];
  const refusalOf = (name, text) =>
    refusal(project({ ...CLEAN, 'nx.json': '{}', 'lerna.json': '{}', [name]: text }));

  it.each([...NAMES, 'web/project.json', 'packages/a/package.json'])('it refuses a broken %s', (name) => {
    expect(refusalOf(name, ' \n')).toContain(`${name}:1 cannot be read: The file is empty.`);
    expect(refusalOf(name, CONFLICT)).toContain(`${name}:2 cannot be read: A merge conflict starts here.`);
    expect(refusalOf(name, '{ "a": [')).toContain(`${name}:1 cannot be read`);
    expect(refusalOf(name, '["a"]')).toMatch(/:1 cannot be read: .* must be (an object|a mapping)/);
    expect(refusalOf(name, Buffer.from('{}', 'utf16le'))).toMatch(/:1 cannot be read: .*Save it as UTF-8/);
  });

  const target = (build) => JSON.stringify({ projects: { web: { architect: { build } } } });
  it.each([
    ['package.json', '{ "workspaces": 5 }', '"workspaces" must be a list, not 5'],
    ['package.json', '{ "workspaces": [["a"]] }', 'Each item of "workspaces" must be a string'],
    ['package.json', '{ "workspaces": { "packages": "a/*" } }', '"packages" must be a list'],
    ['lerna.json', '{ "packages": {} }', '"packages" must be a list'],
    ['pnpm-workspace.yaml', 'packages: apps/*', '"packages" must be a list'],
    ['pnpm-workspace.yaml', 'packages:\n  - a: b', 'Each item of "packages" must be a pattern'],
    ['pnpm-workspace.yaml', 'packages:\n  - !old', 'starts with ! needs quotes'],
    ['pnpm-workspace.yaml', 'packages:\n  - */web', 'starts with * needs quotes'],
    ['pnpm-workspace.yaml', 'packages: [a]\npackages: [b]', '"packages" is given twice'],
    ['pnpm-workspace.yaml', 'packages:\n\t- a', 'Tabs are not allowed'],
    ['pnpm-workspace.yaml', 'a: 1\n---\npackages: [a]', 'A second YAML document'],
    ['angular.json', '{ "projects": [] }', '"projects" must be an object'],
    ['angular.json', '{ "projects": { "web": 5 } }', '"web" must be an object'],
    ['angular.json', '{ "projects": { "web": { "root": 5 } } }', '"root" must be a string, not 5'],
    ['angular.json', target('ng build'), '"build" must be an object'],
    ['angular.json', target({ configurations: { production: [] } }), '"production" must be an object'],
    ['angular.json', target({ options: { tsConfig: 5 } }), '"tsConfig" must be a string'],
    ['web/project.json', '{ "targets": [] }', '"targets" must be an object'],
    ['tsconfig.json', '{ "include": "src" }', "'include' requires a value of type Array"],
    ['tsconfig.json', '{ "compilerOptions": [] }', '"compilerOptions" must be an object'],
    ['tsconfig.json', '{ "references": [null] }', '"references" must be an object'],
    ['tsconfig.json', tsconfig({}, { paths: { a: './a' } }), 'a list of strings for each name'],
  ])('it refuses a %s of %j', (name, text, cause) => {
    const message = refusalOf(name, text);
    expect(message).toMatch(new RegExp(`^rxjs-combine: ${name}(:\\d)? cannot be read`));
    expect(message).toContain(cause);
  });

  it("it accepts what the files' own tools accept", () => {
    const build = { options: { skipTsConfig: true, tsConfig: null } };
    const folder = project({
      ...CLEAN,
      'package.json': '{ "name": "a", "name": "b", "workspaces": { "nohoist": [] } }',
      'pnpm-workspace.yaml': 'onlyBuiltDependencies: [esbuild]',
      'angular.json': '{ "version": 1 }',
      'nx.json': '{}',
      'project.json': JSON.stringify({ targets: { '// build': 'A comment', build } }),
    });
    expect(errorsIn(folder)).toEqual([]);
  });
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
