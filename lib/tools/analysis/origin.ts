// Tells by its declaration whose symbol a name stands for, so that aliases, namespaces and re-exports all work.
import ts from 'typescript';
import { other } from './facts/fact';
import type { Fact } from './facts/fact';
import { isSafe, lookUp } from './facts/table';
import { EDGES } from './facts/twins';
import { packageName, packageOf } from './packages';

export interface Origin {
  /** `stock` is RxJS, `typed` is `rxjs-combine/rxjs` or an edge, `main` is the main entry, and `foreign` is anyone else. */
  readonly entry: 'stock' | 'typed' | 'main' | 'foreign';
  readonly name: string;
  readonly fact: Fact;
  /** Whether it is RxJS's, and `rxjs-combine/rxjs` has it typed. */
  readonly hasTwin: boolean;
}

const NO_FACTS = other();

function isCurrent(declaration: ts.Declaration): boolean {
  // typescript-eslint may have parsed without the comments, so they are read as text.
  const comments = declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart());
  return ts.isFunctionDeclaration(declaration) && !comments.includes('@deprecated');
}

/** The class, interface or type that declares a member. */
function ownerOf({ parent }: ts.Declaration): string | undefined {
  if (!parent) return undefined;
  if (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent)) return parent.name?.text ?? '';
  if (ts.isConstructorDeclaration(parent)) return ownerOf(parent);
  return ts.isTypeLiteralNode(parent) || ts.isObjectLiteralExpression(parent) ? '' : undefined;
}

/** The package of a declaration, and its path in there. A `declare module` block stands for the module that it names. */
function homeOf(declaration: ts.Declaration): readonly [home: string, path: string] {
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
export function isPlatform(declaration: ts.Declaration): boolean {
  return /\/lib(\.[\w.]+)?\.d\.ts$|\/@types\/node\/(.*\/)?(console|timers|globals)\.d\.ts$/.test(
    declaration.getSourceFile().fileName,
  );
}

/** Whether the table says that a call of this signature, or of this type, does not throw. */
export function isSafeCall(declaration: ts.Declaration): boolean {
  const named = ts.findAncestor(
    declaration,
    (node) => !ts.isParameter(node) && !!(node as ts.NamedDeclaration).name,
  ) as ts.NamedDeclaration | undefined;
  const home = homeOf(declaration)[0].replace('@types/', '');
  return !!named?.name && isSafe(home, named.name.getText(), ownerOf(named));
}

function edgeOrigin(path: string, name: string, owner: string | undefined): Origin {
  const edge = EDGES.find(({ module }) => path.includes(`/edges${module.slice(module.indexOf('/'))}/`));
  // The methods of `ajax` are declared without a name for their type.
  const rows = Object.keys(edge?.names ?? {}).map((module) =>
    module === 'rxjs/ajax' ? lookUp('rxjs', 'ajax') : lookUp(packageName(module), name, owner),
  );
  return { entry: 'typed', name, fact: rows.find(Boolean) ?? NO_FACTS, hasTwin: false };
}

function declaredOrigin({ name, declarations = [] }: ts.Symbol): Origin | undefined {
  const [declaration] = declarations;
  if (!declaration || ts.isSourceFile(declaration)) return undefined;
  const [home, path] = homeOf(declaration);
  const owner = ownerOf(declaration);
  if (home === 'rxjs') {
    const makesStreams = /\/internal\/(operators|observable)\/(?!dom\/(?!animationFrames))/.test(path);
    const hasTwin = makesStreams && (name === 'EMPTY' || name === 'NEVER' || declarations.some(isCurrent));
    const deprecated = path.includes('/operators/') ? lookUp('rxjs/operators', name, owner) : undefined;
    return { entry: 'stock', name, fact: deprecated ?? lookUp(home, name, owner) ?? NO_FACTS, hasTwin };
  }
  if (home === 'rxjs-combine') {
    if (/^\/(?:dist\/types|lib)\/edges\//.test(path)) return edgeOrigin(path, name, owner);
    const ours = /^\/(?:dist\/types|lib)\/(rxjs\/)?/.exec(path);
    const fact = lookUp(ours?.[1] ? 'rxjs' : home, name, owner) ?? NO_FACTS;
    return ours ? { entry: ours[1] ? 'typed' : 'main', name, fact, hasTwin: false } : undefined;
  }
  // A package that is part of the project has names of its own inside its functions.
  const fact = ts.findAncestor(declaration, ts.isBlock) ? undefined : lookUp(home, name, owner);
  return fact && { entry: 'foreign', name, fact, hasTwin: false };
}

/** The function that a variable of the user's holds, as in `const { map } = rx`. */
function heldBy(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol | undefined {
  const declaration = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.declaration;
  if (!declaration) return undefined;
  let owner: ts.Node = declaration;
  if (ts.isCallSignatureDeclaration(owner)) owner = owner.parent.parent;
  if (ts.isIntersectionTypeNode(owner)) owner = owner.parent;
  const isNamed = ts.isFunctionDeclaration(owner) || ts.isVariableDeclaration(owner);
  const name = isNamed && (owner as ts.NamedDeclaration).name;
  return name ? checker.getSymbolAtLocation(name) : undefined;
}

export function unaliased(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function resolve(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && unaliased(checker, symbol);
}

const origins = new WeakMap<ts.Symbol, Origin | undefined>();

/** The origin of a symbol of RxJS's or of ours, or of one that the table knows. */
export function originOfSymbol(symbol: ts.Symbol): Origin | undefined {
  if (!origins.has(symbol)) origins.set(symbol, declaredOrigin(symbol));
  return origins.get(symbol);
}

/** The row of a symbol, if the table has one. */
export function knownSymbol(symbol: ts.Symbol | undefined): Origin | undefined {
  const origin = symbol && originOfSymbol(symbol);
  return origin?.fact === NO_FACTS ? undefined : origin;
}

/** In a monorepo, `paths` may lead an import to files that are in no package of that name. */
export function importedOrigin(checker: ts.TypeChecker, node: ts.Node): Origin | undefined {
  const specifier = checker.getSymbolAtLocation(node)?.declarations?.find(ts.isImportSpecifier);
  if (!specifier) return undefined;
  const module = specifier.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  const { text: name } = specifier.propertyName ?? specifier.name;
  const fact = module.text.startsWith('@') ? lookUp(packageName(module.text), name) : undefined;
  return fact && { entry: 'foreign', name, fact, hasTwin: false };
}

/** The origin of a name of RxJS's or of ours, or of a member of a namespace. Methods, such as `pipe`, have none. */
export function originOf(checker: ts.TypeChecker, node: ts.Node): Origin | undefined {
  const isName =
    ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression));
  const symbol = isName ? resolve(checker, node) : undefined;
  if (!symbol || symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Property)) return undefined;
  const declared = originOfSymbol(symbol);
  const held = !declared && symbol.flags & ts.SymbolFlags.Variable ? heldBy(checker, symbol) : undefined;
  const origin = declared ?? (held && originOfSymbol(held));
  return origin?.entry === 'foreign' ? undefined : origin;
}

export function isMain(origin: Origin | undefined, ...names: string[]): boolean {
  return origin?.entry === 'main' && names.includes(origin.name);
}
