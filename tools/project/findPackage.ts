import { join } from 'node:path';
import { nearestFolderWith } from './folders';

/**
 * Finds a package in the project's own `node_modules`. `require.resolve` is avoided, because through `npx` or
 * NODE_PATH it may find a copy that is not the project's.
 */
export function findPackage(name: string, from: string): string | undefined {
  const holder = nearestFolderWith(from, join('node_modules', name, 'package.json'));
  return holder && join(holder, 'node_modules', name);
}
