// The baseline's format, and which changes to the code leave an error the same error.
import { readFileSync } from 'node:fs';
import { printBaseline, readBaseline } from '../../check/baseline/baselineFile';
import { compareWithBaseline } from '../../check/baseline/compare';
import { project } from '../support/command';
import { SAVED_FORMS } from './savedForms';

const SAMPLE = readFileSync('tools/spec/cli/fixtures/rxjs-combine-baseline.json', 'utf8');
const read = (text) => readBaseline(`${project({ 'baseline.json': text }, {})}/baseline.json`);

it.each(SAVED_FORMS)('the sample is read when saved with %s', (_, save) => {
  const entries = read(save(SAMPLE)).entries.map((entry) => ({ ...entry, comments: [] }));
  expect(printBaseline({ comments: [], entries: entries.reverse() })).toBe(SAMPLE);
});

it('comments stay with their entries when the file is written again', () => {
  const entry = (file) => `{ "file": "${file}", "rule": "r", "in": "", "code": "c", "hash": "h" }`;
  const text = `// top\r\n{ "version": 1, "errors": [\r\n${entry('src\\\\c')}, // on c\r\n/* on a */\r\n${entry('a')},\r\n// on b\r\n${entry('b')}\r\n] }`;
  const { comments, entries } = read(text);
  const printed = printBaseline({ comments, entries: entries.filter(({ file }) => file !== 'b') });
  expect(printed.match(/\/[/*].*|"file.*/g)).toEqual([
    '// top',
    '/* on a */',
    '"file": "a",',
    '// on c',
    '"file": "src/c",',
  ]);
  expect(printBaseline(read(printed))).toBe(printed);
});

it.each([
  ['', '1:1: The file is empty.'],
  ['{ "errors": [] }', '1:1: "version" is missing'],
  ['{ "version": 2, "findings": {} }', '1:14: This release reads version 1, not 2.'],
  ['{ "version": "1", "errors": [] }', '1:14: "version" must be the number 1.'],
  ['{ "version": 1 }', '1:1: "errors" is missing.'],
  ['{ "version": 1, "errors": {} }', '1:27: "errors" must be a list, not an object.'],
  [SAMPLE.replace(/ *"rule".*\n/, ''), '4:5: This entry has no "rule".'],
  [SAMPLE.replace('"file"', '"fil"'), '5:7: There is no key "fil". Did you mean "file"?'],
  [SAMPLE.replace('    {', '<<<<<<< HEAD\n    {'), '4:1: A merge conflict starts here.'],
  [SAMPLE.slice(0, SAMPLE.indexOf('page.ts')), '5:15: This string is not closed.'],
])('broken text %# is refused with its place and cause', (text, message) => {
  expect(() => read(text)).toThrow(`baseline.json:${message}`);
});

/** Takes each flattening operator as an error. Returns the lines of those in `after` that `before` does not excuse. */
function newErrors(before: string, after: string) {
  const compare = (text: string, entries) => {
    const folder = project({ 'a.ts': text }, {});
    const errors = [...text.replace('\uFEFF', '').matchAll(/(switch|merge)Map/g)].map(
      ({ 0: name, index }) => ({
        rule: 'no-fatal-failure',
        place: {
          file: `${folder}/a.ts`,
          start: index,
          end: index + name.length,
          line: text.slice(0, index).split('\n').length,
        },
      }),
    );
    return compareWithBaseline(errors as never, entries, folder).added;
  };
  return [...compare(after, [...compare(before, []).values()]).keys()].map(({ place }) => place.line);
}

const ERROR = "this.a$.pipe(switchMap((id) => this.http.put('/a', { id: 1.0 }, `x\n`))).subscribe();";
const inMethod = (body: string, name = 'load') => `class Page { ${name}() {\n${body}\n} }`;
const edited = (from: string, to: string) => inMethod(ERROR.replace(from, to));

it.each([
  ['lines are added around it', `\n\nimport 'a';\n${inMethod(`log();\n${ERROR}\nlog();`)}`],
  [
    'the file gets Windows line endings and a byte-order mark',
    `\uFEFF${inMethod(ERROR).replaceAll('\n', '\r\n')}`,
  ],
  [
    'it is reformatted',
    inMethod(
      'this.a$\n.pipe(\n// Save\nswitchMap(id =>\n(this.http\n.put("/a", { "id": 1, }, `x\n`,)),\n),\n)\n.subscribe()',
    ),
  ],
  ['steps are added to its pipe', edited('pipe(', 'pipe(debounceTime(1), tap(log)).pipe(')],
  ['a pipe is added to its request', edited('`))', '`).pipe(map(f)))')],
  [
    'statements are added to its callback',
    edited('=> ', '=> { if (!id) return EMPTY; log(id); return ').replace('`)', '`); }'),
  ],
  ['a property is added to its request', edited('{ id', '{ more: 2, id')],
  ['types are added', edited('(id) => this.http.put', '(id: Id) => (this.http as Http)!.put<User>')],
])('an error stays the same when %s', (_, after) => expect(newErrors(inMethod(ERROR), after)).toEqual([]));

it.each([
  ['a copy of it is added to the same method', inMethod(`${ERROR}\n${ERROR}`), 4],
  ['a similar one is added above it', inMethod(`${ERROR.replace('1.0', '2')}\n${ERROR}`), 2],
  ['it gives way to one on another stream', edited('a$', 'b$'), 2],
  ['it gives way to one with another request', edited('/a', '/b'), 2],
  ['it gives way to one with another operator', edited('switchMap', 'mergeMap'), 2],
  ['it gives way to one in another method', inMethod(ERROR, 'save'), 2],
])('there is a new error when %s', (_, after, line) =>
  expect(newErrors(inMethod(ERROR), after)).toEqual([line]),
);

it('an error stays the same when its accents are spelt as two characters', () => {
  const page = edited('/a', '/menü');
  expect(newErrors(page, page.normalize('NFD'))).toEqual([]);
  expect(newErrors(page.normalize('NFD'), page)).toEqual([]);
});

it("the manual's example is an entry of the sample", () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/ci.md', 'utf8'));
  expect(JSON.parse(SAMPLE).errors).toContainEqual(JSON.parse(example));
});
