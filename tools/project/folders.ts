// The launcher imports this file, so it must load without TypeScript.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A folder and all those above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The nearest folder, from `start` upward, that has a file with one of these names. */
export function nearestFolderWith(start: string, ...names: string[]): string | undefined {
  return foldersUpFrom(start).find((folder) => names.some((name) => existsSync(join(folder, name))));
}
