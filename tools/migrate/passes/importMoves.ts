// The pass that moves imported names to their typed counterparts, unless that would change behaviour.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { findUnsafeMove } from '../../edits/typedImports/moveSafety';
import { skipReasonAt } from '../../edits/typedImports/skipReason';
import type { SkipReason } from '../../edits/typedImports/skipReason';
import { typedModuleFor } from '../../edits/typedImports/typedCounterparts';
import { RXJS_MODULES } from '../../models/libraries/rxjs';
import { hasFrameworkEntry, TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { firstResult } from '../../project/collections';
import { moduleOf, specifiersOf } from '../../project/importSyntax';
import { nodeRefOf } from '../../project/nodeRef';
import { packageName, packageOf } from '../../project/packages';
import { resolveSymbol } from '../../project/symbols';
import { startingState } from '../proposals';
import type { ImportMove } from '../proposals';
import type { PassOptions } from './passOptions';

function reasonToSkipUses(
  file: AnalyzedFile,
  uses: readonly ts.Node[],
  { isOptional }: PassOptions,
): SkipReason | undefined {
  return findUnsafeMove(file, uses, {
    isCompiledAfterwards: true,
    onlyOwnThrows: true,
    bySyntaxOnly: isOptional,
  });
}

/** A namespace import moves only if every name that is read from it can move. */
function checkNamespaceImport(
  file: AnalyzedFile,
  from: string,
  { name }: ts.NamespaceImport,
  options: PassOptions,
): { skipReason?: SkipReason } | undefined {
  const uses = file.referencesTo(name).filter(({ parent }) => !ts.isQualifiedName(parent));
  const members = uses.map((use) => (ts.isPropertyAccessExpression(use.parent) ? use.parent : undefined));
  const counterparts = members.flatMap((member) => {
    const symbol = member && resolveSymbol(file.checker, member);
    return member && symbol && typedModuleFor(from, symbol) ? member : [];
  });
  // `rxjs/operators` has deprecated functions whose names belong to different functions in the typed entry.
  if (counterparts.length === 0 || (from !== 'rxjs' && counterparts.length < members.length))
    return undefined;
  const useAsValue = uses[members.indexOf(undefined)];
  const skipReason = firstResult(
    counterparts,
    (use) => options.mocks.reasonToSkip(from, use.name.text) ?? reasonToSkipUses(file, [use], options),
  );
  return { skipReason: skipReason ?? (useAsValue && skipReasonAt('notCalled', useAsValue)) };
}

export function proposeImportMoves(file: AnalyzedFile, options: PassOptions): ImportMove[] {
  const packageId = packageOf(file.source.fileName)?.name ?? '';
  return file.source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const from = moduleOf(statement);
    const move = (
      node: ts.ImportSpecifier | ts.NamespaceImport,
      to: string,
      skipReason: SkipReason | undefined,
    ): ImportMove => {
      const state = startingState(options.isOptional, skipReason);
      return { kind: 'move', at: nodeRefOf(node), name: node.name.text, from, to, ...state };
    };
    // A framework entry imports its framework, so the framework's own packages cannot import that entry.
    if (from.startsWith('@') && hasFrameworkEntry(packageId)) return [];
    const bindings = statement.importClause?.namedBindings;
    if (bindings && ts.isNamespaceImport(bindings)) {
      const found = RXJS_MODULES.includes(from) && checkNamespaceImport(file, from, bindings, options);
      return found ? move(bindings, TYPED_RXJS_ENTRY, found.skipReason) : [];
    }
    if (!RXJS_MODULES.includes(from) && !hasFrameworkEntry(packageName(from))) return [];
    return specifiersOf(statement).flatMap((specifier) => {
      const symbol = resolveSymbol(file.checker, specifier.name);
      const to = symbol && typedModuleFor(from, symbol);
      if (!to) return [];
      const mocked = options.mocks.reasonToSkip(from, symbol.name);
      return move(
        specifier,
        to,
        mocked ?? reasonToSkipUses(file, file.referencesTo(specifier.name), options),
      );
    });
  });
}
