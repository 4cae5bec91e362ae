// A switched name gives a narrower type. That compiles, until it is inferred for something that other code writes
// to: after `let user = of(null)`, a plain Observable no longer fits `user`. The ESLint rule sees one file and cannot
// ask the compiler, so it moves a name only where each of its values is plainly consumed, or meets a declared type.
import ts from 'typescript';
import { failureOf } from '../analysis/failures';
import type { File } from '../analysis/file';
import { originOf, resolve } from '../analysis/origin';
import { isAssignment } from '../analysis/outline';
import { branchesOf, callOf, enclosingFunction, hasModifier, receiverOf, useOf } from '../analysis/syntax';

/** RxJS checks no more operators than this, and the typed `pipe` does. */
const CHECKED_OPERATORS = 9;

/** Whether the failure of a stream is unknown, whichever of the file's names are switched. */
function staysUnknown(file: File, node: ts.Node): boolean {
  const upstream = receiverOf(node, 'pipe');
  const handsOn = (step: ts.Node): boolean => {
    const { entry, fact } = file.knownCall(step) ?? {};
    return entry !== 'main' && !fact?.recovers && !fact?.applies;
  };
  if (upstream) return staysUnknown(file, upstream) && (node as ts.CallExpression).arguments.every(handsOn);
  const callee = ts.isCallExpression(node) ? node.expression : node;
  if (failureOf(file.checker, file.typeOf(node)) !== 'unknown' || originOf(file.checker, callee))
    return false;
  const home = resolve(file.checker, callee)?.valueDeclaration as ts.VariableDeclaration | undefined;
  return (
    !!home &&
    (home.getSourceFile() !== file.source || !!home.type || ts.isNewExpression(home.initializer ?? home))
  );
}

/** The place where the type of `node` is inferred for something else, or goes out of sight. */
export function pinOf(file: File, node: ts.Node, seen = new Set<ts.Node>()): ts.Node | undefined {
  if (seen.has(node) || staysUnknown(file, node)) return undefined;
  seen.add(node);
  const follow = (next: ts.Node): ts.Node | undefined => pinOf(file, next, seen);
  const parent = ts.isReturnStatement(node.parent) ? (enclosingFunction(node) as ts.Node) : node.parent;

  if (ts.isPropertyAccessExpression(parent)) {
    const call = callOf(parent);
    if (call && /^(subscribe|forEach|toPromise)$/.test(parent.name.text)) return undefined;
    return call &&
      parent.name.text === 'pipe' &&
      call.arguments.length <= CHECKED_OPERATORS &&
      !call.arguments.some(ts.isSpreadElement)
      ? follow(call)
      : parent;
  }
  if (ts.isCallOrNewExpression(parent) && parent.expression !== node && !receiverOf(parent, 'pipe')) {
    const name = file.knownCall(parent)?.name;
    if (name)
      return /ValueFrom$/.test(name)
        ? undefined
        : /^(scan|reduce)$/.test(name)
          ? parent.expression
          : follow(parent);
    const type = file.typeOf(parent.expression);
    const isGeneric = [...type.getCallSignatures(), ...type.getConstructSignatures()].some(
      (one) => one.typeParameters,
    );
    return isGeneric && !parent.typeArguments ? parent.expression : undefined;
  }
  if (isAssignment(parent)) return parent.left === node ? node : undefined;
  if (ts.isConditionalExpression(parent) && branchesOf(parent).some((one) => staysUnknown(file, one)))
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
    .map((reference) => follow(useOf(reference)))
    .find(Boolean);
}
