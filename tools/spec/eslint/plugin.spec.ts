import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { inScratch } from '../../../spec/support/scratch';
import { project } from './tester';

const names = Object.keys(plugin.rules);
const parserOptions = {
  project: './tsconfig.json',
  tsconfigRootDir: project,
  disallowAutomaticSingleRunInference: true,
};
const typed = { files: ['**/*.ts'], languageOptions: { parser, parserOptions } };
const lint = (code, ...configs) => new Linter().verify(code, configs, `${project}/file.ts`);

it('has all rules in adopt, and all but the first in recommended', () => {
  const rulesOf = (config) =>
    Object.keys(plugin.configs[config].rules).map((id) => id.replace('rxjs-combine/', ''));
  expect([names.length, rulesOf('adopt'), rulesOf('recommended')]).toEqual([9, names, names.slice(1)]);
});

it.each(names)('%s says how to turn on type information', (name) => {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser },
    plugins: { ours: plugin },
    rules: { [`ours/${name}`]: 2 },
  };
  expect(() => lint('', config)).toThrow(`rxjs-combine/${name} needs type information`);
  expect(() => lint('', config)).toThrow('projectService: true');
});

it('leaves JavaScript files alone', () => {
  expect(new Linter().verify('export {};', [plugin.configs.adopt], 'eslint.config.mjs')).toEqual([]);
});

it('states its version', () => {
  expect(plugin.meta.version).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it('keeps the severities of the released configs', () => {
  const recommended = {
    'rxjs-combine/no-unhandled-failure': 'error',
    'rxjs-combine/no-lost-failure': 'error',
    'rxjs-combine/no-throw-in-callback': 'error',
    'rxjs-combine/distinct-failure-types': 'error',
    'rxjs-combine/no-misused-source': 'error',
    'rxjs-combine/no-fatal-failure': 'warn',
    'rxjs-combine/no-stuck-flag': 'warn',
    'rxjs-combine/no-cached-failure': 'warn',
  };
  expect(plugin.configs.recommended.rules).toEqual(recommended);
  expect(plugin.configs.adopt.rules).toEqual({
    ...recommended,
    'rxjs-combine/prefer-typed-imports': 'error',
  });
});

describe("each rule links to its page in the installed package's manual", () => {
  const pages = names.map((name) => pathToFileURL(resolve(`docs/rules/${name}.md`)).href);

  it('in the source', () => {
    expect(Object.values(plugin.rules).map(({ meta }) => meta.docs.url)).toEqual(pages);
  });

  it.each([
    ['commonjs', `const plugin = require(${JSON.stringify(resolve('dist/eslint.cjs'))});`],
    ['module', `import plugin from '${pathToFileURL(resolve('dist/eslint.mjs'))}';`],
  ])('in the %s build, from any working folder', (type, load) => {
    const script = `${load} console.log(JSON.stringify(Object.values(plugin.rules).map(({ meta }) => meta.docs.url)));`;
    const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], {
      cwd: '/',
      encoding: 'utf8',
    });
    expect(JSON.parse(output)).toEqual(pages);
  });
});

it('keeps the ignores of a config that extends it', () => {
  const code = "import { of } from 'rxjs'; of(1);";
  const extending = (ignored) =>
    lint(code, typed, ...defineConfig({ ignores: [ignored], extends: [plugin.configs.adopt] }));
  expect(['**/file.ts', '**/other.ts'].map((ignored) => extending(ignored).length)).toEqual([0, 1]);
});

it('moves nothing without strict, and says why', () => {
  const code = "import { of } from 'rxjs'; of(1);";
  const files = {
    'a.ts': code,
    'tsconfig.json': '{ "compilerOptions": { "module": "Node16", "types": [] } }',
  };
  const result = inScratch(files, (tsconfigRootDir) => {
    const loose = {
      ...typed,
      languageOptions: { parser, parserOptions: { ...parserOptions, tsconfigRootDir } },
    };
    return new Linter().verifyAndFix(code, [loose, plugin.configs.adopt], {
      filename: `${tsconfigRootDir}/a.ts`,
    });
  });
  expect(result).toMatchObject({ fixed: false, messages: [{ messageId: 'notStrict' }] });
});

it('lets go of a program once there is a newer one', () => {
  expect(
    execFileSync(process.execPath, ['--expose-gc', 'tools/spec/eslint/heap.cjs'], { encoding: 'utf8' }),
  ).toBe('1 of 8\n');
});

it('changes nothing in a second run', () => {
  const code = `import { catchError, map, Observable, of } from 'rxjs';
    import { take } from 'rxjs/operators';
    let one = of(1);
    one = plain.pipe(take(1), map((n) => n), catchError((e) => [e.status]));`;
  const fix = (text) =>
    new Linter().verifyAndFix(text, [typed, plugin.configs.adopt], { filename: `${project}/file.ts` });
  const first = fix(code);
  expect(first.output).toContain(`import { take, map } from 'rxjs-combine/rxjs'`);
  expect(fix(first.output)).toMatchObject({ fixed: false, messages: first.messages });
});
