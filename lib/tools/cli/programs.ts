import ts from 'typescript';
import type { Config } from './configs';

function remembering<R>(look: (path: string) => R): (path: string) => R {
  const answers = new Map<string, R>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, look(path));
    return answers.get(path) as R;
  };
}

/** Makes the programs of several configs. Those with the same settings share the files that they have parsed. */
export class Programs {
  private readonly registry = ts.createDocumentRegistry();
  private readonly bySettings = new Map<string, Map<string, ts.SourceFile | undefined>>();
  private readonly resolutions = new WeakMap<ts.CompilerOptions, ts.ModuleResolutionCache>();
  private readonly disk = {
    fileExists: remembering(ts.sys.fileExists),
    directoryExists: remembering(ts.sys.directoryExists),
    realpath: remembering((path) => ts.sys.realpath?.(path) ?? path),
  };

  /** With `readOwn`, that reads the project's own files, and programs of any settings can be made again cheaply. */
  constructor(private readonly readOwn?: (file: string) => string) {}

  /** `rootNames` are those of the config's files to start from. `texts` stand in for files on disk. */
  create(
    { options, projectReferences }: Config,
    rootNames: readonly string[],
    texts: ReadonlyMap<string, string> = new Map(),
    oldProgram?: ts.Program,
  ): ts.Program {
    const settings = this.registry.getKeyForCompilationSettings(options);
    if (!this.bySettings.has(settings) && this.bySettings.size >= (this.readOwn ? 3 : 1))
      this.bySettings.clear();
    const files = this.bySettings.get(settings) ?? new Map<string, ts.SourceFile | undefined>();
    this.bySettings.set(settings, files);
    const base = ts.createCompilerHost(options);
    const { readOwn } = this;
    const cache =
      this.resolutions.get(options) ??
      ts.createModuleResolutionCache(base.getCurrentDirectory(), base.getCanonicalFileName, options);
    this.resolutions.set(options, cache);
    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...base,
      ...this.disk,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      // A referenced project is read as it is written, whether or not it has been built.
      useSourceOfProjectReferenceRedirect: () => true,
      // A changed import makes the compiler resolve all the others again.
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, from, reference, _, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? options);
          return ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
        }),
      getSourceFile: (...args: Parameters<ts.CompilerHost['getSourceFile']>): ts.SourceFile | undefined => {
        const [name, target] = args;
        const edited = texts.get(name);
        const key = edited === undefined ? name : `edited ${name}`;
        if (files.has(key) && (edited === undefined || files.get(key)?.text === edited))
          return files.get(key);
        const isOwn = readOwn && !name.includes('/node_modules/') && this.disk.fileExists(name);
        const text = edited ?? (isOwn ? readOwn(name) : undefined);
        files.set(
          key,
          text === undefined ? base.getSourceFile(...args) : ts.createSourceFile(name, text, target, true),
        );
        return files.get(key);
      },
    };
    return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
  }
}
