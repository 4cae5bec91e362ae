// The output formats of the built command.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv';
import { CLI, cli, installed, project } from '../support/command';
import { smallConfig } from './acme';

const jsonAt = (path: string) => JSON.parse(readFileSync(`node_modules/${path}`, 'utf8'));

// The names have a terminal escape, a line break, a change of direction, and what means something to GitHub or SARIF.
const FILE = 'a\x1b[2J\n::b, 100% é#.ts';
const PAGE = `import { interval, switchMap } from 'rxjs';
import { ajax } from 'rxjs/ajax';
declare const streams: any;
const failing = { 'x\x9b\u202e[a](1){0}%0A': ajax };
interval(1).pipe(switchMap(() => failing['x\x9b\u202e[a](1){0}%0A']('/'))).subscribe();
ajax('/').subscribe();
streams['\x1b[0m'].pipe(switchMap(() => [])).subscribe();
`;
const workspace = project({
  'web/tsconfig.json': smallConfig(),
  [`web/${FILE}`]: PAGE,
  'web/\x1b.ts': "import { gone } from './gone';",
});

function check(args: string[], GITHUB_WORKSPACE = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'check', ...args], {
    cwd: `${workspace}/web`,
    encoding: 'utf8',
    env: { ...process.env, GITHUB_WORKSPACE },
  });
  expect(status).toBe(1);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(stderr).toContain('does not resolve from \\u001b.ts');
  return stdout;
}

it('the text format shows control characters as escapes', () => {
  const output = check(['--all']);
  expect(output).toMatch(/^a\\u001b\[2J\\u000a::b, 100% é#.ts:5:18 +error/);
  expect(output).toContain("from failing['x\\u009b\\u202e[a](1){0}%0A']");
});

it('the JSON format gives the names back exactly', () => {
  const [{ file, trace }] = JSON.parse(check(['--format', 'json'])).findings;
  expect([file, trace[1].note]).toEqual([FILE, expect.stringContaining('x\x9b\u202e[a]')]);
});

it('the GitHub format has one escaped line for each finding, with paths from the root of the checkout', () => {
  const lines = check(['--format', 'github', '--all'], workspace).split('\n');
  const file = 'file=web/a\\u001b[2J%0A%3A%3Ab%2C 100%25 é#.ts';
  expect(lines.map((line) => line.split('%0Alives')[0].split('%0Afails')[0])).toEqual([
    `::error ${file},line=5,col=18,title=no-fatal-failure::One failure ends this stream for good`,
    `::warning ${file},line=6,col=11,title=no-unhandled-failure::A failure reaches subscribe, and nothing handles it`,
    expect.stringMatching(/^\d streams: 1 error, 1 unhandled failure, /),
    '',
  ]);
  expect(lines[0]).toMatch(/\{0\}%250A.*%0AHandle it inside the switchMap/);
});

it("the SARIF format fits its schema, and has the trace, the rule's page and the notes", () => {
  const log = JSON.parse(check(['--format', 'sarif']));
  const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
  ajv.addMetaSchema(jsonAt('ajv/lib/refs/json-schema-draft-04.json'));
  ajv.validate(jsonAt('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), log);
  expect(ajv.errors).toBeNull();

  const [{ tool, results, originalUriBaseIds, invocations }] = log.runs;
  expect(results).toMatchObject([{ ruleId: 'no-fatal-failure', level: 'error' }]);
  const [{ ruleIndex, locations, codeFlows }] = results;
  const { artifactLocation, region } = locations[0].physicalLocation;
  const url = new URL(artifactLocation.uri, originalUriBaseIds[artifactLocation.uriBaseId].uri);
  expect([readFileSync(fileURLToPath(url.href), 'utf8'), region]).toEqual([
    PAGE,
    { startLine: 5, startColumn: 18, endLine: 5, endColumn: 27 },
  ]);
  expect(codeFlows[0].threadFlows[0].locations.map(({ location }) => location.message.text)).toEqual([
    'lives on interval',
    expect.stringContaining('\\[a\\](1){{0}}'),
    'One failure ends this stream for good',
  ]);
  expect(tool.driver.rules[ruleIndex].helpUri).toMatch(/\/docs\/rules\/no-fatal-failure.md$/);
  expect(tool.driver.rules.filter(({ helpUri }) => !existsSync(fileURLToPath(helpUri)))).toEqual([]);
  expect(invocations[0].toolExecutionNotifications).toMatchObject([
    { message: { text: expect.stringContaining('./gone') } },
  ]);
});

it("migrate's summary and notes show control characters as escapes", () => {
  const files = {
    'tsconfig.json': smallConfig(),
    '\x1b[2J.ts':
      "import { gone } from './gone'; import { map, of } from 'rxjs'; of(1).pipe(map(() => { throw 1; })).subscribe();",
  };
  const packages = { rxjs: 'rxjs', typescript: 'typescript', 'rxjs-combine': installed() };
  const { stdout } = cli(project(files, packages), 'migrate');
  expect(stdout).toMatch(/ \\u001b\[2J.ts:\d.*Note: .*\\u001b\[2J.ts/s);
  expect(stdout).not.toContain('\x1b');
});
