import ts from 'typescript';
import { CliError } from '../cliError';
import { displayPath } from '../paths';

export function diagnosticMessage({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
}

/** Reads another tool's JSON file, which may have a byte-order mark, comments and trailing commas. */
export function readJsonObject(path: string): Readonly<Record<string, unknown>> {
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (!error) return config as Record<string, unknown>;
  const line = error.file ? `:${error.file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1}` : '';
  throw new CliError(
    `${displayPath(path)}${line} cannot be read: ${diagnosticMessage(error)}. Mend it, or name a tsconfig with --project.`,
  );
}
