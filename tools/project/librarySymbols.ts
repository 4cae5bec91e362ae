// Finds out which library a name belongs to. It goes by the declaration, so aliases, namespaces and re-exports all
// work.
import ts from 'typescript';
import { RXJS_STREAM_FILES } from '../models/libraries/rxjs';
import { otherModel } from '../models/library';
import { otherSymbol } from '../models/librarySymbol';
import type { LibrarySymbol } from '../models/librarySymbol';
import { findModel } from '../models/registry';
import { FRAMEWORK_ENTRIES } from '../models/typedEntries';
import { memoizeWeakly } from './collections';
import { importedLibrary, installedLibrary } from './libraryVersions';
import { packageName, packageOf } from './packages';
import { resolveSymbol } from './symbols';
import { userSymbolOf } from './userModels';

const EMPTY_MODEL = otherModel();

function isUndeprecatedFunction(declaration: ts.Declaration): boolean {
  // typescript-eslint may have parsed without the comments, so they are read as text.
  const comments = declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart());
  return ts.isFunctionDeclaration(declaration) && !comments.includes('@deprecated');
}

/** The class, interface or type that declares a member. */
function ownerNameOf({ parent }: ts.Declaration): string | undefined {
  if (!parent) return undefined;
  if (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)) return parent.name?.text ?? '';
  if (ts.isConstructorDeclaration(parent)) return ownerNameOf(parent);
  return ts.isTypeLiteralNode(parent) || ts.isObjectLiteralExpression(parent) ? '' : undefined;
}

/** The package of a declaration, and its path in there. A `declare module` block stands for the module that it names. */
export function declaringPackage(declaration: ts.Declaration): readonly [home: string, path: string] {
  const block = ts.findAncestor(declaration, ts.isModuleDeclaration);
  if (block && ts.isStringLiteral(block.name) && !block.name.text.startsWith('.'))
    return [packageName(block.name.text), ''];
  const file = declaration.getSourceFile();
  const isGlobal = block?.name.text === 'global' || (file.isDeclarationFile && !ts.isExternalModule(file));
  if (isGlobal) return ['global', ''];
  const owner = packageOf(file.fileName);
  return owner ? [packageName(owner.name), file.fileName.slice(owner.folder.length)] : ['', ''];
}

/** Whether the language, the browser or Node declares it. */
export function isPlatformDeclaration(declaration: ts.Declaration): boolean {
  return /\/lib(\.[\w.]+)?\.d\.ts$|\/@types\/node\/(.*\/)?(console|timers|globals)\.d\.ts$/.test(
    declaration.getSourceFile().fileName,
  );
}

function frameworkEntrySymbol(path: string, name: string, owner: string | undefined): LibrarySymbol {
  const frameworkEntry = FRAMEWORK_ENTRIES.find(({ module }) =>
    path.includes(`/edges${module.slice(module.indexOf('/'))}/`),
  );
  // The methods of `ajax` are declared without a name for their type.
  const models = Object.keys(frameworkEntry?.names ?? {}).map((module) =>
    module === 'rxjs/ajax' ? findModel('rxjs', 'ajax') : findModel(packageName(module), name, owner),
  );
  return { entry: 'typed', name, model: models.find(Boolean) ?? EMPTY_MODEL };
}

