import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Finds a package in the project's own `node_modules`. `require.resolve` is avoided, because through `npx` or
 * NODE_PATH it may find a copy that is not the project's.
 */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(from) !== from) return findPackage(name, dirname(from));
  return undefined;
}
