// The baseline, through the built command.
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cli, project } from '../support/command';
import { smallConfig } from './acme';

const NAME = 'rxjs-combine-baseline.json';
const SAMPLE = readFileSync(`tools/spec/cli/fixtures/${NAME}`, 'utf8');
const PAGE = readFileSync('tools/spec/cli/fixtures/page.ts.txt', 'utf8');
const APP = { 'tsconfig.json': smallConfig(), 'src/page.ts': PAGE };
const NEW_ERROR = "interval(1).pipe(switchMap(() => ajax('/new'))).subscribe();\n";
const FIXED = PAGE.replace("ajax('/status')", 'timer(1)');

const stored = (folder) => readFileSync(`${folder}/${NAME}`, 'utf8');
const entriesIn = (folder) => JSON.parse(stored(folder)).errors.map((entry) => `${entry.file} ${entry.in}`);

it('--update-baseline writes the sample beside the tsconfig, from any folder and with any line endings', () => {
  const folder = project({ ...APP, 'src/page.ts': `\uFEFF${PAGE.replaceAll('\n', '\r\n')}` });
  expect(cli(`${folder}/src`, 'check', '--update-baseline')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`../${NAME} now has 3 errors: 3 added, 0 removed.`),
  });
  expect([stored(folder), existsSync(`${folder}/src/${NAME}`)]).toEqual([SAMPLE, false]);
});

it("the sample's errors are counted, and neither listed nor fatal", () => {
  expect(cli(`${project({ ...APP, [NAME]: SAMPLE })}/src`, 'check')).toEqual({
    status: 0,
    stdout:
      '3 streams: 0 errors, 3 in the baseline, 0 unhandled failures, 0 with a source that is not known\n',
    stderr: '',
  });
});

it('a new error fails the run, and --prune-baseline removes a fixed one without adding it', () => {
  const folder = project({ ...APP, 'src/page.ts': FIXED, [NAME]: SAMPLE });
  expect(cli(folder, 'check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`1 entry in ${NAME} no longer occurs. Remove it with --prune-baseline.`),
  });
  appendFileSync(`${folder}/src/page.ts`, NEW_ERROR);
  const { status, stdout } = cli(folder, 'check', '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ line: 26 }],
    summary: { errors: 1, baseline: 2, staleBaseline: 1 },
  });
  expect([status, stored(folder)]).toEqual([1, SAMPLE]);
  expect(cli(folder, 'check', '--prune-baseline').status).toBe(1);
  expect(entriesIn(folder)).toEqual(['src/page.ts Page.constructor', 'src/page.ts Page.watch']);
});

it("a run on some paths or projects leaves the others' entries alone, and a deleted file loses its entries", () => {
  const errors = ['other/page.ts', 'src/gone.ts', 'src/page.ts', 'src/second.ts'].map((file) => ({
    ...JSON.parse(SAMPLE).errors[0],
    file,
    in: 'fixed',
  }));
  const folder = project({
    'tsconfig.json': smallConfig({ include: ['src'] }),
    'other/page.ts': '',
    'src/page.ts': `${PAGE.split('export')[0]}export const added = ${NEW_ERROR}`,
    'src/second.ts': '',
    [NAME]: JSON.stringify({ version: 1, errors }),
  });
  expect(cli(folder, 'check', 'src/page.ts', '--update-baseline').status).toBe(0);
  expect(entriesIn(folder)).toEqual([
    'other/page.ts fixed',
    'src/gone.ts fixed',
    'src/page.ts added',
    'src/second.ts fixed',
  ]);
  expect(cli(folder, 'check', '--prune-baseline').status).toBe(0);
  expect(entriesIn(folder)).toEqual(['other/page.ts fixed', 'src/page.ts added']);
});

it.each([[[]], [['--update-baseline']], [['--prune-baseline']]])(
  'a broken baseline gives status 2 and is left as it is, with the options %j',
  (options) => {
    const broken = SAMPLE.replace('1,', '1');
    const folder = project({ ...APP, [NAME]: broken });
    expect(cli(folder, 'check', ...options)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(`${NAME}:3:3: A comma is missing`),
    });
    expect(stored(folder)).toBe(broken);
  },
);

it('a project that was not read whole neither passes on its baseline nor rewrites it', () => {
  const folder = project({ ...APP, 'src/broken.ts': 'const a = `', [NAME]: SAMPLE });
  const refusal = { status: 2, stderr: expect.stringContaining('src/broken.ts:1 has a syntax error') };
  expect(cli(folder, 'check')).toMatchObject(refusal);
  writeFileSync(`${folder}/src/page.ts`, FIXED + NEW_ERROR);
  expect(cli(folder, 'check', '--update-baseline')).toMatchObject(refusal);
  expect(stored(folder)).toBe(SAMPLE);
  rmSync(`${folder}/${NAME}`);
  expect(cli(folder, 'check', '--prune-baseline').stderr).toContain('Create one with --update-baseline.');
});
