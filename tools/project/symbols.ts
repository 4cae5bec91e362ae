import ts from 'typescript';
import { isProjectFile } from './projectFiles';
import { isFunctionWithBody, lastNameOf } from './syntax';

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function resolveSymbol(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(checker, symbol);
}

/** The value of an expression such as `Color.Red`, if it names a member of an enum. */
export function enumValueOf(checker: ts.TypeChecker, node: ts.Node): string | number | undefined {
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const owner = resolveSymbol(checker, node.expression);
  const member = owner && owner.flags & ts.SymbolFlags.Enum && resolveSymbol(checker, node)?.valueDeclaration;
  return member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
}

/** The declaration of a symbol in the project's own files. Among overloads, it is the one with a body. */
export function projectDeclarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  const own = symbol?.declarations?.filter((declaration) => isProjectFile(declaration.getSourceFile())) ?? [];
  const isReadable = (declaration: ts.Declaration): boolean =>
    isFunctionWithBody(declaration) && !ts.isSetAccessor(declaration);
  return (
    own.find(isReadable) ?? own.find((declaration) => declaration === symbol?.valueDeclaration) ?? own[0]
  );
}

/** The declaration in the project's own files that a name or a member access stands for. */
export function declarationAt(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  return projectDeclarationOf(resolveSymbol(checker, node));
}

/** The same for the last name of an expression, which may be in parentheses or have a type assertion. */
export function declarationNamedBy(checker: ts.TypeChecker, expression: ts.Node): ts.Declaration | undefined {
  const name = lastNameOf(expression);
  return name && declarationAt(checker, name);
}
