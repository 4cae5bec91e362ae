// What the compiler says of a file can change only with that file, or with one that it imports, however indirectly.
import ts from 'typescript';
import { append, outlineOf } from '../analysis/outline';

/** The files that import each file. */
export type Importers = ReadonlyMap<string, readonly string[]>;

export function importersIn(program: ts.Program, files: readonly ts.SourceFile[]): Importers {
  const checker = program.getTypeChecker();
  const importers = new Map<string, string[]>();
  for (const file of files) {
    const { modules, calls } = outlineOf(file);
    const lazy = calls.flatMap((call) =>
      call.expression.kind === ts.SyntaxKind.ImportKeyword ? call.arguments.slice(0, 1) : [],
    );
    for (const module of [...modules, ...lazy]) {
      const imported = checker.getSymbolAtLocation(module)?.valueDeclaration;
      if (imported && ts.isSourceFile(imported)) append(importers, imported.fileName, file.fileName);
    }
  }
  return importers;
}

/** Numbers the states of the files: two states of a file have the same number if all that it depends on is the same. */
export class Versions {
  private readonly numbers = new Map<string, number>();
  private readonly reaches = new Map<string, ReadonlySet<string>>();

  constructor(private readonly importers: readonly Importers[]) {}

  /** A file, and all that depend on it. */
  reachOf(file: string): ReadonlySet<string> {
    const known = this.reaches.get(file);
    if (known) return known;
    const reach = new Set([file]);
    for (const one of reach)
      for (const graph of this.importers) for (const other of graph.get(one) ?? []) reach.add(other);
    this.reaches.set(file, reach);
    return reach;
  }

  /** A file that is not in the result depends on nothing that has changed. */
  of(texts: ReadonlyMap<string, string>): Map<string, number> {
    const versions = new Map<string, number>();
    for (const [changed, text] of texts) {
      // Sums of numbers this far apart do not coincide.
      const number = this.numbers.get(changed + text) ?? Math.ceil(Math.random() * 2 ** 38);
      this.numbers.set(changed + text, number);
      for (const file of this.reachOf(changed)) versions.set(file, (versions.get(file) ?? 0) + number);
    }
    return versions;
  }
}
