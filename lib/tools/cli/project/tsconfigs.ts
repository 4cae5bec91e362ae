import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isTestPath } from '../../project/testFiles';
import { CliError } from '../cliError';
import { canonicalPath, displayPath } from '../paths';

/** A tsconfig file that has source files of its own. */
export interface Tsconfig extends ts.ParsedCommandLine {
  readonly path: string;
}

/**
 * The compiler's codes for a tsconfig that cannot be read, is not found, is not an object, or extends itself. Syntax
 * errors are recognised separately, by codes under 2000.
 */
const UNREADABLE_CONFIG_CODES = [5012, 5014, 5083, 5092, 6053, 18000];

export function diagnosticMessage({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
}

function readTsconfig(path: string): Tsconfig {
  const refuse = (diagnostic: ts.Diagnostic): never => {
    throw new CliError(
      `${displayPath(path)} cannot be read: ${diagnosticMessage(diagnostic)}. Mend it, or install what it extends.`,
    );
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host) as ts.ParsedCommandLine;
  // Other errors are ignored, because an option that this compiler does not know does not affect the analysis.
  const diagnostic = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => code < 2000 || UNREADABLE_CONFIG_CODES.includes(code));
  return diagnostic ? refuse(diagnostic) : { ...parsed, path };
}

export function isTestOf({ path }: Tsconfig, file: string): boolean {
  return isTestPath(dirname(path), file);
}

/** Reads the tsconfigs at `paths`, and those that they list as project references. */
export function readTsconfigs(paths: readonly string[]): Tsconfig[] {
  const all = new Set(paths);
  const configs: Tsconfig[] = [];
  for (const path of all) {
    const config = readTsconfig(path);
    for (const reference of (config.projectReferences ?? []).map(ts.resolveProjectReferencePath)) {
      if (!existsSync(reference))
        throw new CliError(
          `${displayPath(path)} refers to ${displayPath(reference)}, which is not there. Mend its references.`,
        );
      all.add(canonicalPath(reference));
    }
    if (config.fileNames.some((file) => !/\.d\.[cm]?ts$|\.json$/.test(file))) configs.push(config);
  }
  if (configs.length === 0)
    throw new CliError(
      `${paths.map(displayPath).join(', ')} includes no source files. Mend its "include", or name another with --project.`,
    );
  return configs;
}
