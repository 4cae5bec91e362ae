// Lists the tsconfig files of an Angular CLI, Nx, npm, Yarn, pnpm or Lerna workspace.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';
import { CliError } from '../cliError';
import { canonicalPath, displayPath } from '../paths';
import { isWorkspaceFile, projectFilesIn } from './locateProjects';
import { readJsonObject } from './readJsonObject';

type Options = Readonly<Record<string, unknown>>;

interface Target {
  readonly options?: Options;
  readonly configurations?: Readonly<Record<string, Options>>;
}

/** A project of `angular.json`, or Nx's `project.json`, which has the same shape. */
interface ProjectDefinition {
  readonly root?: string;
  readonly projectType?: string;
  readonly architect?: Readonly<Record<string, Target | undefined>>;
  readonly targets?: Readonly<Record<string, Target | undefined>>;
}

function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** The files named `name` in the folders that `patterns` match. A pattern that starts with `!` leaves folders out. */
export function filesInFolders(root: string, patterns: readonly string[], name: string): string[] {
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  if (included.length === 0) return [];
  const files = included.map((pattern) => `${pattern}/${name}`);
  return ts.sys.readDirectory(root, ['.json'], excluded, files);
}

function tsconfigsOfTargets(
  workspace: string,
  { root = '', architect, targets }: ProjectDefinition,
): string[] {
  return Object.values(architect ?? targets ?? {})
    .flatMap((target) => [target?.options, ...Object.values(target?.configurations ?? {})])
    .flatMap((options) => Object.entries(options ?? {}))
    .flatMap(([name, value]) => (/tsconfig$/i.test(name) ? strings(value) : []))
    .map((path) => path.replace('{workspaceRoot}', '.').replace('{projectRoot}', () => root || '.'))
    .map((path) => resolve(workspace, path))
    .map((path) => (existsSync(path) ? canonicalPath(path) : path));
}

/** Applications come first, because they show how the libraries are used. */
function filesOfProjects(workspace: string, projects: readonly ProjectDefinition[]): string[] {
  const isApplication = ({ projectType }: ProjectDefinition): boolean => projectType === 'application';
  return [
    ...projects.filter(isApplication),
    ...projects.filter((project) => !isApplication(project)),
  ].flatMap((project) => [
    ...tsconfigsOfTargets(workspace, project),
    ...(project.root ? projectFilesIn(resolve(workspace, project.root)) : []),
  ]);
}

function angularProjects(file: string): ProjectDefinition[] {
  // In older Nx workspaces, a project is only the path of its folder.
  return Object.values(readJsonObject(file).projects ?? {}).map(
    (project: ProjectDefinition | string | null) =>
      typeof project === 'string' ? { root: project } : { ...project },
  );
}

function nxProjects(workspace: string): ProjectDefinition[] {
  return filesInFolders(workspace, ['**', '!dist', '!tmp'], 'project.json').map((file) => ({
    ...readJsonObject(file),
    root: dirname(file),
  }));
}

/** The list under the key `packages`, whether it has an item on each line or is written in brackets. */
function pnpmPatterns(file: string): string[] {
  const text = ts.sys.readFile(file);
  if (text === undefined) throw new CliError(`${displayPath(file)} cannot be read. Check its permissions.`);
  const withoutComments = text.replace(/\r\n?/g, '\n').replace(/(^|[ \t])#.*/gm, '');
  const [, list = ''] = /^['"]?packages['"]?[ \t]*:(.*(?:\n(?:[ \t\]-].*)?)*)/m.exec(withoutComments) ?? [];
  return list
    .split(/[\n,[\]]/)
    .map((item) =>
      item
        .trim()
        .replace(/^-\s*/, '')
        .replace(/^['"]|['"]$/g, ''),
    )
    .filter(Boolean);
}

function packagePatterns(file: string): string[] {
  if (basename(file) === 'pnpm-workspace.yaml') return pnpmPatterns(file);
  const manifest = readJsonObject(file);
  if (basename(file) === 'lerna.json') return strings(manifest.packages ?? 'packages/*');
  // Yarn also allows an object, with the list under `packages`.
  return strings((manifest.workspaces as Options | undefined)?.packages ?? manifest.workspaces);
}

function filesOfMembers(file: string): string[] {
  const workspace = dirname(file);
  if (basename(file) === 'angular.json') return filesOfProjects(workspace, angularProjects(file));
  if (basename(file) === 'nx.json') return filesOfProjects(workspace, nxProjects(workspace));
  return filesInFolders(workspace, packagePatterns(file), 'package.json')
    .map(dirname)
    .flatMap(projectFilesIn);
}

/** The tsconfig files of these workspaces, and of any workspace that is a member of one of them. */
export function tsconfigsOfWorkspaces(workspaceFiles: readonly string[]): string[] {
  const files = new Set(workspaceFiles);
  for (const file of files)
    if (isWorkspaceFile(file)) filesOfMembers(file).forEach((found) => files.add(found));
  return [...files].filter((file) => !isWorkspaceFile(file));
}
