// Reads the files of other tools, such as package.json and angular.json.
import { getNodeValue } from 'jsonc-parser';
import { JsonFile } from '../../check/configuration/jsonFile';
import type { JsonValue } from '../../check/configuration/jsonFile';
import { SettingsError } from '../../check/configuration/settingsFile';
import { CliError } from '../cliError';

/** Calls `read`, and stops the command if that finds another tool's file broken. */
export function refusingBrokenFile<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof SettingsError)) throw thrown;
    throw new CliError(
      `${thrown.place} cannot be read: ${thrown.reason} Mend the file, or name a tsconfig with --project.`,
    );
  }
}

/** The members of the object in a JSON file, which may have comments and trailing commas. */
export function membersOfFile(path: string): Map<string, JsonValue> {
  return new JsonFile(path).root.members();
}

export function readJsonObject(path: string): Readonly<Record<string, unknown>> {
  const members = refusingBrokenFile(() => membersOfFile(path));
  return Object.fromEntries([...members].map(([key, { node }]) => [key, getNodeValue(node)]));
}
