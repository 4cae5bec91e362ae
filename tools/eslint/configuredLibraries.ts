import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { CONFIGURATION_FILE, findConfiguration } from '../check/configuration/configuration';
import { findUpward } from '../check/configuration/findUpward';
import { UserLibraries } from '../check/configuration/userLibraries';

const NONE = new UserLibraries();
const readByPath = new Map<
  string,
  { readonly text: string | undefined; readonly libraries: UserLibraries }
>();

/**
 * The `libraries` that apply to a file. The search starts at the file, because an editor's working folder may be above
 * the project. The configuration's text is compared each time, so that an editor notices a change to it.
 */
export function configuredLibrariesFor(file: string): UserLibraries {
  const path = findUpward(CONFIGURATION_FILE, dirname(resolve(file)));
  if (!path) return NONE;
  const text = ts.sys.readFile(path);
  const known = readByPath.get(path);
  if (known && known.text === text) return known.libraries;
  const libraries = new UserLibraries(findConfiguration(dirname(path))?.libraries);
  readByPath.set(path, { text, libraries });
  return libraries;
}
