// Finds the other projects of a repository that import a file which `migrate` may change. They must still compile.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import type { ImportRequest } from '../../project/programFactory';
import { emptyOnCliError } from '../cliError';
import { isInside } from '../paths';
import type { LibrarySources } from './librarySources';
import { foldersBelow, foldersUpToRoot, isWorkspaceFile, projectFilesIn } from './locateProjects';
import { tsconfigsAt, tsconfigsIn } from './relatedTsconfigs';
import type { Tsconfig } from './tsconfigs';
import { tsconfigsOfWorkspaces } from './workspaces';

/** How deep projects are searched for in a folder, where no workspace file lists them. */
const SEARCHED_LEVELS = 3;

const membersOf = (workspaceFile: string): string[] =>
  emptyOnCliError(() => tsconfigsOfWorkspaces([workspaceFile]));

function projectsAround(named: readonly Tsconfig[], changeable: readonly string[]): Tsconfig[] {
  const above = foldersUpToRoot(dirname(named[0].path));
  // The search starts from the nearest folder that holds every changeable file and, if possible, the working folder.
  const covered = [...changeable, process.cwd()];
  const root =
    above.find((folder) => covered.every((path) => isInside(folder, path))) ??
    above.find((folder) => changeable.every((path) => isInside(folder, path))) ??
    above[0];
  const paths = [
    ...above.flatMap(projectFilesIn).filter(isWorkspaceFile).flatMap(membersOf),
    ...[root, ...foldersBelow(root, SEARCHED_LEVELS)]
      .flatMap(projectFilesIn)
      .filter((path) => !isWorkspaceFile(path)),
  ].filter((path) => existsSync(path));
  const configs = [
    ...[...new Set(paths)].flatMap(tsconfigsAt),
    ...[...new Set(paths.map(dirname))].flatMap(tsconfigsIn),
  ];
  return [...new Map(configs.map((config) => [config.path, config])).values()];
}

/** Follows the imports without parsing the files, which is many times faster than creating the program. */
function importsAnyOf(
  { fileNames, options }: Tsconfig,
  targets: ReadonlySet<string>,
  libraries: LibrarySources,
): boolean {
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  const resolve = (request: ImportRequest): string | undefined => {
    const { resolvedModule } = ts.resolveModuleName(request.name, request.from, options, ts.sys, cache);
    return libraries.resolve(request, resolvedModule)?.resolvedFileName;
  };
  const reached = new Set(fileNames);
  for (const from of reached) {
    if (targets.has(from)) return true;
    for (const { fileName: name } of ts.preProcessFile(ts.sys.readFile(from) ?? '').importedFiles) {
      const file = resolve({ name, from, options, mode: undefined });
      if (file && !file.includes('/node_modules/')) reached.add(file);
    }
  }
  return false;
}

/** The projects around the `named` ones that import one of `changeable`, other than those that are `known` already. */
export function dependentProjects(
  named: readonly Tsconfig[],
  known: ReadonlySet<string>,
  changeable: readonly string[],
  libraries: LibrarySources,
): Tsconfig[] {
  if (changeable.length === 0) return [];
  const targets = new Set(changeable);
  return projectsAround(named, changeable).filter(
    (config) => !known.has(config.path) && importsAnyOf(config, targets, libraries),
  );
}
