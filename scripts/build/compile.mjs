import { rmSync } from 'node:fs';
import ts from 'typescript';
import { COMPILED } from '../entries.mjs';

/** Of the tools, users' code sees only the plugin's type. */
const isPrivate = (path) => /^dist\/types\/tools\/(?!eslint\/index\.)/.test(path);

/**
 * Turns lib/ into JavaScript for the bundler, and into declarations. One run serves every entry point, where
 * microbundle would compile all of it again for each. `npm run typecheck` checks the types.
 */
export function compile() {
  rmSync(COMPILED, { recursive: true, force: true });
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['lib', 'tools'], exclude: ['tools/spec'] }, ts.sys, '.');
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    rootDir: '.',
    outDir: COMPILED,
    declarationDir: 'dist/types',
  });
  const { diagnostics } = program.emit(undefined, (path, text) => {
    if (!isPrivate(path)) ts.sys.writeFile(path.replace(/(build\/lib|dist\/types)\/lib\//, '$1/'), text);
  });
  const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
}
