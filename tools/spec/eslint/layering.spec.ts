// The repository's own ESLint config, run on imports that break the layout in docs/architecture.md.
import { execFileSync } from 'node:child_process';

const CYCLE = 'import-x/no-cycle';
const LAYER = 'import-x/no-restricted-paths';

/** What is wrong, the file whose text is replaced, that text, and the rule that must refuse it. */
const refused = [
  ['a cycle of values', 'tools/project/collections.ts', "export { fileIndexOf } from './fileIndex';", CYCLE],
  [
    'a cycle of types',
    'tools/analysis/domain/streams.ts',
    "import type { ValueSet } from './values'; export type Values = ValueSet;",
    CYCLE,
  ],
  ['an import from a layer above', 'tools/project/new.ts', "export * from '../edits/textEdit';", LAYER],
  [
    'an import from a higher part of the analysis',
    'tools/analysis/streams/new.ts',
    "export * from '../javascript/calls';",
    LAYER,
  ],
  ['an import between check and migrate', 'tools/check/new.ts', "export * from '../migrate/draft';", LAYER],
  [
    "an import past the analysis's index",
    'tools/check/new.ts',
    "export * from '../analysis/domain/values';",
    LAYER,
  ],
  [
    'an import of the run time by the tools',
    'tools/cli/new.ts',
    "export * from '../../lib/core/defect';",
    LAYER,
  ],
];
const allowed = ['', 'tools/check/new.ts', "export * from '../analysis';"];

let rulesByCase: string[][];

// ESLint loads its config with `import()`, which Jest does not support, so it runs in a process of its own.
beforeAll(() => {
  const script = `
    import { ESLint } from 'eslint';
    const eslint = new ESLint();
    const rules = [];
    for (const [, file, text] of ${JSON.stringify([...refused, allowed])}) {
      const [{ messages }] = await eslint.lintText(text, { filePath: file });
      rules.push(messages.map(({ ruleId }) => ruleId));
    }
    console.log(JSON.stringify(rules));`;
  rulesByCase = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
  );
});

it.each(refused.map(([what, , , rule], index) => [what, rule, index] as const))(
  'the linter refuses %s',
  (_, rule, index) => {
    expect(rulesByCase[index]).toEqual([rule]);
  },
);

it('the linter accepts an import of the analysis through its index', () => {
  expect(rulesByCase.at(-1)).toEqual([]);
});
