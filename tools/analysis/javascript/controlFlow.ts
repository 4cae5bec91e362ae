// Decides which statements of a function are reachable, given the constant arguments of a call.
import ts from 'typescript';
import { enumValueOf, resolveSymbol } from '../../project/symbols';
import { hasDescendant, unwrapExpression } from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import type { CallContext } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentFor } from './arguments';

function literalValue({ checker }: Interpreter, node: ts.Node): { readonly value: unknown } | undefined {
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
  const value = enumValueOf(checker, node);
  return value === undefined ? undefined : { value };
}

/**
 * The value of a literal, or of a parameter to which this call passes one. Fields are never constant, because any
 * code, such as a template, may set them.
 */
function constantValue(
  interpreter: Interpreter,
  node: ts.Node,
  context: CallContext | undefined,
): { readonly value: unknown } | undefined {
  if (!ts.isIdentifier(node) || !context) return literalValue(interpreter, node);
  const parameter = resolveSymbol(interpreter.checker, node)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return undefined;
  const given = argumentFor(interpreter, parameter, contextAt(interpreter, parameter, context));
  if (!given || interpreter.project.uses('assignment', parameter).length > 0) return undefined;
  if (given.length !== 1 || given[0].kind !== 'constant') return undefined;
  return given[0].value === undefined && parameter.initializer
    ? literalValue(interpreter, parameter.initializer)
    : given[0];
}

/** Whether a condition is true in a context, or `undefined` if that is not certain. */
export function branchTaken(
  interpreter: Interpreter,
  condition: ts.Node,
  context: CallContext | undefined,
): boolean | undefined {
  const node = unwrapExpression(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    const inner = branchTaken(interpreter, node.operand, context);
    return inner === undefined ? undefined : !inner;
  }
  if (ts.isBinaryExpression(node)) {
    if (node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      const sides = [node.left, node.right].map((side) => branchTaken(interpreter, side, context));
      return sides.includes(false) ? false : sides[0] && sides[1];
    }
    const isEqual = node.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken;
    if (!isEqual && node.operatorToken.kind !== ts.SyntaxKind.ExclamationEqualsEqualsToken) return undefined;
    const right = literalValue(interpreter, node.right);
    const left = right && constantValue(interpreter, node.left, context);
    return left && (left.value === right.value) === isEqual;
  }
  const known = constantValue(interpreter, node, context);
  return known && !!known.value;
}

/** The clause at which a `switch` starts and those after it, or `undefined` if that is not certain. */
function clausesTaken(
  interpreter: Interpreter,
  { expression, caseBlock: { clauses } }: ts.SwitchStatement,
  context: CallContext,
): readonly ts.CaseOrDefaultClause[] | undefined {
  const given = constantValue(interpreter, unwrapExpression(expression), context);
  if (!given) return undefined;
  for (const [index, clause] of clauses.entries()) {
    if (ts.isDefaultClause(clause)) continue;
    const label = literalValue(interpreter, clause.expression);
    if (!label) return undefined;
    if (label.value === given.value) return clauses.slice(index);
  }
  const fallback = clauses.findIndex(ts.isDefaultClause);
  return fallback < 0 ? [] : clauses.slice(fallback);
}

function endsWithJump({ statements }: ts.CaseOrDefaultClause | ts.Block): boolean {
  const last = statements.at(-1);
  return !!last && (ts.isBlock(last) ? endsWithJump(last) : ts.isBreakOrContinueStatement(last));
}

/** Visits the reachable code of a function. `visit` returns false to skip the children of a node. */
export function visitReachable(
  interpreter: Interpreter,
  owner: FunctionWithBody,
  context: CallContext,
  visit: (node: ts.Node) => boolean,
): void {
  /** Visits `node`, and returns whether it always leaves the function. */
  const leaves = (node: ts.Node | undefined): boolean => {
    if (!node || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isTypeNode(node)) return false;
    if (visit(node)) {
      if (ts.isBlock(node)) return node.statements.some(leaves);
      if (ts.isIfStatement(node)) {
        leaves(node.expression);
        const taken = branchTaken(interpreter, node.expression, context);
        if (taken !== undefined) return leaves(taken ? node.thenStatement : node.elseStatement);
        return [node.thenStatement, node.elseStatement].map(leaves).every(Boolean);
      }
      const clauses = ts.isSwitchStatement(node) && clausesTaken(interpreter, node, context);
      if (clauses) {
        // Control falls through the clauses until one of them leaves the function or the switch. If there is a `break`
        // on the way, the code after the switch may run.
        const last = clauses.findIndex((clause) => clause.statements.some(leaves) || endsWithJump(clause));
        const mayJump = (clause: ts.Node): boolean => hasDescendant(clause, ts.isBreakOrContinueStatement);
        return last >= 0 && !clauses.slice(0, last + 1).some(mayJump);
      }
      ts.forEachChild(node, (child) => void leaves(child));
    }
    return ts.isReturnStatement(node) || ts.isThrowStatement(node);
  };
  leaves(owner.body);
}
