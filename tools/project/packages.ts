import ts from 'typescript';
import { memoize } from './collections';
import { readJsonHints } from './jsonText';

export interface Package {
  readonly name: string;
  readonly folder: string;
  /** Its major version, unless it has none or only the placeholder 0.0.0. */
  readonly major: number | undefined;
}

/** The package of an import specifier: `@scope/name/entry` gives `@scope/name`. */
export function packageName(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

const packageOfFolder = memoize((folder: string): Package | undefined => {
  const manifest = `${folder}/package.json`;
  const { name, version } = ts.sys.fileExists(manifest) ? readJsonHints(manifest) : {};
  const major = typeof version === 'string' && /^(?!0\.0\.0)\d/.test(version) ? parseInt(version) : undefined;
  return name && typeof name === 'string' ? { name, folder, major } : packageOf(folder);
});

/** The package that a file or folder belongs to. */
export function packageOf(path: string): Package | undefined {
  const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
  return folder ? packageOfFolder(folder) : undefined;
}
