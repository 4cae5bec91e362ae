import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isTestPath } from '../analysis/testFiles';
import { canonical, shown } from './locating';
import { Refusal } from './refusal';

/** A tsconfig file that has source files of its own. */
export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
}

/** A file that cannot be read, is not found, or is no object; a cycle of `extends`. Syntax errors have codes under 2000. */
const UNREADABLE = [5012, 5014, 5083, 5092, 6053, 18000];

export function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
}

function read(path: string): Config {
  const refuse = (fault: ts.Diagnostic): never => {
    throw new Refusal(
      `${shown(path)} cannot be read: ${messageOf(fault)}. Mend it, or install what it extends.`,
    );
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host) as ts.ParsedCommandLine;
  // An option that this compiler does not know changes nothing that is traced.
  const fault = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => code < 2000 || UNREADABLE.includes(code));
  return fault ? refuse(fault) : { ...parsed, path };
}

export function isTestOf({ path }: Config, file: string): boolean {
  return isTestPath(dirname(path), file);
}

/** The configs that `paths` name or refer to. */
export function readConfigs(paths: readonly string[]): Config[] {
  const all = new Set(paths);
  const configs: Config[] = [];
  for (const path of all) {
    const config = read(path);
    for (const reference of (config.projectReferences ?? []).map(ts.resolveProjectReferencePath)) {
      if (!existsSync(reference))
        throw new Refusal(
          `${shown(path)} refers to ${shown(reference)}, which is not there. Mend its references.`,
        );
      all.add(canonical(reference));
    }
    if (config.fileNames.some((file) => !/\.d\.[cm]?ts$|\.json$/.test(file))) configs.push(config);
  }
  if (configs.length === 0)
    throw new Refusal(
      `${paths.map(shown).join(', ')} includes no source files. Mend its "include", or name another with --project.`,
    );
  return configs;
}
