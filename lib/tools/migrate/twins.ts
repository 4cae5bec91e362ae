// Which names of RxJS and of the frameworks have a typed twin, and where.
import ts from 'typescript';
import { lookUp } from '../analysis/facts/table';
import { EDGES, edgeFor } from '../analysis/facts/twins';
import type { File } from '../analysis/file';
import { originOfSymbol, resolve } from '../analysis/origin';
import { packageName, packageOf } from '../analysis/packages';
import { TYPED } from './imports';

export const SUBJECTS = ['Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject'];

/** The package that is installed under a symbol. An edge imports that, so a `declare module` or a path does not do. */
function installedHome(symbol: ts.Symbol | undefined): string | undefined {
  const [declaration] = symbol?.declarations ?? [];
  const isDeclared = declaration && ts.findAncestor(declaration, ts.isModuleDeclaration);
  return declaration && !isDeclared ? packageOf(declaration.getSourceFile().fileName)?.name : undefined;
}

/** The module of ours that has what `module` exports as `symbol`. */
export function twinOf(module: string, symbol: ts.Symbol): string | undefined {
  if (module !== 'rxjs' && module !== 'rxjs/operators') return edgeFor(module, symbol.name);
  const origin = originOfSymbol(symbol);
  // The typed entry point has other functions under these names.
  if (origin?.entry !== 'stock' || (module !== 'rxjs' && lookUp(module, symbol.name))) return undefined;
  return origin.hasTwin || symbol.name === 'pipe' ? TYPED : undefined;
}

/** The stock name behind an operator or a source, as `HttpClient` is behind `http.get(…)`, if an edge has it. */
export function edgeAt(
  file: File,
  node: ts.Node,
): { use: ts.Node; name: string; module: string } | undefined {
  const use = ts.isCallExpression(node) ? node.expression : node;
  const owners = [use, ...(ts.isPropertyAccessExpression(use) ? [use.expression] : [])];
  for (const symbol of owners.flatMap((one) => [resolve(file.checker, one), file.typeOf(one).getSymbol()])) {
    const home = installedHome(symbol);
    const edge = EDGES.find(({ names }) =>
      Object.entries(names).some(
        ([module, all]) => packageName(module) === home && all.includes(symbol?.name ?? ''),
      ),
    );
    if (edge && symbol) return { use, name: symbol.name, module: edge.module };
  }
  return undefined;
}
