// Holds the models that the user's configuration gives to declarations. They come before the built-in models.
import ts from 'typescript';
import { otherSymbol } from '../models/librarySymbol';
import type { LibrarySymbol } from '../models/librarySymbol';
import type { LibraryModel } from '../models/model';

const symbolsByKey = new Map<string, LibrarySymbol>();
/** Most symbols are ruled out by their name alone, which is faster than building their key. */
const modelledNames = new Set<string>();

/** The names of the declarations around a declaration, and its own, such as `['Client', 'send']`. */
export function declarationPath(node: ts.Node): string[] {
  if (ts.isSourceFile(node) || (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name))) return [];
  const { name } = node as ts.NamedDeclaration;
  const outer = declarationPath(node.parent);
  return name && (ts.isMemberName(name) || ts.isStringLiteral(name)) ? [...outer, name.text] : outer;
}

/** A key holds no node and no offset, so it stays valid in later programs, and after edits. */
function keyOf({ declarations: [declaration] = [] }: ts.Symbol): string | undefined {
  return declaration && `${declaration.getSourceFile().fileName}#${declarationPath(declaration).join('.')}`;
}

export function setUserModel(symbol: ts.Symbol, model: LibraryModel): void {
  const key = keyOf(symbol);
  if (!key) return;
  modelledNames.add(symbol.name);
  symbolsByKey.set(key, otherSymbol(symbol.name, model));
}

export function userSymbolOf(symbol: ts.Symbol): LibrarySymbol | undefined {
  return modelledNames.has(symbol.name) ? symbolsByKey.get(keyOf(symbol) ?? '') : undefined;
}

export function clearUserModels(): void {
  symbolsByKey.clear();
  modelledNames.clear();
}
