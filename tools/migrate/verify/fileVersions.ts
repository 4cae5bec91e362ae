// The diagnostics of a file can change only if that file changes, or one that it imports, directly or not. A version
// number for each file therefore tells when cached diagnostics are still valid.
import ts from 'typescript';
import { appendTo, cached, memoize, reachableFrom } from '../../project/collections';
import { fileIndexOf } from '../../project/fileIndex';

/** The files that import each file. */
export type Importers = ReadonlyMap<string, readonly string[]>;

export function importersIn(program: ts.Program, files: readonly ts.SourceFile[]): Importers {
  const checker = program.getTypeChecker();
  const importers = new Map<string, string[]>();
  for (const file of files) {
    const { modules, calls } = fileIndexOf(file);
    const lazy = calls.flatMap((call) =>
      call.expression.kind === ts.SyntaxKind.ImportKeyword ? call.arguments.slice(0, 1) : [],
    );
    for (const module of [...modules, ...lazy]) {
      const imported = checker.getSymbolAtLocation(module)?.valueDeclaration;
      if (imported && ts.isSourceFile(imported)) appendTo(importers, imported.fileName, file.fileName);
    }
  }
  return importers;
}

/** Gives version numbers to files. A file keeps its number as long as it and all that it imports stay the same. */
export class FileVersions {
  private readonly numbers = new Map<string, number>();

  constructor(private readonly importers: readonly Importers[]) {}

  /** A file, and all that depend on it. */
  readonly dependentsOf = memoize(
    (file: string): ReadonlySet<string> =>
      new Set(reachableFrom([file], (name) => this.importers.flatMap((graph) => graph.get(name) ?? []))),
  );

  /** Returns the version of each affected file. A file that is not in the result imports nothing that has changed. */
  of(texts: ReadonlyMap<string, string>): Map<string, number> {
    const versions = new Map<string, number>();
    for (const [changed, text] of texts) {
      const number = this.numberOf(changed, text);
      for (const file of this.dependentsOf(changed)) versions.set(file, (versions.get(file) ?? 0) + number);
    }
    return versions;
  }

  /** The version of the whole project. */
  ofAll(texts: ReadonlyMap<string, string>): number {
    return [...texts].reduce((sum, [file, text]) => sum + this.numberOf(file, text), 0);
  }

  /** A version is a sum of these numbers, which are spread widely enough that different sums do not collide. */
  private numberOf(file: string, text: string): number {
    return cached(this.numbers, file + text, () => Math.ceil(Math.random() * 2 ** 38));
  }
}
