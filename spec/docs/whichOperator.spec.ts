import { readFileSync } from 'node:fs';
import * as rxjs from 'rxjs';
import { check } from '../support/compile';

/** The cells of every row of the page's tables, without the headers. */
const rows = readFileSync('docs/which-operator.md', 'utf8')
  .split('\n')
  .filter((line) => /^\| (?!I want to|-)/.test(line))
  .map((line) => line.split('|').map((cell) => cell.trim()));

const names = rows.flatMap(([, , use, entry]) =>
  use.split(', ').map((link) => {
    const [, name, page, anchor] = /^\[`(\w+)`\]\(reference\/(\w+)\.md#(\w+)\)$/.exec(link);
    return { name, page, anchor, entry: entry.replaceAll('`', '') };
  }),
);

const compileImportsOf = (imports: { name: string; entry: string }[]) =>
  check(
    'typescript-6',
    imports.map(({ name, entry }, i) => `import { ${name} as name${i} } from '${entry}';`).join('\n'),
    { module: 'Preserve' },
  );

it('gives each name an entry point that exports it', () => {
  expect(names.length).toBeGreaterThan(40);
  expect(compileImportsOf(names)).toEqual({ status: 0, stdout: '' });
});

it('would notice a name that its entry point lacks', () => {
  expect(compileImportsOf([{ name: 'switchMap', entry: 'rxjs-combine' }]).stdout).toContain(
    "no exported member 'switchMap'",
  );
});

it("links each name to its own heading, and a name that RxJS has too to the function of the row's entry point", () => {
  expect(names.filter(({ name, anchor }) => anchor !== name.toLowerCase())).toEqual([]);
  const namesakes = names.filter(({ name }) => name in rxjs);
  expect(
    namesakes.filter(({ page, entry }) => (page === 'rxjs') !== (entry === 'rxjs-combine/rxjs')),
  ).toEqual([]);
});
