import { rmSync } from 'node:fs';
import ts from 'typescript';
import { COMPILED, COMPILED_ENTRIES, libraryBundles } from '../entries.mjs';

/**
 * Turns lib/ into JavaScript for the bundler, and into declarations. One run serves every entry point, where
 * microbundle would compile all of it again for each. `npm run typecheck` checks the types.
 */
export function compile() {
  rmSync(COMPILED, { recursive: true, force: true });
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    outDir: COMPILED,
    declarationDir: 'dist/types',
  });
  const faults = [...program.getSyntacticDiagnostics(), ...program.emit().diagnostics];
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  for (const { name, module } of libraryBundles)
    ts.sys.writeFile(`${COMPILED_ENTRIES}/${name}.js`, `export * from '../${module}.js';\n`);
}
