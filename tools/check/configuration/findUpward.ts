import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A broken link counts as being there, so that it is reported and not passed over. */
function isThere(path: string): boolean {
  try {
    return !!lstatSync(path, { throwIfNoEntry: false });
  } catch {
    // The folder may be closed to this user. It may also be a file, as in ESLint's name `page.md/0.ts` for a block.
    return false;
  }
}

/** The nearest file of this name in `folder` or above it. */
export function findUpward(name: string, folder: string): string | undefined {
  if (isThere(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : findUpward(name, dirname(folder));
}
