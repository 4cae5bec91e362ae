// After an edit, the rules analyse only some of the project's files. They must find what `check` finds in all of them.
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { clearInterpreterCache } from '../../analysis';
import { FindingCollector } from '../../check/findingCollector';
import { cases, filesOf } from '../check/cases';
import { findingsIn, marksIn, projectOf } from '../check/projects';
import { inScratch } from '../../../spec/support/scratch';

/** Lints each of `names` as if it were the first file to be linted in its program. */
function lintedAlone(folder, names) {
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram(fileNames, options);
  const settings = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { ours: plugin },
    rules: { 'ours/no-fatal-failure': 1, 'ours/no-unhandled-failure': [1, { trace: true }] },
  };
  const linter = new Linter({ cwd: folder });
  return names.flatMap((name) => {
    clearInterpreterCache();
    return linter
      .verify(ts.sys.readFile(`${folder}/${name}`), [settings as never], `${folder}/${name}`)
      .map(({ line, ruleId, message }) => `${name}:${line} ${ruleId?.slice(5) ?? message}`);
  });
}

const HEAD = `import { concatMap, interval, Observable, of, repeat, Subject, switchMap, take } from 'rxjs';
import { ajax } from 'rxjs/ajax';\n`;
const withHead = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.ts`, HEAD + text]));

const LIVE = "interval(1).pipe(switchMap(() => ajax('/')))";

/** Each first file is judged by what the files after it do. */
const ACROSS_FILES = withHead({
  limited: `export class Limited { rows?: Observable<unknown>; open() { this.rows = ${LIVE}; } }`,
  limitedRelay: `import { Limited } from './limited'; export function rowsOf(one: Limited) { const { rows } = one; return rows!; }`,
  limitedUser: `import { Limited } from './limited'; import { rowsOf as get } from './limitedRelay'; get(new Limited()).pipe(take(1)).subscribe({ error() {} });`,
  passed: `import { first } from './passedUser'; first(${LIVE});`,
  passedUser: `export function first(source: Observable<unknown>) { source.pipe(take(1)).subscribe({ error() {} }); }`,
  repeated: `import type { Job } from './repeatedUser';
    export class Poll implements Job { run() { return of(1).pipe(concatMap(() => ajax('/'))); } } // fatal`,
  repeatedUser: `export interface Job { run(): Observable<unknown> }
    export const start = (job: Job) => job.run().pipe(repeat()).subscribe({ error() {} });`,
  sent: `export class Sent { private readonly all = new Subject<1>(); get events() { return this.all; }
    listen() { this.all.subscribe(); } } // unhandled`,
  sentUser: `import { Sent } from './sent'; const { events } = new Sent(); events.error(new RangeError());`,
  given: `import { breakIt } from './givenUser'; const subject = new Subject<1>(); breakIt({ subject });
    subject.subscribe(); // unhandled`,
  givenUser: `export function breakIt(holder: { subject: Subject<1> }) { holder.subject.error(new RangeError()); }`,
});

it('finds in each file alone what check finds in the whole project', () => {
  const files = { ...filesOf(cases), ...ACROSS_FILES };
  inScratch(projectOf(files), (folder) => {
    const expected = findingsIn(folder).sort();
    expect(expected).toEqual(marksIn(files).sort());
    expect(lintedAlone(folder, Object.keys(files)).sort()).toEqual(expected);
  });
});

it('analyses only the files that use the streams of the edited one, however many share its names', () => {
  const files = withHead(
    Object.fromEntries(
      Array.from({ length: 120 }).flatMap((_, n) => [
        [`service${n}`, `export class Service { load() { return ${LIVE}; } }`],
        [
          `page${n}`,
          `import { Service } from './service${n}'; new Service().load()${n % 2 ? '.pipe(take(1))' : ''}.subscribe({ error() {} });`,
        ],
      ]),
    ),
  );
  const add = jest.spyOn(FindingCollector.prototype, 'add');
  inScratch(projectOf(files), (folder) => {
    expect(lintedAlone(folder, ['service0.ts', 'service1.ts'])).toEqual(['service0.ts:3 no-fatal-failure']);
    expect(
      add.mock.calls.map(([, traced]) => traced.map(({ fileName }) => fileName.slice(folder.length + 1))),
    ).toEqual([0, 1].map((n) => [`service${n}.ts`, `page${n}.ts`]));
  });
  add.mockRestore();
});
