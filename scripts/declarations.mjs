import { writeFile } from 'node:fs/promises';
import { entryPoints } from './entries.mjs';

/** Writes the declaration files that only forward to those of the compiler. */
export async function writeDeclarations() {
  for (const { name, module } of entryPoints) {
    const forward = `export * from './types/${module}.js';\n`;
    // A second copy of the declarations would add the `pipe` overloads to Observable twice.
    // The second line lets a user's declarations name the main entry's types, whichever entry point they import.
    await writeFile(
      `dist/${name}.d.mts`,
      name === 'index' ? forward : `${forward}export type {} from './index.mjs';\n`,
    );
    // Before 5.4 the types silently become `any`. Unlike a .d.ts file, this one is checked under `skipLibCheck` too.
    await writeFile(`dist/${name}.unsupported.ts`, `import './version.js';\n${forward}`);
  }
  await writeFile(
    'dist/version.ts',
    `export const version: 'rxjs-combine needs TypeScript 5.4 or later' = 'an older TypeScript';\n`,
  );
}
