// A name or a line from the user's files never becomes a command to the CI service that shows the output.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cli, installed, project } from '../support/command';
import { smallConfig } from './acme';

const PAGE = `import { interval, map, switchMap } from 'rxjs';
import { ajax } from 'rxjs/ajax';
import { gone } from '##[error]gone';
declare const streams: any;
interval(1).pipe(switchMap(() => ajax('/'))).subscribe();
ajax('/').pipe(map(() => { throw 1; })).subscribe();
streams['##vso[task.complete]'].subscribe();
`;
const NAMES = ['::warning::x.ts', ' \u00a0::error::y.ts', 'a##[warning]z.ts'];
const app = (files) =>
  project(
    { 'tsconfig.json': smallConfig(), ...files },
    { rxjs: 'rxjs', typescript: 'typescript', 'rxjs-combine': installed() },
  );
const named = () => app(Object.fromEntries(NAMES.map((name) => [name, PAGE])));

const commandsIn = (output: string) => output.split('\n').filter((line) => /^\s*::|##\w*\[/.test(line));

it.each(['check --all', 'check --fix', 'check --format json', 'check --format sarif', 'migrate --all'])(
  '%s prints no command',
  (args) => {
    const { stdout, stderr } = cli(named(), ...args.split(' '));
    expect(stdout + stderr).toContain('::error::y.ts');
    expect(commandsIn(stdout + stderr)).toEqual([]);
  },
);

it('the GitHub format prints only its own commands', () => {
  const { stdout, stderr } = cli(named(), 'check', '--format', 'github');
  expect(commandsIn(stdout + stderr)).toEqual(
    Array(3).fill(expect.stringMatching(/^::error file=[^:]*::One /)),
  );
  expect(stdout).not.toContain('##[');
});

it('the names stay usable', () => {
  expect(cli(named(), 'check').stdout).toMatch(/^\.\/::warning::x.ts:5:18 +error/m);
  const { findings } = JSON.parse(cli(named(), 'check', '--format', 'json').stdout);
  expect(new Set(findings.map(({ file }) => file))).toEqual(new Set(NAMES));
});

it('a refusal prints no command', () => {
  const { status, stderr } = cli(app({ 'rxjs-combine.json': '{ "\\n::warning::##[error]": 1 }' }), 'check');
  expect([status, commandsIn(stderr)]).toEqual([2, []]);
});

it('a diff with such a line switches commands off, and can still be applied', () => {
  const cwd = app({ 'a.ts': "import { of } from 'rxjs';\nof(`\n::warning::text\n`).subscribe();\n" });
  const { stdout } = cli(cwd, 'migrate', '--dry-run');
  const [stop, line, resume] = commandsIn(stdout);
  expect([line, resume]).toEqual([' ::warning::text', `::${/^::stop-commands::(.{36})$/.exec(stop)[1]}::`]);
  expect(spawnSync('git', ['apply'], { cwd, input: stdout }).status).toBe(0);
  expect(readFileSync(`${cwd}/a.ts`, 'utf8')).toMatch(/rxjs-combine.*\n::warning::text\n/s);
});
