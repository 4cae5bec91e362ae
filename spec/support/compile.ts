import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import type TypeScript from 'typescript';
import { inScratch } from './scratch';

export const compilers: string[] = globalThis.compilers ?? ['typescript-5.4', 'typescript-6', 'typescript-7'];

export function spawnTsc(compiler, ...args) {
  const { status, stdout } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, ...args], {
    encoding: 'utf8',
  });
  return { status, stdout };
}

/** Does what `tsc -p folder` does, with a compiler that is already loaded and has parsed the libraries. */
function compileProject(ts: typeof TypeScript, folder: string) {
  const config = ts.getParsedCommandLineOfConfigFile(resolve(folder, 'tsconfig.json'), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  });
  const { fileNames: rootNames, options, projectReferences } = config;
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const program = ts.createProgram({
    rootNames,
    options,
    projectReferences,
    host,
    configFileParsingDiagnostics,
  });
  const found = ts.getPreEmitDiagnostics(program);
  const { diagnostics, emitSkipped } = program.emit();
  const errors = ts.sortAndDeduplicateDiagnostics([...found, ...diagnostics]);
  const { Success, DiagnosticsPresent_OutputsSkipped, DiagnosticsPresent_OutputsGenerated } = ts.ExitStatus;
  const failed = emitSkipped ? DiagnosticsPresent_OutputsSkipped : DiagnosticsPresent_OutputsGenerated;
  return { status: errors.length ? failed : Success, stdout: ts.formatDiagnostics(errors, host) };
}

/** The exit status and the output of a compiler. TypeScript 7 is a native program, which starts quickly anyway. */
export function tsc(compiler, ...args) {
  const isProject = args.length === 2 && args[0] === '-p' && !args[1].endsWith('.json');
  return isProject && compiler !== 'typescript-7'
    ? compileProject(globalThis.warm.loadCompiler(compiler), args[1])
    : spawnTsc(compiler, ...args);
}

/** Compiles `source` as main.ts against the build. `read` may look at what a successful run wrote. */
export function check(compiler, source, options = {}, others = {}, read?) {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    ...options,
  };
  const files = { ...others, 'main.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  return inScratch(files, (folder) => {
    const result = tsc(compiler, '-p', folder);
    return read && result.status === 0 ? read(folder) : result;
  });
}
