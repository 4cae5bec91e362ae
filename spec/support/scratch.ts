import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Writes files to a new folder inside the project, where the package's name resolves to its build. */
export function inScratch(files: Record<string, string>, use) {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync(resolve('.scratch', 'spec-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
