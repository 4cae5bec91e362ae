// Which TypeScript the command runs on, and what it does at the limits of the heap and the stack.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, cli, config, installed, project } from '../support/command';

const APP = {
  'tsconfig.json': config({}, { lib: ['ES2022'] }),
  'page.ts': `import { interval, switchMap, throwError } from 'rxjs';
interval(1).pipe(switchMap(() => throwError(() => new RangeError()))).subscribe();`,
};
const FOUND = { status: 1, stdout: expect.stringContaining('1 error'), stderr: '' };

function spawned(cwd, args, env = {}) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env } } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

describe('in a project whose TypeScript is too old', () => {
  const OLD = { rxjs: 'rxjs', typescript: 'typescript-5.3' };

  it('check uses the one that is installed beside the command', () => {
    expect(cli(project(APP, OLD), 'check')).toEqual(FOUND);
  });

  it('check uses the one that npx has installed', () => {
    const store = project({}, { '../_npx/1/node_modules/typescript': 'typescript' });
    const PATH = join(store, '_npx/1/node_modules/.bin');
    expect(spawned(project(APP, OLD), [join(installed(), 'dist/cli.cjs'), 'check'], { PATH })).toEqual(FOUND);
  });

  it("check otherwise names a cure that leaves the project's compiler alone", () => {
    expect(spawned(project(APP, OLD), [join(installed(), 'dist/cli.cjs'), 'check'])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^.*5\.3.* too old.*npx --package typescript@6 rxjs-combine check.*\n$/),
    });
  });

  it('migrate refuses, because what it writes would not compile', () => {
    expect(cli(project(APP, OLD), 'migrate')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^.*5\.3.* too old.*\n$/),
    });
  });
});

describe('in a project with TypeScript 7, which has no compiler API', () => {
  const NATIVE = { rxjs: 'rxjs', typescript: 'typescript-7' };
  const ofNpx = () => {
    const store = project({}, { '../_npx/1/node_modules/typescript': 'typescript-6' });
    return { PATH: join(store, '_npx/1/node_modules/.bin') };
  };
  const run = (args, env = {}) =>
    spawned(
      project(APP, { ...NATIVE, 'rxjs-combine': installed() }),
      [join(installed(), 'dist/cli.cjs'), ...args],
      env,
    );

  it('check uses the one that is installed beside the command', () => {
    expect(cli(project(APP, NATIVE), 'check')).toEqual(FOUND);
  });

  it('both commands use the one that npx has installed', () => {
    expect(run(['check'], ofNpx())).toEqual(FOUND);
    expect(run(['migrate', '--dry-run'], ofNpx())).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Would change 1 file'),
    });
  });

  it.each(['check', 'migrate'])(
    '%s otherwise advises that, and no install that would replace tsc',
    (command) => {
      const { status, stdout, stderr } = run([command]);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toMatch(/TypeScript 7.* no compiler API/);
      expect(stderr).toContain(`npx --package typescript@6 rxjs-combine ${command}.`);
      expect(stderr).not.toContain('npm install');
    },
  );

  it.each([
    ['commonjs', "require('rxjs-combine/eslint')"],
    ['module', "import 'rxjs-combine/eslint'"],
  ])('the ESLint plugin, as %s, gives the install that the manual gives', (type, load) => {
    const folder = project({}, NATIVE);
    for (const name of ['package.json', 'dist/eslint.cjs', 'dist/eslint.mjs', 'dist/tools.cjs'])
      cpSync(name, join(folder, 'node_modules/rxjs-combine', name));
    const { stderr } = spawned(folder, [`--input-type=${type}`, '-e', load]);
    const [install] = /^npm install .*@typescript\/native.*/m.exec(readFileSync('docs/eslint.md', 'utf8'));
    expect(stderr).toMatch(/^Error: .*TypeScript 7\.\d/m);
    expect(stderr).toContain(install);
    expect(stderr).not.toContain('TypeError');
  });
});

it('says which setting to change when the heap is too small', () => {
  expect(spawned(project(APP), [CLI, 'check'], { NODE_OPTIONS: '--max-old-space-size=24' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^.*ran out of memory.*--max-old-space-size=\d+.*\n$/),
  });
});

it('gets through generated code that is nested thousands of levels deep', () => {
  const text = Array(20_000).fill("'a'").join(' + ');
  const generated = `import { map, of } from 'rxjs'; of(${text}).pipe(map((a) => a + ${text})).subscribe();`;
  expect(spawned(project({ ...APP, 'generated.ts': generated }), [CLI, 'check', '--pedantic'])).toEqual(
    FOUND,
  );
});
