// Lists the tsconfig files of an Angular CLI, Nx, npm, Yarn, pnpm or Lerna workspace.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { JsonValue } from '../../check/configuration/jsonFile';
import { reachableFrom } from '../../project/collections';
import { canonicalPath } from '../paths';
import { isWorkspaceFile, projectFilesIn } from './locateProjects';
import { filesInFolders } from './memberFolders';
import { pnpmPatterns } from './pnpmWorkspace';
import { membersOfFile, refusingBrokenFile } from './readJsonObject';

/** A project of `angular.json`, or Nx's `project.json`, which has the same shape. */
interface ProjectDefinition {
  readonly root: string;
  readonly isApplication: boolean;
  /** The paths that its targets name, as they are written. */
  readonly tsconfigs: readonly string[];
}

const valuesOf = (object: JsonValue | undefined): JsonValue[] => [...(object?.members().values() ?? [])];

const stringsOf = (list: JsonValue | undefined): string[] => list?.items().map((item) => item.string()) ?? [];

function tsconfigsOfOptions(options: JsonValue): string[] {
  return [...options.members()].flatMap(([name, value]) => {
    const { type } = value.node;
    // An option with a longer name may be a path, as `webWorkerTsConfig` is, or a switch such as `skipTsConfig`.
    if (!/^tsconfig$/i.test(name) && !(/tsconfig$/i.test(name) && (type === 'string' || type === 'array')))
      return [];
    return type === 'array' ? stringsOf(value) : [value.string()];
  });
}

function readProject(project: ReadonlyMap<string, JsonValue>): ProjectDefinition {
  const tsconfigs = valuesOf(project.get('architect') ?? project.get('targets'))
    .map((target) => target.members())
    .flatMap((target) => [target.get('options') ?? [], valuesOf(target.get('configurations'))].flat())
    .flatMap(tsconfigsOfOptions);
  return {
    root: project.get('root')?.string() ?? '',
    isApplication: project.get('projectType')?.string() === 'application',
    tsconfigs,
  };
}

function tsconfigsOfTargets(workspace: string, { root, tsconfigs }: ProjectDefinition): string[] {
  return tsconfigs
    .map((path) => path.replace('{workspaceRoot}', '.').replace('{projectRoot}', () => root || '.'))
    .map((path) => resolve(workspace, path))
    .map((path) => (existsSync(path) ? canonicalPath(path) : path));
}

/** Applications come first, because they show how the libraries are used. */
function filesOfProjects(workspace: string, projects: readonly ProjectDefinition[]): string[] {
  const ordered = [...projects].sort((a, b) => Number(b.isApplication) - Number(a.isApplication));
  return ordered.flatMap((project) => [
    ...tsconfigsOfTargets(workspace, project),
    ...(project.root ? projectFilesIn(resolve(workspace, project.root)) : []),
  ]);
}

function angularProjects(file: string): ProjectDefinition[] {
  // In older Nx workspaces, a project is only the path of its folder.
  return valuesOf(membersOfFile(file).get('projects')).map((project) =>
    project.node.type === 'string'
      ? { root: project.string(), isApplication: false, tsconfigs: [] }
      : readProject(project.members()),
  );
}

function nxProjects(file: string): ProjectDefinition[] {
  // Nothing in nx.json is needed, but if it is broken, so is the workspace.
  membersOfFile(file);
  return filesInFolders(file, ['**', '!dist/**', '!tmp/**'], 'project.json').map((path) => ({
    ...readProject(membersOfFile(path)),
    root: dirname(path),
  }));
}

function packagePatterns(file: string): string[] {
  if (basename(file) === 'pnpm-workspace.yaml') return pnpmPatterns(file);
  const manifest = membersOfFile(file);
  if (basename(file) === 'lerna.json')
    return manifest.has('packages') ? stringsOf(manifest.get('packages')) : ['packages/*'];
  const workspaces = manifest.get('workspaces');
  // Yarn also allows an object, with the list under `packages`.
  return stringsOf(workspaces?.node.type === 'object' ? workspaces.members().get('packages') : workspaces);
}

function filesOfMembers(file: string): string[] {
  const workspace = dirname(file);
  if (basename(file) === 'angular.json') return filesOfProjects(workspace, angularProjects(file));
  if (basename(file) === 'nx.json') return filesOfProjects(workspace, nxProjects(file));
  return filesInFolders(file, packagePatterns(file), 'package.json').map(dirname).flatMap(projectFilesIn);
}

/** The tsconfig files of these workspaces, and of any workspace that is a member of one of them. */
export function tsconfigsOfWorkspaces(workspaceFiles: readonly string[]): string[] {
  const membersOf = (file: string): string[] =>
    isWorkspaceFile(file) ? refusingBrokenFile(() => filesOfMembers(file)) : [];
  return reachableFrom(workspaceFiles, membersOf).filter((file) => !isWorkspaceFile(file));
}
