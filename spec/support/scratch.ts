import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
}

/** Writes files to a new folder inside the project, where the package's name resolves to its build. */
export function inScratch(files: Record<string, string | Buffer>, use) {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync(resolve('.scratch', 'spec-'));
  try {
    writeFiles(folder, files);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
