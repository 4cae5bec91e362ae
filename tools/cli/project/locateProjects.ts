// Finds the files that describe the project: its tsconfig, or the file that lists the projects of a workspace.
// The launcher uses this before it has found TypeScript, so it must not import that.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CliError } from '../cliError';
import { canonicalPath, displayPath } from '../paths';
import { entriesOf } from './folderWalk';
import { membersOfFile } from './readJsonObject';

/** A folder is described by the files of the first of these groups that it has. */
const TSCONFIG_NAMES = [
  ['tsconfig.json'],
  ['jsconfig.json'],
  ['tsconfig.app.json', 'tsconfig.server.json', 'tsconfig.lib.json', 'tsconfig.build.json'],
];

const WORKSPACE_NAMES = ['angular.json', 'nx.json', 'pnpm-workspace.yaml', 'lerna.json', 'package.json'];

export function isWorkspaceFile(path: string): boolean {
  return WORKSPACE_NAMES.includes(basename(path));
}

function mayHaveWorkspaces(manifest: string): boolean {
  try {
    return membersOfFile(manifest).has('workspaces');
  } catch {
    // The error is reported when the workspace is read.
    return true;
  }
}

function filesNamed(folder: string, names: readonly string[]): string[] {
  return names.map((name) => join(folder, name)).filter((path) => existsSync(path));
}

/** The tsconfig files and the workspace files that are directly in a folder. */
export function projectFilesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const tsconfigs = TSCONFIG_NAMES.map((names) => filesNamed(folder, names)).find(({ length }) => length > 0);
  const workspaces = filesNamed(folder, WORKSPACE_NAMES).filter(
    (path) => basename(path) !== 'package.json' || mayHaveWorkspaces(path),
  );
  return [...(tsconfigs ?? []), ...workspaces].map(canonicalPath);
}

/** A folder and those above it. The list ends at the root of the repository, since the rest belongs to something else. */
export function foldersUpToRoot(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...foldersUpToRoot(dirname(folder))];
}

/** The folders under `folder`, down to a depth of `levels` and the nearest first, that may hold a project. */
export function foldersBelow(folder: string, levels: number): string[] {
  const subfoldersOf = (parent: string): string[] =>
    entriesOf(parent)
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .map(({ name }) => join(parent, name));
  const byLevel = [[folder]];
  while (byLevel.length <= levels) byLevel.push(byLevel[byLevel.length - 1].flatMap(subfoldersOf));
  return byLevel.slice(1).flat();
}

function projectFilesOfWorkingFolder(): string[] {
  for (const folder of foldersUpToRoot(process.cwd())) {
    const found = projectFilesIn(folder);
    if (found.length > 0) return found;
  }
  const [example] = foldersBelow(process.cwd(), 2).flatMap(projectFilesIn);
  const advice = example
    ? `such as --project ${displayPath(example)}`
    : "or run this in the project's folder";
  throw new CliError(
    `There is no tsconfig.json here or in a folder above, and no workspace. Name one with --project, ${advice}.`,
  );
}

function projectFilesAt(path: string): string[] {
  const advice = 'Give --project the path of a tsconfig file, or of the folder of a project or a workspace.';
  if (!existsSync(path)) throw new CliError(`There is no ${displayPath(resolve(path))}. ${advice}`);
  const found = statSync(path).isDirectory() ? projectFilesIn(path) : [canonicalPath(path)];
  if (found.length > 0) return found;
  throw new CliError(`There is no ${displayPath(resolve(path, 'tsconfig.json'))}. ${advice}`);
}

/**
 * The tsconfig files and workspace files that `given` stands for, or else those nearest to the working folder.
 * With `prefersTsconfig`, a folder that has both kinds stands only for its tsconfig.
 */
export function locateProjects(given: readonly string[], prefersTsconfig = false): string[] {
  const groups = given.length > 0 ? given.map(projectFilesAt) : [projectFilesOfWorkingFolder()];
  return groups.flatMap((files) => {
    const tsconfigs = files.filter((file) => !isWorkspaceFile(file));
    return prefersTsconfig && tsconfigs.length > 0 ? tsconfigs : files;
  });
}
