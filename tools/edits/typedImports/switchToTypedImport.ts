// The edits with which the lint rules move RxJS's names to `rxjs-combine/rxjs`.
import type ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { RXJS_MODULES } from '../../models/libraries/rxjs';
import { TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { isStrict } from '../../project/compilerOptions';
import { specifiersOf, valueImportsFrom } from '../../project/importSyntax';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { replaceWithImport } from '../imports/importNames';
import { rewriteImports } from '../imports/rewriteImports';
import type { TextEdit } from '../textEdit';
import { findUnsafeMove } from './moveSafety';

/** Moves imported names, or whole namespace imports, to the typed entry point. */
export function moveToTypedEntry(
  source: ts.SourceFile,
  imports: readonly (ts.ImportSpecifier | ts.NamespaceImport)[],
): TextEdit[] {
  const moved = new Map(imports.map((node) => [node.getStart(), TYPED_RXJS_ENTRY]));
  return rewriteImports(source, { moved });
}

/**
 * Makes one use of an RxJS function refer to its typed counterpart, or returns `undefined` if that is not safe. The
 * import moves if all its uses can. Otherwise the counterpart is imported beside it, for this use alone.
 */
export function switchToTypedImport(file: AnalyzedFile, use: ts.Node): TextEdit[] | undefined {
  const librarySymbol = rxjsSymbolAt(file.checker, use);
  if (
    !librarySymbol?.hasTypedCounterpart ||
    !isStrict(file.program.getCompilerOptions()) ||
    findUnsafeMove(file, [use])
  )
    return undefined;
  const specifier = valueImportsFrom(file.source, ...RXJS_MODULES)
    .flatMap(specifiersOf)
    .find(({ name }) => name.text === use.getText());
  const canMove = specifier && !findUnsafeMove(file, file.referencesTo(specifier.name));
  return canMove
    ? moveToTypedEntry(file.source, [specifier])
    : replaceWithImport(file.source, use, TYPED_RXJS_ENTRY, librarySymbol.name);
}
