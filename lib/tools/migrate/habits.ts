import ts from 'typescript';
import { specifiersOf } from './imports';
import { prevailing } from './ordering';
import type { Compare } from './ordering';

/** How a project writes its imports. */
export interface Habits {
  readonly nameOrder: Compare;
  readonly moduleOrder: Compare;
  /** Whether it marks the imports of types as such, or has to. */
  readonly marksTypes: boolean;
}

export const moduleOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  (moduleSpecifier as ts.StringLiteral).text;

export function habitsOf(files: readonly ts.SourceFile[], options: readonly ts.CompilerOptions[]): Habits {
  const byFile = files.map(({ statements }) => statements.filter(ts.isImportDeclaration));
  const imports = byFile.flat();
  const isMarked = (one: ts.ImportDeclaration): boolean =>
    !!one.importClause?.isTypeOnly || specifiersOf(one).some(({ isTypeOnly }) => isTypeOnly);
  return {
    nameOrder: prevailing(imports.map((one) => specifiersOf(one).map(({ name }) => name.text))),
    moduleOrder: prevailing(
      byFile.map((all) => all.map(moduleOf).filter((module) => !module.startsWith('.'))),
    ),
    marksTypes: imports.some(isMarked) || options.some(({ verbatimModuleSyntax }) => verbatimModuleSyntax),
  };
}
