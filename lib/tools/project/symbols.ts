import ts from 'typescript';
import { isProjectFile } from './projectFiles';
import { isFunctionWithBody } from './syntax';

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function resolveSymbol(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(checker, symbol);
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
