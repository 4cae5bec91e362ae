// What GitHub's code scanning needs of the SARIF format. formats.spec.ts checks it against the schema.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { parse } from 'yaml';
import { fingerprinter } from '../../cli/reporters/fingerprints';
import type { Place } from '../../project/places';
import { CLI, cli, installed, project } from '../support/command';
import { smallConfig } from './acme';

const ERROR = 'interval(1).pipe(switchMap(() => throwError(() => new RangeError()))).subscribe();\n';
const PAGE = `import { interval, switchMap, throwError } from 'rxjs';\n${ERROR}`;
const APP = { 'tsconfig.json': smallConfig(), 'page.ts': PAGE };

const runOf = (folder: string, ...args: string[]) =>
  JSON.parse(cli(folder, 'check', '--format', 'sarif', ...args).stdout).runs[0];
const urisOf = ({ results }) =>
  results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);

function spawned(cwd: string, args: string[], env = {}) {
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, ...env } });
}

it('each rule has a full description, and its page as help', () => {
  const { rules } = runOf(project(APP)).tool.driver;
  expect(rules).toHaveLength(5);
  for (const { id, fullDescription, help } of rules) {
    expect(fullDescription.text).toMatch(/^This rule [^\n[]{50,1000}\.$/);
    expect(help).toEqual({
      markdown: readFileSync(`docs/rules/${id}.md`, 'utf8'),
      text: expect.stringContaining('Wrong code'),
    });
  }
});

it('a rule is still described if the manual has been deleted from the package', () => {
  const { stdout } = spawned(project(APP), [`${installed()}/dist/cli.cjs`, 'check', '--format', 'sarif']);
  const [{ fullDescription, help }] = JSON.parse(stdout).runs[0].tool.driver.rules;
  expect([fullDescription.text, help.text]).toEqual(Array(2).fill(expect.stringContaining('long-lived')));
});

it('the regions of the trace cover the names that they are about', () => {
  const [{ codeFlows }] = runOf(project(APP)).results;
  const covered = codeFlows[0].threadFlows[0].locations.map(({ location }) => {
    const { startLine, startColumn, endLine, endColumn } = location.physicalLocation.region;
    expect([startLine, endLine]).toEqual([2, 2]);
    return ERROR.slice(startColumn - 1, endColumn - 1);
  });
  expect(covered).toEqual(['interval', 'throwError', 'switchMap']);
});

describe('fingerprints', () => {
  const fingerprintsOf = (page: string) =>
    runOf(project({ ...APP, 'page.ts': page })).results.map(({ partialFingerprints }) => partialFingerprints);

  it('differ between copies of an error, and survive new lines, indentation and Windows line endings', () => {
    const page = PAGE + ERROR.repeat(3);
    const before = fingerprintsOf(page);
    expect(new Set(before.map(({ primaryLocationLineHash }) => primaryLocationLineHash)).size).toBe(4);
    expect(fingerprintsOf(`// New\n\n${page.replace(/^i/gm, ' \ti')}`.replaceAll('\n', '\r\n'))).toEqual(
      before,
    );
  });

  it("are those that GitHub's upload action computes", () => {
    // The action's own tests expect these values.
    const file = `${project({ 'a.txt': ' a\nb\n  \t\tc\n d' }, {})}/a.txt`;
    const hashOf = (line: number) =>
      fingerprinter()({ file, line, column: 1 } as Place).primaryLocationLineHash;
    expect([hashOf(1), hashOf(4)]).toEqual(['271789c17abda88f:1', 'a23a3dc5e078b07b:1']);
  });
});

describe('paths start at the root of the Git repository', () => {
  const CHECKOUT = { 'main/web/tsconfig.json': smallConfig(), 'main/web/src/page.ts': PAGE };

  it.each([
    ['a clone', { 'main/.git/HEAD': '' }],
    ['a worktree', { 'main/.git': 'gitdir: elsewhere' }],
  ])('from a folder inside %s, and from above it', (_, git) => {
    const folder = project({ ...CHECKOUT, ...git });
    expect(urisOf(runOf(`${folder}/main/web/src`))).toEqual(['web/src/page.ts']);
    expect(urisOf(runOf(folder, '--project', 'main/web'))).toEqual(['web/src/page.ts']);
  });

  it.each(['sarif', 'github'])('in the format %s, when the checkout has a path of its own', (format) => {
    const folder = project({ ...CHECKOUT, 'main/.git/HEAD': '' });
    const { stdout } = spawned(`${folder}/main/web`, [CLI, 'check', '--format', format], {
      GITHUB_WORKSPACE: folder,
    });
    expect(stdout).toMatch(/("uri": "|file=)web\/src\/page.ts/);
  });

  it('and lead to the target of a symbolic link', () => {
    const folder = project({
      '.git/HEAD': '',
      'tsconfig.json': smallConfig({ files: ['link.ts'] }),
      'page.ts': PAGE,
    });
    symlinkSync('page.ts', `${folder}/link.ts`);
    expect(urisOf(runOf(folder))).toEqual(['page.ts']);
  });
});

it.each([
  ['leaves a file to upload if there are errors', APP, 1, true],
  ['leaves none if the command cannot do its job', { ...APP, 'tsconfig.json': '{' }, 2, false],
])("the manual's step %s", (_, files, status, isThere) => {
  const [, steps] = /## Code scanning.*?```yaml\n(.*?)```/s.exec(readFileSync('docs/ci.md', 'utf8'));
  const [check, upload] = parse(steps);
  const cwd = project(files);
  const script = check.run.replace('npx --no rxjs-combine', () => `'${process.execPath}' '${CLI}'`);
  expect(spawnSync('bash', ['-e', '-c', script], { cwd }).status).toBe(status);
  expect(existsSync(`${cwd}/${upload.with.sarif_file}`)).toBe(isThere);
  expect(upload.if).toContain(`hashFiles('${upload.with.sarif_file}') != ''`);
});
