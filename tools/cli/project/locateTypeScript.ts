// Finds the TypeScript to read the project with. The launcher uses this, so it must not import TypeScript itself.
import { createRequire } from 'node:module';
import { basename, delimiter, dirname, join } from 'node:path';
import { findPackage } from '../../project/findPackage';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { foldersBelow, isWorkspaceFile } from './locateProjects';
import { readJsonObject } from './readJsonObject';

interface Compiler {
  readonly folder: string;
  readonly version: string;
}

/** The second is TypeScript 6 under another name, so that it can be installed beside any other version. */
const PACKAGE_NAMES = ['typescript', '@typescript/typescript6'];

/** How deep in a workspace its members are searched for a compiler, if the root has none. */
const MEMBER_LEVELS = 3;

const isUsable = ({ version }: Compiler): boolean => /^(5\.([4-9]|\d\d)|6)\./.test(version);
const isTooOld = (compiler: Compiler): boolean => !isUsable(compiler) && parseInt(compiler.version) < 6;

function locatePackage(name: string, from: string): string | undefined {
  if (!process.versions.pnp) return findPackage(name, from);
  try {
    return dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

function compilersSeenFrom(from: string): Compiler[] {
  return PACKAGE_NAMES.flatMap((name) => locatePackage(name, from) ?? []).map((folder) => ({
    folder,
    version: String(readJsonObject(join(folder, 'package.json')).version),
  }));
}

function compilersOf(projects: readonly string[]): Compiler[] {
  const found = projects.map(dirname).flatMap(compilersSeenFrom);
  if (found.length > 0) return found;
  // pnpm installs a package only for the members that depend on it.
  return projects
    .filter(isWorkspaceFile)
    .flatMap((file) => foldersBelow(dirname(file), MEMBER_LEVELS))
    .flatMap(compilersSeenFrom);
}

/** `npx --package typescript` installs it in a folder of its own, which it adds to the PATH. */
function compilersOfNpx(): Compiler[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => /[\\/]_npx[\\/]/.test(folder))
    .flatMap(compilersSeenFrom);
}

/** The folder of the TypeScript that `command` reads the project with. */
export function locateTypeScript(projects: readonly string[], command: string): string {
  const found = compilersOf(projects);
  const [own] = found;
  if (own && isTooOld(own) && command === 'migrate')
    throw new CliError(
      `TypeScript ${own.version} is too old for the types that migrate writes. Install a version from 5.4 to 6. check works without that.`,
    );
  // A compiler that only happens to be beside the command is not trusted with a migration. And if a TypeScript project
  // has none at all, its dependencies have probably not been installed.
  const mayBorrow = own ? command === 'check' : basename(projects[0]) === 'jsconfig.json';
  const usable =
    found.find(isUsable) ??
    [...compilersOfNpx(), ...(mayBorrow ? compilersSeenFrom(__dirname) : [])].find(isUsable);
  if (usable) return usable.folder;
  if (!own)
    throw new CliError(
      `TypeScript is not installed for ${displayPath(projects[0])}. Install the project's dependencies, or run npm install --save-dev typescript@6.`,
    );
  // Installing @typescript/typescript6 beside the project's compiler is no cure: npm would make `tsc` run version 6.
  const problem = isTooOld(own) ? 'is too old' : 'has no compiler API';
  throw new CliError(
    `TypeScript ${own.version} ${problem} to read the project with. Put --package typescript@6 after npx, as in npx --package typescript@6 rxjs-combine ${command}. That leaves the project's own compiler as it is.`,
  );
}
