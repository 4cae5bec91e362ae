import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';

/** Formats a path for the user: relative to the working folder, and with forward slashes. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll('\\', '/') || '.';
}

/** Converts a path to the form in which the compiler names files. */
export function canonicalPath(path: string): string {
  return realpathSync(resolve(path)).replaceAll('\\', '/');
}

export const isInside = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(`${folder.replace(/\/$/, '')}/`);
