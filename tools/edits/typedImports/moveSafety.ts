// Decides whether an imported name can safely move to its typed counterpart, as from `rxjs` to `rxjs-combine/rxjs`.
//
// A move can change behaviour, because the counterpart turns a throw in a callback into a Defect. It can also cause a
// compile error, because the counterpart has narrower types. `migrate` and the lint rules share this one check.
import ts from 'typescript';
import { callbackThrowsOf, findTestForException, possibleCallbacksOf } from '../../analysis';
import type { AbstractValue, AnalyzedFile, RxjsCall } from '../../analysis';
import type { LibrarySymbol } from '../../models/librarySymbol';
import type { LibraryModel } from '../../models/model';
import { firstResult } from '../../project/collections';
import { modelledImport, modelledSymbolAt, rxjsSymbolAt } from '../../project/librarySymbols';
import {
  argumentParts,
  callWithCallee,
  hasDescendant,
  isFunctionWithBody,
  referenceOf,
} from '../../project/syntax';
import { isAnyOrUnknown, isFunctionTyped } from '../../project/types';
import { findNarrowedInference } from './narrowedInference';
import { findRelianceOnAny } from './relianceOnAny';
import { unsafeMoveAt } from './skipReason';
import type { UnsafeMove } from './skipReason';

interface MoveCheckOptions {
  /** Whether the caller compiles the result, as `migrate` does. If not, compile errors have to be predicted. */
  readonly isCompiledAfterwards?: boolean;
  /** Whether callbacks are judged by their syntax alone. This keeps test files out of the analysis. */
  readonly bySyntaxOnly?: boolean;
  /**
   * Whether a library call that is known to throw, such as `JSON.parse`, lets the name move. `migrate` sets this, and
   * its summary says that such an error becomes a Defect. A lint fix cannot say that, so there the name stays.
   */
  readonly onlyOwnThrows?: boolean;
}

/** Whether code does more than name values and compute with them. A call or a read of a property can always throw. */
function canThrow(node: ts.Node): boolean {
  return (
    ts.isCallLikeExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isBindingElement(node) ||
    ts.isSpreadElement(node) ||
    ts.isForOfStatement(node) ||
    (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
  );
}

function isRiskyCallback(file: AnalyzedFile, callback: AbstractValue): boolean {
  if (callback.kind === 'function') return hasDescendant(callback.node, canThrow);
  if (callback.kind !== 'unknown') return callback.kind === 'libraryFunction';
  const type = callback.node && file.typeOf(callback.node).getNonNullableType();
  return !type || isAnyOrUnknown(type) || type.getCallSignatures().length > 0;
}

/**
 * Finds a throw in a callback of the call that would have a different effect as a Defect. That is a `throw` of the
 * project, or any exception that would reach a handler which looks for something other than the stream's failures.
 */
export function findAffectedThrow(
  file: AnalyzedFile,
  call: RxjsCall,
  { onlyOwnThrows }: MoveCheckOptions = {},
): UnsafeMove | undefined {
  const certain = callbackThrowsOf(file.interpreter, call).find(
    ({ thrown }) => thrown.by === 'project' || !onlyOwnThrows,
  );
  if (certain) return unsafeMoveAt('throws', certain.node, certain.thrown.node);
  const risky = possibleCallbacksOf(file.interpreter, call).find(({ callback }) =>
    isRiskyCallback(file, callback),
  );
  const test = risky && findTestForException(file, call.node);
  if (!risky || !test) return undefined;
  const { part } = risky;
  return unsafeMoveAt('mayThrow', isFunctionWithBody(part) ? part.body : part, test);
}

/** Assumes that any callback may throw, apart from a plain error factory, which is the only one that a mock needs. */
function findAnyCallback(file: AnalyzedFile, { model, node }: RxjsCall): UnsafeMove | undefined {
  const isErrorFactory = (part: ts.Node): boolean =>
    model.failsWith !== undefined && isFunctionWithBody(part) && !/\bthrow\b/.test(part.getText());
  const callback = node.arguments
    .flatMap(argumentParts)
    .find((part) => !isErrorFactory(part) && isFunctionTyped(file.checker, part));
  return callback && unsafeMoveAt('mayThrow', callback);
}

/** Whether the typed counterpart catches what its callbacks throw. */
function guardsCallbacks({ kind, callbacks, guards, isOwnCounterpart }: LibraryModel): boolean {
  if (guards) return true;
  return (kind === 'source' || kind === 'operator') && callbacks !== 'values' && !isOwnCounterpart;
}

function findBehaviourChange(
  file: AnalyzedFile,
  librarySymbol: LibrarySymbol,
  use: ts.Node,
  options: MoveCheckOptions,
): UnsafeMove | undefined {
  const { model } = librarySymbol;
  const isType = ts.findAncestor(use, ts.isTypeQueryNode) || ts.isTypeReferenceNode(use.parent);
  if (!guardsCallbacks(model) || isType) return undefined;
  const { parent } = use;
  if (!ts.isCallOrNewExpression(parent) || parent.expression !== use || !parent.arguments)
    return unsafeMoveAt('notCalled', use);
  // Only the arguments are read, so `new` can stand for a call.
  const call = { ...librarySymbol, node: parent as ts.CallExpression };
  if (options.bySyntaxOnly) return findAnyCallback(file, call);
  const methodCalls = (model.guards ?? [])
    .flatMap((name) => file.interpreter.project.usesOfName('call', name))
    .flatMap((name) => callWithCallee(referenceOf(name)) ?? []);
  return firstResult([call.node, ...methodCalls], (node) =>
    findAffectedThrow(file, { ...call, node }, options),
  );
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
      modelledSymbolAt(checker, use) ?? modelledImport(checker, use) ?? rxjsSymbolAt(checker, use);
    if (!librarySymbol) return options.isCompiledAfterwards ? undefined : unsafeMoveAt('notCalled', use);
    const change = findBehaviourChange(file, librarySymbol, use, options);
    return (
      change ?? (options.isCompiledAfterwards ? undefined : predictCompileError(file, librarySymbol, use))
    );
  });
}
