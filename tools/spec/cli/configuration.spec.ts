// What rxjs-combine.json changes in the built command.
import { readFileSync, writeFileSync } from 'node:fs';
import { cli, project } from '../support/command';
import { ACME, smallConfig, USES_ACME } from './acme';

const SAMPLE = readFileSync('tools/spec/cli/fixtures/rxjs-combine.json', 'utf8');
const { libraries } = JSON.parse(SAMPLE);
const APP = { ...ACME, 'tsconfig.json': smallConfig(), 'src/page.ts': USES_ACME };
const configured = (settings) => project({ ...APP, 'rxjs-combine.json': JSON.stringify(settings) });

it('the sample chooses the project, ignores files, sets rules and describes a library, from any folder', () => {
  const folder = project({
    ...ACME,
    'rxjs-combine.json': SAMPLE,
    'apps/web/tsconfig.app.json': smallConfig({ include: ['../../src'] }),
    'src/page.ts': USES_ACME,
    'src/generated/page.ts': USES_ACME,
  });
  const { status, stdout, stderr } = cli(`${folder}/src`, 'check', '--all');
  expect(stdout).toMatch(
    /^page.ts:4:20 +error .*\n.*client.events.*\n.*AcmeError, from client.send.*\n.*\n\n3 streams: 1 error, 0 with a source that is not known\n$/,
  );
  expect(stderr).toBe('');
  expect(status).toBe(1);
});

it('a rule that is set to "warn" is listed in full and does not fail the run', () => {
  const { status, stdout } = cli(configured({ libraries, rules: { 'no-fatal-failure': 'warn' } }), 'check');
  expect(stdout).toMatch(
    /^src\/page.ts:4:20 +warning .*AcmeError.*0 errors, 1 warning, 1 unhandled failure/s,
  );
  expect([status, stdout.includes('page.ts:6')]).toEqual([0, false]);
});

it('a rule that is set to "error" fails the run, and one that is "off" reports nothing', () => {
  const rules = { 'no-fatal-failure': 'off', 'no-unhandled-failure': 'error' };
  const { status, stdout } = cli(configured({ libraries, rules }), 'check', '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ rule: 'no-unhandled-failure', severity: 'error', line: 6 }],
    summary: { errors: 1, warnings: 0 },
  });
  expect(status).toBe(1);
});

it('the summary does not say that no failure is unhandled when --rule leaves that rule out', () => {
  expect(cli(configured({ libraries }), 'check', '--rule', 'no-fatal-failure').stdout).toMatch(
    /: 1 error, 0 with a source that is not known\n$/,
  );
});

it('--all prints entries that make the sources of a library known when they are pasted', () => {
  const folder = project(APP);
  const [pasted] = /^{$.*^}$/ms.exec(cli(folder, 'check', '--all').stdout);
  expect(JSON.parse(pasted).libraries).toEqual({
    '@acme/api': {
      'Client.events': { longLived: true },
      'Client.send': { fails: 'Error' },
      logErrors: { operator: 'passes' },
      orDefault: { operator: 'passes' },
    },
  });
  writeFileSync(`${folder}/rxjs-combine.json`, pasted);
  expect(cli(folder, 'check', '--all')).toMatchObject({
    stdout: expect.stringMatching(/2 errors, 1 unhandled failure, 0 with a source that is not known\n$/),
    stderr: '',
  });
});

it('--project takes the place of "projects", and an entry that matches nothing is pointed out', () => {
  const folder = configured({ projects: ['gone.json'], libraries: { '@acme/api': { 'Client.sned': {} } } });
  expect(cli(folder, 'check', '--project', 'tsconfig.json')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /rxjs-combine.json:1:\d+: @acme\/api has no Client.sned.*mean Client.send\?\n$/,
    ),
  });
});

it.each([
  ['check', { rule: {} }, 'rxjs-combine.json:1:2: There is no key "rule". Did you mean "rules"?'],
  ['migrate', { rule: {} }, 'rxjs-combine.json:1:2: There is no key "rule". Did you mean "rules"?'],
  [
    'check',
    { projects: ['gone.json'] },
    'rxjs-combine.json:1:14: There is no gone.json. Correct "projects".',
  ],
  [
    'check',
    { ignore: ['**'] },
    '"ignore" in rxjs-combine.json leaves no file to check. Narrow its patterns.',
  ],
])('%s refuses the configuration %j with status 2', (command, settings, message) => {
  expect(cli(configured(settings), command)).toEqual({
    status: 2,
    stdout: '',
    stderr: `rxjs-combine: ${message}\n`,
  });
});
