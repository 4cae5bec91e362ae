// Reading rxjs-combine.json, and the schema that describes it to editors.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import Ajv from 'ajv';
import { findConfiguration } from '../../check/configuration/configuration';
import { ignoredFileTest } from '../../check/configuration/ignoredFiles';
import { CHECK_RULES, RULES } from '../../check/rules/table';
import { project } from '../support/command';
import { SAVED_FORMS } from './savedForms';

const SAMPLE = readFileSync('tools/spec/cli/fixtures/rxjs-combine.json', 'utf8');
const SCHEMA = JSON.parse(readFileSync('schema.json', 'utf8'));
const fitsSchema = new Ajv().compile(SCHEMA);

const folderWith = (text) => project({ 'rxjs-combine.json': text, 'src/deep/a.ts': '' }, {});
const entry = (value, name = 'send') => ({ libraries: { api: { [name]: value } } });

it.each([['nothing special', (text) => text], ...SAVED_FORMS])(
  'the sample is read from a folder below it, when saved with %s',
  (_, save) => {
    const folder = folderWith(save(SAMPLE));
    expect(findConfiguration(`${folder}/src/deep`)).toMatchObject({
      folder,
      projects: [{ path: `${folder}/apps/web/tsconfig.app.json` }],
      ignore: ['src/generated/**'],
      rules: { 'no-unhandled-failure': 'off', 'no-stuck-flag': 'error' },
      libraries: [
        { module: '@acme/api', name: 'Client.send', fails: 'AcmeError' },
        { module: '@acme/api', name: 'Client.events', longLived: true },
        { module: '@acme/api', name: 'logErrors', operator: 'passes' },
        { module: '@acme/api', name: 'orDefault', operator: 'handles' },
      ],
    });
  },
);

it.each([
  {},
  JSON.parse(SAMPLE),
  { $schema: './node_modules/rxjs-combine/schema.json', projects: [], ignore: [], rules: {}, libraries: {} },
  { rules: { 'no-fatal-failure': 'warn', 'no-lost-failure': 'off', 'no-cached-failure': 'error' } },
  entry({}),
  entry({ fails: 'E', longLived: false }, 'api.users.list$'),
  entry({ fails: 'E', operator: 'passes' }),
  { libraries: { 'rxjs-etc/operators': {} } },
])('the reader and the schema both accept %j', (value) => {
  expect(findConfiguration(folderWith(JSON.stringify(value)))).toBeDefined();
  expect(fitsSchema(value)).toBe(true);
});

it.each([
  [[], '1:1: The file must be an object, not a list.'],
  [{ ignores: [] }, '1:2: There is no key "ignores". Did you mean "ignore"?'],
  [{ colour: 1 }, 'There is no key "colour". Use "$schema", "projects", "ignore", "rules" or "libraries".'],
  [{ constructor: 1 }, 'There is no key "constructor".'],
  [{ $schema: 1 }, '"$schema" must be a string, not 1.'],
  [{ projects: 'tsconfig.json' }, '1:13: "projects" must be a list, not "tsconfig.json".'],
  [{ ignore: [null] }, 'Each item of "ignore" must be a string, not null.'],
  [{ ignore: [''] }, 'Each item of "ignore" must not be empty.'],
  [{ rules: { 'no-fatal-failures': 'off' } }, 'Did you mean "no-fatal-failure"?'],
  [{ rules: { 'rxjs-combine/no-lost-failure': 'off' } }, 'Did you mean "no-lost-failure"?'],
  [{ rules: { 'no-misused-source': 'off' } }, 'Set it in your ESLint config.'],
  [{ rules: { 'no-fatal-failure': 'warning' } }, 'not "warning". Did you mean "warn"?'],
  [{ rules: { 'no-fatal-failure': 2 } }, '"no-fatal-failure" must be "error", "warn" or "off", not 2.'],
  [{ libraries: { './api': {} } }, 'must be the name of a package'],
  [{ libraries: { 'rxjs/ajax': {} } }, 'is built in'],
  [entry({}, 'Client.*'), 'must be one name'],
  [entry({}, 'send()'), 'must be one name'],
  [entry('passes'), '"send" must be an object, not "passes".'],
  [entry({ longlived: true }), 'Did you mean "longLived"?'],
  [entry({ longLived: 'true' }), 'must be true or false, not "true".'],
  [entry({ fails: true }), '"fails" must be a string, not true.'],
  [entry({ operator: 'handle' }), 'Did you mean "handles"?'],
  [entry({ operator: 'passes', longLived: true }), 'An operator cannot have "longLived".'],
])('the reader and the schema both refuse %j', (value, message) => {
  expect(() => findConfiguration(folderWith(JSON.stringify(value)))).toThrow(message);
  expect(fitsSchema(value)).toBe(false);
});

