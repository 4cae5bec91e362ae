// Which files of a program import which.
import ts from 'typescript';
import { appendTo } from './collections';

/** The compiler's own list of a file's imports. It includes `import()`, `require` and the imports in types. */
type WithImports = ts.SourceFile & { readonly imports?: readonly ts.StringLiteralLike[] };

/** The files that `source` imports directly. */
export function importedFiles(program: ts.Program, source: ts.SourceFile): ts.SourceFile[] {
  const checker = program.getTypeChecker();
  return ((source as WithImports).imports ?? [])
    .flatMap((literal) => checker.getSymbolAtLocation(literal)?.declarations ?? [])
    .map((declaration) => declaration.getSourceFile());
}

/** Whether other files can use what a file declares without importing it: it is a script, or it augments something. */
function isVisibleEverywhere(source: ts.SourceFile): boolean {
  return (
    !ts.isExternalModule(source) ||
    source.statements.some(
      (statement) =>
        ts.isModuleDeclaration(statement) &&
        (ts.isStringLiteral(statement.name) || statement.name.text === 'global'),
    )
  );
}

export class ImportGraph {
  private readonly importers = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(program: ts.Program) {
    for (const source of program.getSourceFiles())
      if (!source.fileName.includes('/node_modules/'))
        for (const imported of importedFiles(program, source)) appendTo(this.importers, imported, source);
  }

  /**
   * The files in which a name can stand for a declaration of `source`: that file, and those that import it directly or
   * through others. The result is `undefined` if any file can.
   */
  filesThatSee(source: ts.SourceFile): ReadonlySet<ts.SourceFile> | undefined {
    if (source.fileName.includes('/node_modules/')) return undefined;
    const found = new Set([source]);
    for (const file of found) {
      if (isVisibleEverywhere(file)) return undefined;
      for (const importer of this.importers.get(file) ?? []) found.add(importer);
    }
    return found;
  }
}
