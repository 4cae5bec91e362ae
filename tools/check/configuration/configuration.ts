// Reads rxjs-combine.json. The schema.json at the package's root describes the same format to editors.
// The launcher imports this file, so it must load without TypeScript.
import { dirname, resolve } from 'node:path';
import type { UserEntry } from '../../models/userEntry';
import { CHECK_RULES, RULES } from '../rules/table';
import type { RuleSetting } from '../rules/table';
import { findUpward } from './findUpward';
import { JsonFile, quoted } from './jsonFile';
import type { JsonValue } from './jsonFile';

export const CONFIGURATION_FILE = 'rxjs-combine.json';

export interface Configuration {
  /** The folder of the file. Its paths and patterns start there. */
  readonly folder: string;
  /** Absolute paths, each with its place in the file. */
  readonly projects: readonly { readonly path: string; readonly place: string }[];
  readonly ignore: readonly string[];
  readonly rules: Readonly<Record<string, RuleSetting>>;
  readonly libraries: readonly UserEntry[];
}

const MEMBER_PATH = /^[^\s.*()]+(\.[^\s.*()]+)*$/;
const BUILT_IN_PACKAGE = /^rxjs(-combine)?(\/|$)/;

const pathIn = (value: JsonValue): string => value.nonEmptyString().replaceAll('\\', '/');

function readRules(rules: JsonValue): Record<string, RuleSetting> {
  for (const [name, value] of rules.entries())
    if (Object.hasOwn(RULES, name) && !CHECK_RULES.some((rule) => rule === name))
      value.refuseKey(`Only the ESLint plugin has the rule "${name}". Set it in your ESLint config.`);
  const settings = Object.entries(rules.fields(CHECK_RULES, 'rule'));
  return Object.fromEntries(
    settings.map(([name, value]) => [name, (value as JsonValue).oneOf(['error', 'warn', 'off'])]),
  );
}

function readEntry(module: string, name: string, entry: JsonValue): UserEntry {
  if (!MEMBER_PATH.test(name))
    entry.refuseKey(`${quoted(name)} must be one name, such as "logErrors" or "Client.send".`);
  const { fails, longLived, operator } = entry.fields(['fails', 'longLived', 'operator']);
  if (operator && longLived) longLived.refuseKey('An operator cannot have "longLived". Only a source can.');
  return {
    module,
    name,
    place: entry.place,
    fails: fails?.nonEmptyString(),
    longLived: longLived?.boolean(),
    operator: operator?.oneOf(['passes', 'handles']),
  };
}

function readLibraries(libraries: JsonValue): UserEntry[] {
  return [...libraries.entries()].flatMap(([module, entries]) => {
    if (!/^[^./]/.test(module))
      entries.refuseKey(`${quoted(module)} must be the name of a package, as your imports have it.`);
    if (BUILT_IN_PACKAGE.test(module))
      entries.refuseKey(`What is known of ${quoted(module)} is built in, and cannot be changed.`);
    return [...entries.entries()].map(([name, entry]) => readEntry(module, name, entry));
  });
}

/** Reads the nearest configuration in `from` or above it. Throws a `SettingsError` if that is broken. */
export function findConfiguration(from: string): Configuration | undefined {
  const path = findUpward(CONFIGURATION_FILE, from);
  if (!path) return undefined;
  const folder = dirname(path);
  const { root } = new JsonFile(path);
  const fields = root.fields(['$schema', 'projects', 'ignore', 'rules', 'libraries']);
  fields.$schema?.string();
  return {
    folder,
    projects: (fields.projects?.items() ?? []).map((item) => ({
      path: resolve(folder, pathIn(item)),
      place: item.place,
    })),
    ignore: (fields.ignore?.items() ?? []).map(pathIn),
    rules: fields.rules ? readRules(fields.rules) : {},
    libraries: fields.libraries ? readLibraries(fields.libraries) : [],
  };
}
