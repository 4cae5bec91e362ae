import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { readJsonText } from '../../project/jsonText';
import { isTestPath } from '../../project/testFiles';
import { CliError, isCliError } from '../cliError';
import { canonicalPath, displayPath } from '../paths';
import { isWorkspaceFile } from './locateProjects';
import { diagnosticMessage } from './diagnosticMessage';
import { limitedReadDirectory } from './tsconfigPatterns';
import { tsconfigsOfWorkspaces } from './workspaces';

/** A tsconfig file that has source files of its own. */
export interface Tsconfig extends ts.ParsedCommandLine {
  readonly path: string;
}

/** Is told of a tsconfig that cannot be read, in place of an exception. */
type OnUnreadable = (path: string, error: CliError) => void;

/**
 * A file that cannot be read, is not found, or is no object; a field of the wrong type; a cycle of `extends`. Syntax
 * errors have codes under 2000.
 */
const UNREADABLE_CONFIG_CODES = [5012, 5014, 5024, 5083, 5092, 6053, 18000];

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isListOfStrings = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export function readTsconfig(path: string): Tsconfig {
  // The compiler's parser misses some fields of the wrong type, and then crashes or goes on without them.
  const expect = (isRight: boolean, rule: string): void => {
    if (!isRight) throw new CliError(`${displayPath(path)} cannot be read: ${rule}. Mend it.`);
  };
  const { compilerOptions, references } =
    ts.parseConfigFileTextToJson(path, readJsonText(path) ?? '').config ?? {};
  expect(isObject(compilerOptions ?? {}), '"compilerOptions" must be an object');
  expect([references ?? []].flat().every(isObject), 'Each item of "references" must be an object');
  const refuse = (diagnostic: ts.Diagnostic): never => {
    throw new CliError(
      `${displayPath(path)} cannot be read: ${diagnosticMessage(diagnostic)}. Mend it, or install what it extends.`,
    );
  };
  const host = {
    ...ts.sys,
    readFile: readJsonText,
    readDirectory: limitedReadDirectory(path),
    onUnRecoverableConfigFileDiagnostic: refuse,
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host) as ts.ParsedCommandLine;
  // An option that this compiler does not know changes nothing that is traced.
  const diagnostic = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => code < 2000 || UNREADABLE_CONFIG_CODES.includes(code));
  if (diagnostic) refuse(diagnostic);
  const { paths = {} } = parsed.options;
  expect(
    isObject(paths) && Object.values(paths).every(isListOfStrings),
    '"paths", here or in what it extends, must have a list of strings for each name',
  );
  return { ...parsed, path };
}

export function isTestOf({ path }: Tsconfig, file: string): boolean {
  return isTestPath(dirname(path), file);
}

/** Whether a file can hold code that runs, as opposed to declarations or data. */
export function isCodeFile(file: string): boolean {
  return !/\.d\.[cm]?ts$|\.json$/.test(file);
}

function referencesOf({ path, projectReferences = [] }: Tsconfig): string[] {
  return projectReferences.map(ts.resolveProjectReferencePath).map((reference) => {
    if (existsSync(reference)) return canonicalPath(reference);
    throw new CliError(
      `${displayPath(path)} refers to ${displayPath(reference)}, which is not there. Mend its references.`,
    );
  });
}

/** Reads `paths` and all that they refer to. A config that is among those `known` is not parsed again. */
function readWithReferences(
  paths: readonly string[],
  known: readonly Tsconfig[],
  onUnreadable?: OnUnreadable,
): Tsconfig[] {
  const all = new Set(paths);
  const configs: Tsconfig[] = [];
  for (const path of all) {
    try {
      const config = known.find((other) => other.path === path) ?? readTsconfig(path);
      configs.push(config);
      for (const reference of referencesOf(config)) all.add(reference);
    } catch (thrown) {
      if (!onUnreadable || !isCliError(thrown)) throw thrown;
      onUnreadable(path, thrown);
    }
  }
  return configs;
}

/**
 * The configs that `projects` name, refer to, or have as the members of a workspace. The members come first, because
 * their settings are more exact than those at the root. `onUnreadable` applies only to the members.
 */
export function readTsconfigs(projects: readonly string[], onUnreadable?: OnUnreadable): Tsconfig[] {
  const named = readWithReferences(
    projects.filter((path) => !isWorkspaceFile(path)),
    [],
  );
  const members = tsconfigsOfWorkspaces(projects.filter(isWorkspaceFile));
  const configs = [...new Set([...readWithReferences(members, named, onUnreadable), ...named])].filter(
    ({ fileNames }) => fileNames.some(isCodeFile),
  );
  if (configs.length > 0) return configs;
  // If a member cannot be read, that is the better explanation.
  readWithReferences(members, named);
  const advice = projects.every(isWorkspaceFile) ? 'Name a tsconfig' : 'Mend its "include", or name another';
  throw new CliError(
    `${projects.map(displayPath).join(', ')} includes no source files. ${advice} with --project.`,
  );
}
