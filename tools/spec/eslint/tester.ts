import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import ts from 'typescript';
import plugin from 'rxjs-combine/eslint';
import { inScratch } from '../../../spec/support/scratch';

export const project = resolve('tools/spec/eslint/project');

const tester = new RuleTester({
  languageOptions: {
    parserOptions: {
      project: './tsconfig.json',
      tsconfigRootDir: project,
      disallowAutomaticSingleRunInference: true,
    },
  },
});

/** The compile errors of each program, as files of the test project. */
function compileErrors(programs: string[]) {
  const shared = ['barrel.ts', 'globals.d.ts'].map((name) => [
    name,
    readFileSync(`${project}/${name}`, 'utf8'),
  ]);
  const files = Object.fromEntries([
    ...shared,
    ...programs.map((code, i) => [`case${i}.ts`, `${code}\nexport {};`]),
  ]);
  return inScratch(files, (folder) => {
    const { config } = ts.readConfigFile(`${project}/tsconfig.json`, ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
    return ts
      .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
      .map(({ file, messageText }) => `${file?.text}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  });
}

/** `code` with each pair of `changes` applied: the text to find, and what takes its place. */
function changed(code: string, changes: string[]) {
  if (changes.length === 0) return code;
  const [from, to, ...rest] = changes;
  if (!code.includes(from)) throw new Error(`No ${from} in ${code}`);
  return changed(
    code.replace(from, () => to),
    rest,
  );
}

/**
 * Runs a rule's cases, and checks that each of them and each of their fixes compiles. An invalid case is its code and
 * its reports. A report is its message's id, the text that it marks, and its suggestions, as an id and changes.
 */
export function testRule(name, valid, invalid) {
  const cases = invalid.map(([test, ...reports]) => {
    const {
      code,
      fix,
      options = [],
    } = typeof test === 'string' ? ({ code: test } as typeof test & object) : test;
    const errors = reports.map(([messageId, marked, ...suggestions]) => {
      const { id, data } = typeof messageId === 'string' ? { id: messageId, data: undefined } : messageId;
      const lines = code
        .slice(0, marked instanceof RegExp ? code.search(marked) : code.lastIndexOf(marked))
        .split('\n');
      return {
        messageId: id,
        ...(data && { data }),
        line: lines.length,
        column: lines.at(-1).length + 1,
        suggestions: suggestions.map(([messageId, ...changes]) => ({
          messageId,
          output: changed(code, changes),
        })),
      };
    });
    return { code, options, errors, output: fix ? changed(code, fix) : null };
  });
  tester.run(name, plugin.rules[name] as never, { valid, invalid: cases });

  it('has only cases, fixes and suggestions that compile', () => {
    const outputs = cases.flatMap(({ output, errors }) => [
      output ?? [],
      errors.map(({ suggestions }) => suggestions.map((one) => one.output)),
    ]);
    const codes = [...valid, ...cases].map((test) => test.code ?? test);
    expect(compileErrors([...codes, ...outputs.flat(3)])).toEqual([]);
  });
}
