// docs.spec.ts compiles and runs the code on the rules' pages. This spec lints it.
import { readdirSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { inScratch } from '../../../spec/support/scratch';

const rules = Object.keys(plugin.rules);
const pageOf = (rule: string) => readFileSync(`docs/rules/${rule}.md`, 'utf8');

function blocksUnder(heading: string, rule: string) {
  const section = pageOf(rule)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`));
  return [...(section ?? '').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code);
}

/** A `// Reported:` comment stands under the line that it is about. */
const statedReports = (code: string) =>
  code.split('\n').flatMap((text, index) => {
    const rule = /^\s*\/\/ Reported: (.*)/.exec(text)?.[1];
    return rule ? [{ line: index, ruleId: `rxjs-combine/${rule}` }] : [];
  });

/** What the recommended rules and the page's own rule report on each block. All blocks share one program. */
const reports = new Map<string, object[]>();

beforeAll(() => {
  const blocks = rules.flatMap((rule) =>
    [...blocksUnder('Wrong code', rule), ...blocksUnder('Right code', rule)].map((code, index) => ({
      rule,
      code,
      name: `${rule}-${index}.ts`,
    })),
  );
  inScratch(Object.fromEntries(blocks.map(({ name, code }) => [name, code])), (folder) => {
    const program = ts.createProgram(
      blocks.map(({ name }) => `${folder}/${name}`),
      { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16, types: [] },
    );
    const typed = { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { programs: [program] } } };
    for (const { rule, code, name } of blocks) {
      const own: Linter.Config = { rules: { [`rxjs-combine/${rule}`]: 'error' } };
      const messages = new Linter().verify(
        code,
        [typed, plugin.configs.recommended, own],
        `${folder}/${name}`,
      );
      reports.set(
        code,
        messages.map(({ line, ruleId }) => ({ line, ruleId })),
      );
    }
  });
});

it('there is one page for each rule, and the page on ESLint links to it', () => {
  expect(readdirSync('docs/rules').sort()).toEqual(rules.map((rule) => `${rule}.md`).sort());
  const overview = readFileSync('docs/eslint.md', 'utf8');
  expect(rules.filter((rule) => !overview.includes(`(rules/${rule}.md)`))).toEqual([]);
});

describe.each(rules)('the page of %s', (rule) => {
  it('shows wrong code, which the rule reports on the lines that the page marks', () => {
    const blocks = blocksUnder('Wrong code', rule);
    expect(blocks).not.toEqual([]);
    for (const code of blocks) {
      expect(code).toContain(`// Reported: ${rule}\n`);
      expect(reports.get(code)).toEqual(statedReports(code));
    }
  });

  it('shows right code, on which nothing is reported', () => {
    const blocks = blocksUnder('Right code', rule);
    expect(blocks).not.toEqual([]);
    for (const code of blocks) expect(reports.get(code)).toEqual([]);
  });

  it('says when not to use the rule', () => expect(pageOf(rule)).toContain('\n## When not to use it\n'));
});
