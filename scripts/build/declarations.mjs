import { readFile, writeFile } from 'node:fs/promises';
import ts from 'typescript';
import { libraryEntryPoints } from '../entries.mjs';

/** Of the tools, users' code sees only the plugin's type, so that type must not refer to another of their files. */
export async function declarePlugin() {
  const fileName = 'tools/eslint/index.ts';
  const { outputText, diagnostics } = ts.transpileDeclaration(await readFile(fileName, 'utf8'), { fileName });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  ts.sys.writeFile('dist/types/tools/eslint/index.d.ts', outputText);
  // The plugin is the default export, which in CommonJS is the module itself.
  const plugin = `declare const plugin: typeof import('./types/tools/eslint/index.js').default;\n`;
  await writeFile('dist/eslint.d.cts', `${plugin}export = plugin;\n`);
  await writeFile('dist/eslint.d.mts', `import plugin from './eslint.cjs';\nexport default plugin;\n`);
}

/** Writes the declaration files that only forward to those of the compiler. */
export async function declareLibrary() {
  for (const { name, module } of libraryEntryPoints) {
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
