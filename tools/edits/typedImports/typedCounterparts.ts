// Finds the typed counterparts of the names of RxJS and of the frameworks.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { RXJS_MODULES } from '../../models/libraries/rxjs';
import { findModel } from '../../models/registry';
import { FRAMEWORK_ENTRIES, frameworkEntryFor, TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { librarySymbolOf } from '../../project/librarySymbols';
import { packageName, packageOf } from '../../project/packages';
import { resolveSymbol } from '../../project/symbols';
import { calleeOf } from '../../project/syntax';

/**
 * The installed package that declares a symbol. A framework entry imports that package, so a `declare module` block
 * or a `paths` alias is not enough.
 */
function installedPackageOf(symbol: ts.Symbol | undefined): string | undefined {
  const [declaration] = symbol?.declarations ?? [];
  const isDeclared = declaration && ts.findAncestor(declaration, ts.isModuleDeclaration);
  return declaration && !isDeclared ? packageOf(declaration.getSourceFile().fileName)?.name : undefined;
}

/** The entry of this package that has the typed counterpart of a module's export. */
export function typedModuleFor(module: string, symbol: ts.Symbol): string | undefined {
  if (!RXJS_MODULES.includes(module)) return frameworkEntryFor(module, symbol.name);
  const librarySymbol = librarySymbolOf(symbol);
  // In the typed entry, these names belong to different functions.
  if (librarySymbol?.entry !== 'plain' || (module !== 'rxjs' && findModel(module, symbol.name)))
    return undefined;
  return librarySymbol.hasTypedCounterpart || symbol.name === 'pipe' ? TYPED_RXJS_ENTRY : undefined;
}

/**
 * The framework's export that an operator or a source comes from, if it has a typed counterpart. For `http.get(…)`,
 * that is `HttpClient`.
 */
export function frameworkCounterpartAt(
  file: AnalyzedFile,
  node: ts.Node,
): { use: ts.Node; name: string; module: string } | undefined {
  const use = calleeOf(node);
  const owners = [use, ...(ts.isPropertyAccessExpression(use) ? [use.expression] : [])];
  for (const symbol of owners.flatMap((node) => [
    resolveSymbol(file.checker, node),
    file.typeOf(node).getSymbol(),
  ])) {
    const packageId = installedPackageOf(symbol);
    const frameworkEntry = FRAMEWORK_ENTRIES.find(({ names }) =>
      Object.entries(names).some(
        ([module, all]) => packageName(module) === packageId && all.includes(symbol?.name ?? ''),
      ),
    );
    if (frameworkEntry && symbol) return { use, name: symbol.name, module: frameworkEntry.module };
  }
  return undefined;
}
