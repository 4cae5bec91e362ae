import ts from 'typescript';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import { contains, functionOf } from '../../project/syntax';
import { MAX_CALLER_LEVELS } from '../engine/limits';

/** Whether `node` has a call that passes `test`, or calls a function of the same file that has one. */
export function reachesCall(
  checker: ts.TypeChecker,
  node: ts.Node,
  test: (call: ts.CallExpression) => boolean,
  levels = MAX_CALLER_LEVELS,
): boolean {
  if (ts.isCallExpression(node)) {
    if (test(node)) return true;
    const callee =
      levels > 0 ? functionOf(projectDeclarationOf(resolveSymbol(checker, node.expression))) : undefined;
    const isNearby = callee?.getSourceFile() === node.getSourceFile();
    if (isNearby && reachesCall(checker, callee.body, test, levels - 1)) return true;
  }
  return !!ts.forEachChild(node, (child) => reachesCall(checker, child, test, levels));
}

/** Whether a call runs the function that holds `node`. */
export function callsFunctionAround(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  node: ts.Node,
): boolean {
  const callee = functionOf(projectDeclarationOf(resolveSymbol(checker, call.expression)));
  return !!callee && contains(callee, node);
}
