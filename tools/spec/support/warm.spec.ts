// The helpers that keep TypeScript loaded must give the answers of a new process, whatever has run before.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { app, textsIn } from '../migrate/projects';
import { CLI, cli, config, project } from './command';
import { compilers, spawnTsc, tsc } from '../../../spec/support/compile';
import { writeFiles } from '../../../spec/support/scratch';

const SEARCH = `import { interval, switchMap, throwError } from 'rxjs';
interval(1).pipe(switchMap(() => throwError(() => new RangeError()))).subscribe();
`;
const SMALL = config({}, { lib: ['ES2022'] });

function spawned(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

it.each([
  [['check'], 1],
  [['check', '--fast'], 2],
  [['migrate'], 0],
])('the command does with %p what it does in a process of its own', (args, status) => {
  const [warm, fresh] = [0, 1].map(() => app({ 'tsconfig.json': SMALL, 'a.ts': SEARCH }));
  const expected = spawned(fresh, CLI, ...args);
  expect(expected.status).toBe(status);
  expect(cli(warm, ...args)).toEqual(expected);
  expect(textsIn(warm, ['a.ts'])).toEqual(textsIn(fresh, ['a.ts']));
});

it('reports a script that crashes or exits early, and runs the next one', () => {
  const folder = project({
    'crashes.cjs': "setTimeout(() => { throw new Error('boom'); });",
    'exits.cjs': 'process.exit(3);',
    'waits.cjs': "setTimeout(() => console.log('late'));",
  });
  const run = (name) => globalThis.warm.runCommand(join(folder, name), [], folder);
  expect(['crashes.cjs', 'exits.cjs', 'waits.cjs'].map(run)).toEqual([
    { status: 1, stdout: '', stderr: expect.stringContaining('boom') },
    { status: 3, stdout: '', stderr: '' },
    { status: 0, stdout: 'late\n', stderr: '' },
  ]);
});

describe.each(compilers.filter((name) => name !== 'typescript-7'))('%s', (compiler) => {
  it('says what tsc says, and sees a change to a library that it has already parsed', () => {
    const library = (type) => ({ 'node_modules/library/index.d.ts': `export const value: ${type};` });
    const main = "import { value } from 'library'; export const text: { a: string } = value;";
    const folder = project({ 'tsconfig.json': SMALL, 'main.ts': main, ...library('{ a: string }') }, {});
    expect(tsc(compiler, '-p', folder)).toEqual({ status: 0, stdout: '' });

    writeFiles(folder, library('{ a: number }'));
    const expected = spawnTsc(compiler, '-p', folder);
    expect(expected.stdout).toContain('TS2322');
    expect(tsc(compiler, '-p', folder)).toEqual(expected);
  });
});
