// Finds the programs that must still compile after a migration: those that the user named, and those beside them that
// share their files.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { memoizeWeakly } from '../../project/collections';
import { nearestFolderWith } from '../../project/folders';
import { isTestPath } from '../../project/testFiles';
import { emptyOnCliError } from '../cliError';
import { canonicalPath } from '../paths';
import { readTsconfigs } from './tsconfigs';
import type { Tsconfig } from './tsconfigs';

const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const CHECKING_OPTIONS = [
  ...['strict', 'strictNullChecks', 'strictFunctionTypes', 'noImplicitAny', 'exactOptionalPropertyTypes'],
  ...['noUncheckedIndexedAccess', 'noUnusedLocals', 'verbatimModuleSyntax', 'declaration', 'composite'],
];

/** The aliases decide which files an import leads to. A workspace may have hundreds, so the key is a digest. */
const resolutionKeyOf = memoizeWeakly(({ baseUrl, paths }: ts.CompilerOptions) =>
  createHash('sha1')
    .update(JSON.stringify([baseUrl, paths]))
    .digest('base64'),
);

/** Returns a key for how a file is checked. Two tsconfigs that give the same key would find the same errors in it. */
export function checkingKey({ options }: Tsconfig, file: string, isTest: boolean): string {
  return JSON.stringify([
    file,
    ...CHECKING_OPTIONS.map(
      (name) => options[name] || (options[name] === undefined && name.startsWith('strict') && options.strict),
    ),
    isTest && options.types,
    resolutionKeyOf(options),
  ]);
}

/** The tests in a folder, whether or not a tsconfig has them. */
export function testsUnder(folder: string): string[] {
  const all = ts.sys.readDirectory(folder, SOURCE_EXTENSIONS, [
    '**/node_modules',
    '**/.*',
    'dist',
    'coverage',
    'out-tsc',
  ]);
  return all.filter((file) => isTestPath(folder, file));
}

/** The nearest folder above a file that has a tsconfig. */
export function tsconfigFolderOf(file: string): string | undefined {
  return nearestFolderWith(dirname(file), 'tsconfig.json', 'tsconfig.spec.json');
}

/** A tsconfig and those that it refers to, or nothing if it cannot be read. */
export function tsconfigsAt(path: string): Tsconfig[] {
  return emptyOnCliError(() => readTsconfigs([canonicalPath(path)]));
}

/** The tsconfigs in a folder, such as `tsconfig.spec.json`. */
export function tsconfigsIn(folder: string): Tsconfig[] {
  return readdirSync(folder)
    .filter((name) => /^tsconfig(\.(app|lib|spec|test|build))?\.json$/.test(name))
    .flatMap((name) => tsconfigsAt(`${folder}/${name}`));
}