/** For a member of a mapped type, which has no declaration, the symbol is that of the type, and `member` its name. */
function identifySymbol(symbol: ts.Symbol, member?: string): LibrarySymbol | undefined {
  const { declarations = [] } = symbol;
  const [declaration] = declarations;
  if (!declaration || ts.isSourceFile(declaration)) return undefined;
  const [packageId, path] = declaringPackage(declaration);
  const [name, owner] = member ? [member, symbol.name] : [symbol.name, ownerNameOf(declaration)];
  const library = installedLibrary(packageId, packageOf(declaration.getSourceFile().fileName));
  if (!library) return undefined;
  if (packageId === 'rxjs') {
    const model = findModel(packageId, name, owner);
    const hasTypedCounterpart =
      RXJS_STREAM_FILES.test(path) && (model?.kind === 'stream' || declarations.some(isUndeprecatedFunction));
    const deprecated = path.includes('/operators/') ? findModel('rxjs/operators', name, owner) : undefined;
    return { entry: 'plain', name, model: deprecated ?? model ?? EMPTY_MODEL, hasTypedCounterpart };
  }
  if (packageId === 'rxjs-combine') {
    if (/^\/(?:dist\/types|lib)\/edges\//.test(path)) return frameworkEntrySymbol(path, name, owner);
    const ours = /^\/(?:dist\/types|lib)\/(rxjs\/)?/.exec(path);
    const model = findModel(ours?.[1] ? 'rxjs' : packageId, name, owner) ?? EMPTY_MODEL;
    return ours ? { entry: ours[1] ? 'typed' : 'main', name, model } : undefined;
  }
  // A package whose sources are in the project has local names inside its functions, and those have no models.
  const model = ts.findAncestor(declaration, ts.isBlock) ? undefined : findModel(library, name, owner);
  return model && otherSymbol(name, model);
}

/** The function that a variable of the user's holds, as in `const { map } = rx`. */
function functionHeldBy(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol | undefined {
  const declaration = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.declaration;
  if (!declaration) return undefined;
  let owner: ts.Node = declaration;
  if (ts.isCallSignatureDeclaration(owner)) owner = owner.parent.parent;
  if (ts.isIntersectionTypeNode(owner)) owner = owner.parent;
  const isNamed = ts.isFunctionDeclaration(owner) || ts.isVariableDeclaration(owner);
  const name = isNamed && (owner as ts.NamedDeclaration).name;
  return name ? checker.getSymbolAtLocation(name) : undefined;
}

const builtInSymbolOf = memoizeWeakly(identifySymbol);

/** Identifies a symbol of RxJS or of this package, or a symbol of another library that has a model. */
export function librarySymbolOf(symbol: ts.Symbol): LibrarySymbol | undefined {
  return userSymbolOf(symbol) ?? builtInSymbolOf(symbol);
}

/** The same as `librarySymbolOf`, but only for a symbol that has a model. */
export function modelledSymbol(symbol: ts.Symbol | undefined): LibrarySymbol | undefined {
  const librarySymbol = symbol && librarySymbolOf(symbol);
  return librarySymbol?.model === EMPTY_MODEL ? undefined : librarySymbol;
}

/** The same for the symbol that an expression names. */
export function modelledSymbolAt(checker: ts.TypeChecker, node: ts.Node): LibrarySymbol | undefined {
  return modelledSymbol(resolveSymbol(checker, node));
}

/** The same as `modelledSymbol` for a member of a type. The member may also come from a library's mapped type. */
export function modelledMember(type: ts.Type, name: string): LibrarySymbol | undefined {
  const parts = type.isIntersection() ? type.types : [type];
  const alias = parts.find((part) => part.getProperty(name))?.aliasSymbol;
  const mapped = alias && identifySymbol(alias, name);
  return modelledSymbol(type.getProperty(name)) ?? (mapped?.entry === 'other' ? mapped : undefined);
}

/**
 * Finds a model by the module that an import names. In a monorepo, `paths` may resolve the import to files that are
 * in no package of that name.
 */
export function modelledImport(checker: ts.TypeChecker, node: ts.Node): LibrarySymbol | undefined {
  const specifier = checker.getSymbolAtLocation(node)?.declarations?.find(ts.isImportSpecifier);
  if (!specifier) return undefined;
  const module = specifier.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  const { text: name } = specifier.propertyName ?? specifier.name;
  const library = module.text.startsWith('@') ? importedLibrary(checker, module) : undefined;
  const model = library && findModel(library, name);
  return model && otherSymbol(name, model);
}

/**
 * Identifies a name of RxJS or of this package, which may be read from a namespace. A method such as `pipe` gives
 * `undefined`.
 */
export function rxjsSymbolAt(checker: ts.TypeChecker, node: ts.Node): LibrarySymbol | undefined {
  const isName =
    ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression));
  const symbol = isName ? resolveSymbol(checker, node) : undefined;
  if (!symbol || symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Property)) return undefined;
  const declared = librarySymbolOf(symbol);
  const held =
    !declared && symbol.flags & ts.SymbolFlags.Variable ? functionHeldBy(checker, symbol) : undefined;
  const librarySymbol = declared ?? (held && librarySymbolOf(held));
  return librarySymbol?.entry === 'other' ? undefined : librarySymbol;
}

export function isMainExport(librarySymbol: LibrarySymbol | undefined, ...names: string[]): boolean {
  return librarySymbol?.entry === 'main' && names.includes(librarySymbol.name);
}
