import ts from 'typescript';
import { declarationAt } from '../../project/symbols';
import { contains, functionOf, hasDescendant, isShortCircuit } from '../../project/syntax';
import { MAX_CALLER_LEVELS } from '../engine/limits';

type CallTest = (call: ts.CallExpression) => boolean;

/** The body of the function that a call runs, if that is in the same file. */
function nearbyBodyOf(checker: ts.TypeChecker, call: ts.CallExpression): ts.Node | undefined {
  const callee = functionOf(declarationAt(checker, call.expression));
  return callee?.getSourceFile() === call.getSourceFile() ? callee.body : undefined;
}

/** Whether `node` has a call that passes `test`, or calls a function of the same file that has one. */
export function reachesCall(
  checker: ts.TypeChecker,
  node: ts.Node,
  test: CallTest,
  levels = MAX_CALLER_LEVELS,
): boolean {
  if (ts.isCallExpression(node)) {
    if (test(node)) return true;
    const body = levels > 0 && nearbyBodyOf(checker, node);
    if (body && reachesCall(checker, body, test, levels - 1)) return true;
  }
  return !!ts.forEachChild(node, (child) => reachesCall(checker, child, test, levels));
}

function mayLeaveFunction(statement: ts.Node): boolean {
  return hasDescendant(
    statement,
    (node) => ts.isReturnStatement(node) || ts.isThrowStatement(node),
    ts.isFunctionLike,
  );
}

/**
 * Like `reachesCall`, but the call must be made whichever branches run. A callback that is passed to a call, such as
 * `setTimeout`, is taken to run.
 */
export function alwaysCalls(
  checker: ts.TypeChecker,
  node: ts.Node,
  test: CallTest,
  levels = MAX_CALLER_LEVELS,
): boolean {
  const calls = (part: ts.Node | undefined): boolean => !!part && alwaysCalls(checker, part, test, levels);
  if (ts.isBlock(node)) {
    const exit = node.statements.findIndex(mayLeaveFunction);
    return node.statements.slice(0, exit < 0 ? undefined : exit + 1).some(calls);
  }
  if (ts.isIfStatement(node)) return calls(node.thenStatement) && calls(node.elseStatement);
  if (ts.isConditionalExpression(node)) return calls(node.whenTrue) && calls(node.whenFalse);
  if (isShortCircuit(node)) return calls(node.left);
  if (ts.isFunctionLike(node) && !ts.isCallExpression(node.parent)) return false;
  if (ts.isCaseBlock(node) || ts.isCatchClause(node) || ts.isIterationStatement(node, false)) return false;
  if (ts.isCallExpression(node)) {
    if (test(node)) return true;
    const body = levels > 0 && nearbyBodyOf(checker, node);
    if (body && alwaysCalls(checker, body, test, levels - 1)) return true;
  }
  return !!ts.forEachChild(node, calls);
}

/** Whether a call runs the function that holds `node`. */
export function callsFunctionAround(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  node: ts.Node,
): boolean {
  const callee = functionOf(declarationAt(checker, call.expression));
  return !!callee && contains(callee, node);
}
