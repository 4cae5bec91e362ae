// Decides whether an imported name can safely move to its typed counterpart, as from `rxjs` to `rxjs-combine/rxjs`.
//
// A move can change behaviour, because the counterpart turns a throw in a callback into a Defect. It can also cause a
// compile error, because the counterpart has narrower types. `migrate` and the lint rules share this one check.
import ts from 'typescript';
import { callbackThrowsOf, isErrorInspected } from '../../analysis';
import type { AnalyzedFile, RxjsCall } from '../../analysis';
import type { LibraryModel } from '../../models/model';
import { firstResult } from '../../project/collections';
import { modelledImport, modelledSymbol, rxjsSymbolAt } from '../../project/librarySymbols';
import type { LibrarySymbol } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import { argumentParts, callWithCallee, isFunctionWithBody } from '../../project/syntax';
import { findNarrowedInference } from './narrowedInference';
import { findRelianceOnAny } from './relianceOnAny';
import { unsafeMoveAt } from './skipReason';
import type { UnsafeMove } from './skipReason';

export interface MoveCheckOptions {
  /** Whether the caller compiles the result, as `migrate` does. If not, compile errors have to be predicted. */
  readonly isCompiledAfterwards?: boolean;
  /** Whether callbacks are judged by their syntax alone. This keeps test files out of the analysis. */
  readonly bySyntaxOnly?: boolean;
}

/** Finds a throw in a callback of the call that would have a different effect as a Defect. */
export function findAffectedThrow(file: AnalyzedFile, call: RxjsCall): UnsafeMove | undefined {
  const throws = callbackThrowsOf(file.interpreter, call);
  const certain = throws.find(({ thrown }) => thrown.by !== 'unknownCode');
  if (certain) return unsafeMoveAt('throws', certain.node, certain.thrown.node);
  const [possible] = throws;
  return possible && isErrorInspected(file, call.node)
    ? unsafeMoveAt('mayThrow', possible.node, possible.thrown.node)
    : undefined;
}

/** Assumes that any callback may throw, apart from a plain error factory, which is the only one that a mock needs. */
function findAnyCallback(file: AnalyzedFile, { model, node }: RxjsCall): UnsafeMove | undefined {
  const isErrorFactory = (part: ts.Node): boolean =>
    model.failsWith !== undefined && isFunctionWithBody(part) && !/\bthrow\b/.test(part.getText());
  const callback = node.arguments
    .flatMap(argumentParts)
    .find((part) => !isErrorFactory(part) && file.typeOf(part).getCallSignatures().length > 0);
  return callback && unsafeMoveAt('mayThrow', callback);
}

/** Whether the typed counterpart catches what its callbacks throw. */
function guardsCallbacks({ kind, callbacks, isOwnCounterpart }: LibraryModel): boolean {
  return (kind === 'source' || kind === 'operator') && callbacks !== 'values' && !isOwnCounterpart;
}

function findBehaviourChange(
  file: AnalyzedFile,
  librarySymbol: LibrarySymbol,
  use: ts.Node,
  { bySyntaxOnly }: MoveCheckOptions,
): UnsafeMove | undefined {
  if (!guardsCallbacks(librarySymbol.model) || ts.findAncestor(use, ts.isTypeQueryNode)) return undefined;
  const node = callWithCallee(use);
  if (!node) return unsafeMoveAt('notCalled', use);
  return (bySyntaxOnly ? findAnyCallback : findAffectedThrow)(file, { ...librarySymbol, node });
}

function predictCompileError(
  file: AnalyzedFile,
  librarySymbol: LibrarySymbol,
  use: ts.Node,
): UnsafeMove | undefined {
  const node = callWithCallee(use);
  if (!node && librarySymbol.model.kind !== 'stream') return unsafeMoveAt('notCalled', use);
  const reliance = node && findRelianceOnAny(file, { ...librarySymbol, node });
  if (reliance) return unsafeMoveAt('reliesOnAny', reliance);
  const inference = findNarrowedInference(file, node ?? use);
  return inference && unsafeMoveAt('pinned', inference);
}

/** Returns the first reason why these uses of a library's name cannot move, or `undefined` if the move is safe. */
export function findUnsafeMove(
  file: AnalyzedFile,
  uses: readonly ts.Node[],
  options: MoveCheckOptions = {},
): UnsafeMove | undefined {
  const { checker } = file;
  return firstResult(uses, (use) => {
    const librarySymbol =
      modelledSymbol(resolveSymbol(checker, use)) ??
      modelledImport(checker, use) ??
      rxjsSymbolAt(checker, use);
    if (!librarySymbol) return options.isCompiledAfterwards ? undefined : unsafeMoveAt('notCalled', use);
    const change = findBehaviourChange(file, librarySymbol, use, options);
    return (
      change ?? (options.isCompiledAfterwards ? undefined : predictCompileError(file, librarySymbol, use))
    );
  });
}
