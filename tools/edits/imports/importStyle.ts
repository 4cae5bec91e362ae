import ts from 'typescript';
import { moduleOf, specifiersOf } from '../../project/importSyntax';
import { mostCommonOrder } from './sortOrders';
import type { Compare } from './sortOrders';

/** How a project writes its imports. */
export interface ImportStyle {
  readonly nameOrder: Compare;
  readonly moduleOrder: Compare;
  /** Whether the project writes `import type` for types, by habit or because its options require that. */
  readonly marksTypes: boolean;
}

export function detectImportStyle(
  files: readonly ts.SourceFile[],
  options: readonly ts.CompilerOptions[],
): ImportStyle {
  const byFile = files.map(({ statements }) => statements.filter(ts.isImportDeclaration));
  const imports = byFile.flat();
  const isMarked = (statement: ts.ImportDeclaration): boolean =>
    !!statement.importClause?.isTypeOnly || specifiersOf(statement).some(({ isTypeOnly }) => isTypeOnly);
  return {
    nameOrder: mostCommonOrder(
      imports.map((statement) => specifiersOf(statement).map(({ name }) => name.text)),
    ),
    moduleOrder: mostCommonOrder(
      byFile.map((all) => all.map(moduleOf).filter((module) => !module.startsWith('.'))),
    ),
    marksTypes: imports.some(isMarked) || options.some(({ verbatimModuleSyntax }) => verbatimModuleSyntax),
  };
}
