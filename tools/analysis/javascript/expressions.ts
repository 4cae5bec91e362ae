import ts from 'typescript';
import { isFunctionWithBody, isMemberOfThis, unwrapExpression } from '../../project/syntax';
import { TOP, valuesOfKind } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import { thisValueAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { withDeclaredType } from '../streams/declaredTypes';
import { evaluateConstant, evaluateLazily } from './arguments';
import { evaluateCall } from './calls';
import { branchTaken } from './controlFlow';
import { readPrivateMember, readSuperMember } from './members';
import { evaluateIdentifier, justAssignedField } from './variables';

function evaluateArray(
  interpreter: Interpreter,
  { elements }: ts.ArrayLiteralExpression,
  context: CallContext | undefined,
): ValueSet {
  const positions = elements.map((element) =>
    ts.isSpreadElement(element)
      ? interpreter.itemsOf(interpreter.evaluate(element.expression, context))
      : evaluateLazily(interpreter, element, context),
  );
  return interpreter.interner.list(
    positions.flat(),
    elements.some(ts.isSpreadElement) ? undefined : positions,
  );
}

function evaluateElementAccess(
  interpreter: Interpreter,
  node: ts.ElementAccessExpression,
  context: CallContext | undefined,
): ValueSet {
  const owner = interpreter.evaluate(node.expression, context);
  const key = interpreter.evaluate(node.argumentExpression, context);
  const constants = valuesOfKind('constant', key);
  // A numeric variable is usually a counter, so its initial value does not tell which item is read.
  const isExact = ts.isLiteralExpression(node.argumentExpression)
    ? true
    : constants.length === key.length && constants.every(({ value }) => typeof value === 'string');
  return isExact
    ? constants.flatMap(({ value }) => interpreter.member(owner, String(value), node.expression))
    : interpreter.force(interpreter.itemsOf(owner));
}

function evaluateBinary(
  interpreter: Interpreter,
  node: ts.BinaryExpression,
  context: CallContext | undefined,
): ValueSet {
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.QuestionQuestionToken:
    case ts.SyntaxKind.QuestionQuestionEqualsToken:
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.BarBarEqualsToken: {
      const left = interpreter
        .evaluate(node.left, context)
        .filter((value) => value.kind !== 'constant' || value.value);
      return [...left, ...interpreter.evaluate(node.right, context)];
    }
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
    case ts.SyntaxKind.EqualsToken:
      return interpreter.evaluate(node.right, context);
    default:
      return TOP;
  }
}

function evaluatePropertyAccess(
  interpreter: Interpreter,
  node: ts.PropertyAccessExpression,
  context: CallContext | undefined,
): ValueSet {
  const { expression, name } = node;
  if (expression.kind === ts.SyntaxKind.SuperKeyword) return readSuperMember(interpreter, node, context);
  const fresh = isMemberOfThis(node) ? justAssignedField(interpreter, node, context) : undefined;
  if (fresh) return fresh;
  const owner = interpreter.evaluate(expression, context);
  return ts.isPrivateIdentifier(name)
    ? readPrivateMember(interpreter, owner, name)
    : interpreter.member(owner, name.text, expression);
}

function evaluateByKind(interpreter: Interpreter, node: ts.Node, context: CallContext | undefined): ValueSet {
  if (ts.isIdentifier(node)) return evaluateIdentifier(interpreter, node, context);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return thisValueAt(interpreter, node, context);
  if (ts.isPropertyAccessExpression(node)) return evaluatePropertyAccess(interpreter, node, context);
  if (ts.isElementAccessExpression(node)) return evaluateElementAccess(interpreter, node, context);
  if (ts.isCallOrNewExpression(node)) return evaluateCall(interpreter, node, context);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(interpreter, node, context);
  if (ts.isBinaryExpression(node)) return evaluateBinary(interpreter, node, context);
  if (ts.isAssertionExpression(node))
    return withDeclaredType(interpreter, interpreter.evaluate(node.expression, context), node.type);
  if (unwrapExpression(node) !== node)
    return interpreter.evaluate((node as ts.ParenthesizedExpression).expression, context);
  if (ts.isAwaitExpression(node)) {
    return interpreter.evaluate(node.expression, context).flatMap((value) => {
      if (value.kind === 'stream' && value.isPromise) return interpreter.force(value.values);
      return value.kind === 'unknown' ? TOP : value;
    });
  }
  if (ts.isConditionalExpression(node)) {
    const taken = branchTaken(interpreter, node.condition, context);
    const branches =
      taken === undefined ? [node.whenTrue, node.whenFalse] : [taken ? node.whenTrue : node.whenFalse];
    return branches.flatMap((branch) => interpreter.evaluate(branch, context));
  }
  return TOP;
}

export function evaluateExpression(
  interpreter: Interpreter,
  node: ts.Node,
  context: CallContext | undefined,
): ValueSet {
  const { interner } = interpreter;
  const constant = evaluateConstant(interpreter, node);
  if (constant) return constant;
  if (isFunctionWithBody(node)) return interner.setOf({ kind: 'function', node, context });
  if (ts.isObjectLiteralExpression(node)) return interner.setOf({ kind: 'object', node, context });
  if (ts.isClassLike(node)) return interner.setOf({ kind: 'class', node });
  return interpreter.solve(context, node, () =>
    evaluateByKind(interpreter, node, context).map((value) =>
      value === TOP[0] ? interner.unknown(node)[0] : value,
    ),
  );
}
