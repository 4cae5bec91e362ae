// A typed counterpart returns a narrower type. That compiles, unless the type is inferred for a variable that other
// code assigns to: after `let user = of(null)`, a plain Observable no longer fits `user`. The ESLint rule sees one
// file and cannot compile the result, so it moves a name only if each of its results is consumed on the spot, or goes
// to a place with a declared type.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { MAX_OPERATORS_CHECKED_BY_RXJS, SUBSCRIBING_METHODS } from '../../models/libraries/rxjs';
import { failureTypeOf } from '../../project/failureTypes';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import {
  branchesOf,
  calleeOf,
  callWithCallee,
  enclosingFunction,
  hasModifier,
  isAssignment,
  receiverOf,
  referenceOf,
} from '../../project/syntax';

/** Whether the failure type of a stream stays unknown, whichever of the file's imports are moved. */
function staysUnknown(file: AnalyzedFile, node: ts.Node): boolean {
  const upstream = receiverOf(node, 'pipe');
  const handsOn = (step: ts.Node): boolean => {
    const { entry, model } = file.asRxjsCall(step) ?? {};
    return entry !== 'main' && !model?.recovers && !model?.applies;
  };
  if (upstream) return staysUnknown(file, upstream) && (node as ts.CallExpression).arguments.every(handsOn);
  const callee = calleeOf(node);
  if (failureTypeOf(file.checker, file.typeOf(node)) !== 'unknown' || rxjsSymbolAt(file.checker, callee))
    return false;
  const home = resolveSymbol(file.checker, callee)?.valueDeclaration as ts.VariableDeclaration | undefined;
  return (
    !!home &&
    (home.getSourceFile() !== file.source || !!home.type || ts.isNewExpression(home.initializer ?? home))
  );
}

/** Finds the place where the type of `node` is inferred for something else, or where it can no longer be followed. */
export function findNarrowedInference(
  file: AnalyzedFile,
  node: ts.Node,
  seen = new Set<ts.Node>(),
): ts.Node | undefined {
  if (seen.has(node) || staysUnknown(file, node)) return undefined;
  seen.add(node);
  const follow = (next: ts.Node): ts.Node | undefined => findNarrowedInference(file, next, seen);
  const parent = ts.isReturnStatement(node.parent) ? (enclosingFunction(node) as ts.Node) : node.parent;

  if (ts.isPropertyAccessExpression(parent)) {
    const call = callWithCallee(parent);
    if (call && SUBSCRIBING_METHODS.includes(parent.name.text)) return undefined;
    return call &&
      parent.name.text === 'pipe' &&
      call.arguments.length <= MAX_OPERATORS_CHECKED_BY_RXJS &&
      !call.arguments.some(ts.isSpreadElement)
      ? follow(call)
      : parent;
  }
  if (ts.isCallOrNewExpression(parent) && parent.expression !== node && !receiverOf(parent, 'pipe')) {
    const call = file.asRxjsCall(parent);
    // The promises of RxJS's own functions carry no failure type.
    if (call?.model.returnsAs === 'promise' && call.entry !== 'main') return undefined;
    if (call) return call.model.infersFromSeed ? parent.expression : follow(parent);
    const type = file.typeOf(parent.expression);
    const isGeneric = [...type.getCallSignatures(), ...type.getConstructSignatures()].some(
      (signature) => signature.typeParameters,
    );
    return isGeneric && !parent.typeArguments ? parent.expression : undefined;
  }
  if (isAssignment(parent)) return parent.left === node ? node : undefined;
  if (ts.isConditionalExpression(parent) && branchesOf(parent).some((node) => staysUnknown(file, node)))
    return undefined;
  const { name, type } = parent as ts.VariableDeclaration;
  if (
    ts.isExpressionStatement(parent) ||
    (type && !ts.isSatisfiesExpression(parent) && !ts.isConstTypeReference(type))
  )
    return undefined;
  if (ts.isExpression(parent)) return follow(parent);
  if (ts.isObjectLiteralExpression(parent.parent)) return follow(parent.parent);

  const declaration = parent as ts.Declaration;
  const isLocal =
    ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent)
      ? !hasModifier(declaration, ts.ModifierFlags.Export)
      : ts.isClassElement(parent) && hasModifier(declaration, ts.ModifierFlags.Private);
  if (!isLocal || !name || !ts.isMemberName(name)) return name ?? node;
  return file
    .referencesTo(name)
    .map((reference) => follow(referenceOf(reference)))
    .find(Boolean);
}
