// Tells by its declaration whose function a name stands for, so that aliases, namespaces and re-exports all work.
import ts from 'typescript';

export interface Origin {
  /** `stock` is RxJS, `typed` is `rxjs-combine/rxjs`, and `main` is the main entry. */
  readonly entry: 'stock' | 'typed' | 'main';
  readonly name: string;
  /** Whether it is RxJS's, and `rxjs-combine/rxjs` has it typed. */
  readonly hasTwin: boolean;
}

interface Package {
  readonly name: string;
  readonly folder: string;
}

const packages = new Map<string, Package | undefined>();

/** The package that a file or folder belongs to. */
export function packageOf(path: string): Package | undefined {
  const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
  if (!folder) return undefined;
  if (!packages.has(folder)) {
    const manifest = `${folder}/package.json`;
    const { name } = ts.sys.fileExists(manifest)
      ? (ts.readConfigFile(manifest, ts.sys.readFile).config ?? {})
      : { name: '' };
    packages.set(folder, name ? { name, folder } : packageOf(folder));
  }
  return packages.get(folder);
}

function isCurrent(declaration: ts.Declaration): boolean {
  // typescript-eslint may have parsed without the comments, so they are read as text.
  const comments = declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart());
  return ts.isFunctionDeclaration(declaration) && !comments.includes('@deprecated');
}

function declaredOrigin({ name, declarations = [] }: ts.Symbol): Origin | undefined {
  const path = declarations[0]?.getSourceFile().fileName;
  const owner = path && packageOf(path);
  if (!owner) return undefined;
  const inner = path.slice(owner.folder.length);
  if (owner.name === 'rxjs') {
    const makesStreams = /\/internal\/(operators|observable)\/(?!dom\/(?!animationFrames))/.test(inner);
    const hasTwin = makesStreams && (name === 'EMPTY' || name === 'NEVER' || declarations.some(isCurrent));
    return { entry: 'stock', name, hasTwin };
  }
  const ours = owner.name === 'rxjs-combine' && /^\/(?:dist\/types|lib)\/(rxjs\/)?/.exec(inner);
  return ours ? { entry: ours[1] ? 'typed' : 'main', name, hasTwin: false } : undefined;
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

export function resolve(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const origins = new WeakMap<ts.Symbol, Origin | undefined>();

/** The origin of a name, or of a member of a namespace. Methods, such as `pipe`, have none. */
export function originOf(checker: ts.TypeChecker, node: ts.Node): Origin | undefined {
  const isName =
    ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression));
  const symbol = isName ? resolve(checker, node) : undefined;
  if (!symbol || symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Property)) return undefined;
  if (!origins.has(symbol)) {
    const declared = declaredOrigin(symbol);
    const held = !declared && symbol.flags & ts.SymbolFlags.Variable ? heldBy(checker, symbol) : undefined;
    origins.set(symbol, declared ?? (held && declaredOrigin(held)));
  }
  return origins.get(symbol);
}

export function isMain(origin: Origin | undefined, ...names: string[]): boolean {
  return origin?.entry === 'main' && names.includes(origin.name);
}

export function isTry({ entry, name }: Origin): boolean {
  return entry === 'main' && /^try[A-Z]/.test(name);
}

/** Whether an operator subscribes to sources that its values stand for. */
export function isFlattening({ name }: Origin): boolean {
  return /^(switch|merge|concat|exhaust|flat)(Map|All|Scan)|^(expand|exhaust|switchToLatest|zipAll|combine(Latest)?All)$/.test(
    name,
  );
}
