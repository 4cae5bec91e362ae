// Finds the TypeScript to read the project with. The launcher uses this, so it must not import TypeScript itself.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, dirname, join } from 'node:path';
import { findPackage } from '../../project/findPackage';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { foldersBelow, isWorkspaceFile } from './locateProjects';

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
  return PACKAGE_NAMES.flatMap((name) => locatePackage(name, from) ?? []).map((folder) => {
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Compiler;
    return { folder, version };
  });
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

/** `npx --package typescript` installs it in a folder of its own if the project already has this command. */
function compilersBesideCommand(): Compiler[] {
  const ofNpx = (process.env.PATH ?? '').split(delimiter).filter((folder) => /[\\/]_npx[\\/]/.test(folder));
  return [__dirname, ...ofNpx].flatMap(compilersSeenFrom);
}

/** The folder of the TypeScript that `command` reads the project with. */
export function locateTypeScript(projects: readonly string[], command: string): string {
  const found = compilersOf(projects);
  const [own] = found;
  const hasOldCompiler = !!own && isTooOld(own);
  if (hasOldCompiler && command === 'migrate')
    throw new CliError(
      `TypeScript ${own.version} is too old for the types that migrate writes. Install a version from 5.4 to 6. check works without that.`,
    );
  const mayBorrow = hasOldCompiler || (!own && basename(projects[0]) === 'jsconfig.json');
  const usable = found.find(isUsable) ?? (mayBorrow ? compilersBesideCommand().find(isUsable) : undefined);
  if (usable) return usable.folder;
  if (!own)
    throw new CliError(
      `TypeScript is not installed for ${displayPath(projects[0])}. Install the project's dependencies, or run npm install --save-dev typescript@6.`,
    );
  // With an old compiler, installing @typescript/typescript6 is no cure: npm would make `tsc` run version 6.
  throw new CliError(
    hasOldCompiler
      ? `TypeScript ${own.version} is too old to read the project with. Put --package typescript@6 after npx, as in npx --package typescript@6 rxjs-combine check. That leaves the project's own compiler as it is.`
      : `TypeScript ${own.version} has no compiler API to read the project with. Run npm install --save-dev @typescript/typescript6, which lives beside it.`,
  );
}
