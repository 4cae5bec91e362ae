import ts from 'typescript';
import { cached, memoize } from './collections';
import { readJsonText } from './jsonText';
import { parseWithinLimit } from './sourceDepth';

/** An import of the module `name` in the file `from`. */
export interface ImportRequest {
  readonly name: string;
  readonly from: string;
  readonly options: ts.CompilerOptions;
  readonly mode: ts.ResolutionMode;
}

type Resolved = ts.ResolvedModuleFull | undefined;

const madeByCommand = new WeakSet<ts.Program>();

/** Whether a `ProgramFactory` has made the program, as opposed to typescript-eslint. */
export function isMadeByCommand(program: ts.Program): boolean {
  return madeByCommand.has(program);
}

/** Creates TypeScript programs. Programs with the same settings share the files that they have parsed. */
export class ProgramFactory {
  private readonly registry = ts.createDocumentRegistry();
  private readonly bySettings = new Map<string, Map<string, ts.SourceFile | undefined>>();
  private readonly resolutions = new WeakMap<ts.CompilerOptions, ts.ModuleResolutionCache>();
  private readonly disk = {
    fileExists: memoize(ts.sys.fileExists),
    directoryExists: memoize(ts.sys.directoryExists),
    realpath: memoize((path: string) => ts.sys.realpath?.(path) ?? path),
  };

  /**
   * If `readProjectFile` is given, it reads the project's own files, and parsed files are kept for several settings,
   * because `migrate` creates the same programs many times. `redirect` may lead an import to another file than the
   * one that the compiler has found.
   */
  constructor(
    private readonly readProjectFile?: (file: string) => string,
    private readonly redirect: (request: ImportRequest, resolved: Resolved) => Resolved = (_, resolved) =>
      resolved,
  ) {}

  /** The file as it is on disk, if a program with these options has parsed it. */
  parsedFile(options: ts.CompilerOptions, name: string): ts.SourceFile | undefined {
    return this.bySettings.get(this.registry.getKeyForCompilationSettings(options))?.get(name);
  }

  /** Creates a program that starts from `rootNames`. A file that is in `texts` is read from there and not from disk. */
  create(
    { options, projectReferences }: ts.ParsedCommandLine,
    rootNames: readonly string[],
    texts: ReadonlyMap<string, string> = new Map(),
    oldProgram?: ts.Program,
  ): ts.Program {
    const settings = this.registry.getKeyForCompilationSettings(options);
    if (!this.bySettings.has(settings) && this.bySettings.size >= (this.readProjectFile ? 3 : 1))
      this.bySettings.clear();
    const files = cached(this.bySettings, settings, () => new Map());
    const base = ts.createCompilerHost(options);
    const { readProjectFile } = this;
    const cache = cached(this.resolutions, options, () =>
      ts.createModuleResolutionCache(base.getCurrentDirectory(), base.getCanonicalFileName, options),
    );
    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...base,
      ...this.disk,
      // Source files are read by `getSourceFile`, so this gets only files such as package.json.
      readFile: (path) => (path.includes('/node_modules/') ? base.readFile(path) : readJsonText(path)),
      // A `{@link}` in a comment keeps an import from being reported as unused. Only `--fix` and `migrate`, which pass
      // `readProjectFile`, look at compile errors, so a plain `check` saves the time of parsing comments.
      jsDocParsingMode: ts.JSDocParsingMode[readProjectFile ? 'ParseForTypeErrors' : 'ParseForTypeInfo'],
      // A referenced project is read from its sources, whether or not it has been built.
      useSourceOfProjectReferenceRedirect: () => true,
      // One changed import makes the compiler resolve all the others again, so the results are cached.
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, from, reference, _, source) =>
        literals.map((literal) => {
          const ownOptions = reference?.commandLine.options ?? options;
          const mode = ts.getModeForUsageLocation(source, literal, ownOptions);
          const result = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
          const request = { name: literal.text, from, options: ownOptions, mode };
          const resolvedModule = this.redirect(request, result.resolvedModule);
          return resolvedModule === result.resolvedModule ? result : { resolvedModule };
        }),
      getSourceFile: (...args: Parameters<ts.CompilerHost['getSourceFile']>): ts.SourceFile | undefined => {
        const [name, target] = args;
        const edited = texts.get(name);
        const key = edited === undefined ? name : `edited ${name}`;
        if (files.has(key) && (edited === undefined || files.get(key)?.text === edited))
          return files.get(key);
        const isProjectSource =
          readProjectFile && !name.includes('/node_modules/') && this.disk.fileExists(name);
        const text = edited ?? (isProjectSource ? readProjectFile(name) : undefined);
        files.set(
          key,
          parseWithinLimit(name, () =>
            text === undefined ? base.getSourceFile(...args) : ts.createSourceFile(name, text, target, true),
          ),
        );
        return files.get(key);
      },
    };
    const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
    madeByCommand.add(program);
    return program;
  }
}
