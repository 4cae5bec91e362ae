// Works out the entries of `libraries` that would make unknown sources and operators known.
import ts from 'typescript';
import type { UserEntry } from '../../models/userEntry';
import { memoize } from '../../project/collections';
import { isPlatformDeclaration, librarySymbolOf } from '../../project/librarySymbols';
import { pipeAround } from '../../project/pipes';
import type { Place } from '../../project/places';
import { isProjectFile } from '../../project/projectFiles';
import { resolveSymbol } from '../../project/symbols';
import { callWithCallee, innermostNodeAt, referenceOf } from '../../project/syntax';
import { declarationPath } from '../../project/userModels';
import { declaringModule, namesOfModule, symbolNamed, usageOf } from './libraryNames';

export type SuggestedEntry = Omit<UserEntry, 'place'>;

/** The names under which a member may be found: that of its declaration, or that of the object that it is read from. */
function candidateNames(checker: ts.TypeChecker, use: ts.Node, declaration: ts.Declaration): string[] {
  const paths = (node: ts.Node): string[] =>
    ts.isPropertyAccessExpression(node)
      ? [node.name.text, ...paths(node.expression).map((path) => `${path}.${node.name.text}`)]
      : [resolveSymbol(checker, node)?.name ?? ''];
  return [declarationPath(declaration).join('.'), ...paths(use)];
}

/**
 * An entry for each of these places that uses a library. Its settings are a cautious guess: a function can fail, a
 * property is long-lived, and an operator handles nothing.
 */
export function suggestEntries(program: ts.Program, places: readonly Place[]): SuggestedEntry[] {
  const checker = program.getTypeChecker();
  const namesOf = memoize((module: string) => namesOfModule(program, module));

  const entryFor = (symbol: ts.Symbol | undefined, use: ts.Node): SuggestedEntry | undefined => {
    const [declaration] = symbol?.declarations ?? [];
    if (!symbol || !declaration || librarySymbolOf(symbol)) return undefined;
    const isLibrary = !isProjectFile(declaration.getSourceFile()) && !isPlatformDeclaration(declaration);
    const module = isLibrary && declaringModule(declaration);
    if (!module) return undefined;
    const names = namesOf(module);

    // Only a name that leads back to this declaration is of use in the configuration.
    const name = candidateNames(checker, use, declaration).find(
      (candidate) => symbolNamed(checker, names, candidate)?.declarations?.[0] === declaration,
    );
    const usage = name && usageOf(checker, symbolNamed(checker, names, name) as ts.Symbol, true);
    if (!name || !usage) return undefined;
    if (usage === 'returnsOperator' || (usage === 'returnsStream' && pipeAround(use)))
      return { module, name, operator: 'passes' };
    return { module, name, ...(usage === 'stream' ? { longLived: true } : { fails: 'Error' }) };
  };

  return places.flatMap(({ file, start }) => {
    const source = program.getSourceFile(file);
    const name = source && innermostNodeAt(source, start);
    if (!name || !ts.isMemberName(name)) return [];
    const use = referenceOf(name);
    // If the name is the project's own, its type may still be a library's subclass of Observable.
    const type = checker.getTypeAtLocation(callWithCallee(use) ?? use);
    return entryFor(resolveSymbol(checker, name), use) ?? entryFor(type.getSymbol(), use) ?? [];
  });
}
