// Which programs must compile after a migration: those that were named, and those beside them that share their files.
import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isTestPath } from '../analysis/testFiles';
import { readConfigs } from './configs';
import type { Config } from './configs';
import { canonical } from './locating';
import { isRefusal } from './refusal';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const CHECKS = [
  ...['strict', 'strictNullChecks', 'strictFunctionTypes', 'noImplicitAny', 'exactOptionalPropertyTypes'],
  ...['noUncheckedIndexedAccess', 'noUnusedLocals', 'verbatimModuleSyntax', 'declaration', 'composite'],
];

/** Two configs that give a file the same key would find the same errors in it. */
export function checkingKey({ options }: Config, file: string, isTest: boolean): string {
  return JSON.stringify([
    file,
    ...CHECKS.map(
      (name) => options[name] || (options[name] === undefined && name.startsWith('strict') && options.strict),
    ),
    isTest && options.types,
  ]);
}

/** The tests in a folder, whether or not a tsconfig has them. */
export function testsUnder(folder: string): string[] {
  const all = ts.sys.readDirectory(folder, EXTENSIONS, [
    '**/node_modules',
    '**/.*',
    'dist',
    'coverage',
    'out-tsc',
  ]);
  return all.filter((file) => isTestPath(folder, file));
}

/** The nearest folder above a file that has a tsconfig. */
export function homeOf(file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  return ['tsconfig.json', 'tsconfig.spec.json'].some((name) => existsSync(`${folder}/${name}`))
    ? folder
    : homeOf(folder);
}

/** The configs in `folder`, such as `tsconfig.spec.json`. One that cannot be read judges nothing. */
export function configsIn(folder: string): Config[] {
  return readdirSync(folder)
    .filter((name) => /^tsconfig(\.(app|lib|spec|test|build))?\.json$/.test(name))
    .flatMap((name) => {
      try {
        return readConfigs([canonical(`${folder}/${name}`)]);
      } catch (thrown) {
        if (isRefusal(thrown)) return [];
        throw thrown;
      }
    });
}