it.each([
  ['', '1:1: The file is empty.'],
  ['\uFEFF{\r\n  "ignore": []\r\n  "rules": {}\r\n}', '3:3: A comma is missing before this.'],
  ['{ "ignore": [', '1:14: A closing ] is missing here.'],
  ["{ 'ignore': [] }", '1:3: This is not JSON. Names and strings need double quotes.'],
  ['{ "ignore": ["src\\generated"] }', '1:14: This string has a backslash'],
  ['{} {}', '1:4: There is more text'],
  ['{\n"rules": {},\n"rules": {}\n}', '3:1: "rules" is given twice.'],
  ['{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}', '2:1: A merge conflict starts here.'],
])('the text %j is refused with its place and cause', (text, message) => {
  expect(() => findConfiguration(folderWith(text))).toThrow(`rxjs-combine.json:${message}`);
});

it("the search goes on above a path that is a file, as ESLint's names for embedded code have", () => {
  const folder = folderWith('{}');
  expect(findConfiguration(`${folder}/src/deep/a.ts`)).toMatchObject({ folder });
});

it('a configuration that cannot be read is not passed over', () => {
  const folder = folderWith('{}');
  mkdirSync(`${folder}/src/rxjs-combine.json`);
  symlinkSync('gone.json', `${folder}/src/deep/rxjs-combine.json`);
  expect(() => findConfiguration(`${folder}/src`)).toThrow('cannot be read (EISDIR)');
  expect(() => findConfiguration(`${folder}/src/deep`)).toThrow('cannot be read (ENOENT)');
});

it.each([
  [['src/generated/**'], 'gen api'],
  [['./src/generated/'], 'gen api'],
  [['src\\generated'], 'gen api'],
  [['src/*.ts'], 'page'],
  [['**/*.api.ts'], 'api'],
  [['src/generated', '!**/*.api.ts'], 'gen'],
  [['!src/page.ts'], ''],
  [['generated'], ''],
])('the patterns %j ignore the files "%s"', (ignore, expected) => {
  const files = { page: 'src/page.ts', gen: 'src/generated/a.ts', api: 'src/generated/.v2/b.api.ts' };
  const folder = folderWith(JSON.stringify({ ignore }));
  const isIgnored = ignoredFileTest(findConfiguration(folder));
  expect(
    Object.keys(files)
      .filter((name) => isIgnored(`${folder}/${files[name]}`))
      .join(' '),
  ).toBe(expected);
});

it.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])(
  'a pattern whose accents are in the form %s ignores a folder whose accents are in %s',
  (ofPattern, ofFolder) => {
    const folder = folderWith(JSON.stringify({ ignore: ['menü'.normalize(ofPattern)] }));
    expect(ignoredFileTest(findConfiguration(folder))(`${folder}/${'menü'.normalize(ofFolder)}/a.ts`)).toBe(
      true,
    );
  },
);

it('the schema has the rules of the table, as `npx tsx scripts/schema.mjs` writes them', () => {
  expect(Object.entries(SCHEMA.properties.rules.properties)).toEqual(
    CHECK_RULES.map((name) => [
      name,
      { description: `${RULES[name].finds}.`, $ref: '#/definitions/severity' },
    ]),
  );
});

it("the manual's example is valid, and the schema that it names is in the package", () => {
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/configuration.md', 'utf8'));
  expect(findConfiguration(folderWith(example))).toBeDefined();
  expect(fitsSchema(JSON.parse(example))).toBe(true);
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(files).toContain(JSON.parse(example).$schema.replace('./node_modules/rxjs-combine/', ''));
});
