import ts from 'typescript';
import type { Config } from './configs';

/** Makes the programs of several configs. Those with the same settings share the files that they have parsed. */
export class Programs {
  private readonly registry = ts.createDocumentRegistry();
  private settings = '';
  private files = new Map<string, ts.SourceFile | undefined>();

  /** `rootNames` are those of the config's files to start from. */
  create({ options, projectReferences }: Config, rootNames: readonly string[]): ts.Program {
    const settings = this.registry.getKeyForCompilationSettings(options);
    if (settings !== this.settings) [this.settings, this.files] = [settings, new Map()];
    const { files } = this;
    const base = ts.createCompilerHost(options);
    const host = {
      ...base,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      // A referenced project is read as it is written, whether or not it has been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(...args: Parameters<ts.CompilerHost['getSourceFile']>): ts.SourceFile | undefined {
        const [name] = args;
        if (!files.has(name)) files.set(name, base.getSourceFile(...args));
        return files.get(name);
      },
    };
    return ts.createProgram({ rootNames, options, projectReferences, host });
  }
}
