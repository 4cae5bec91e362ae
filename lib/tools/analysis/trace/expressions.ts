import ts from 'typescript';
import { bare, isFunctionWithBody } from '../syntax';
import { constantOf, delay } from './arguments';
import { invoke } from './calls';
import { branchTaken } from './flow';
import { selfAt } from './frames';
import { itemsOf, listOf } from './lists';
import { superMember } from './members';
import { withDeclared } from './declared';
import { only } from './things';
import type { Frame, Value } from './things';
import type { Tracer } from './tracer';
import { reassigned, variable } from './variables';

function array(t: Tracer, { elements }: ts.ArrayLiteralExpression, frame: Frame | undefined): Value {
  const positions = elements.map((element) =>
    ts.isSpreadElement(element)
      ? itemsOf(t, t.evaluate(element.expression, frame))
      : delay(t, element, frame),
  );
  return listOf(t, positions.flat(), elements.some(ts.isSpreadElement) ? undefined : positions);
}

function element(t: Tracer, node: ts.ElementAccessExpression, frame: Frame | undefined): Value {
  const owner = t.evaluate(node.expression, frame);
  const key = t.evaluate(node.argumentExpression, frame);
  const constants = only('constant', key);
  // A variable that holds a number is as a rule counted up.
  const isExact = ts.isLiteralExpression(node.argumentExpression)
    ? true
    : constants.length === key.length && constants.every(({ value }) => typeof value === 'string');
  return isExact
    ? constants.flatMap(({ value }) => t.member(owner, String(value), node.expression))
    : t.force(itemsOf(t, owner));
}

function binary(t: Tracer, node: ts.BinaryExpression, frame: Frame | undefined): Value {
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.QuestionQuestionToken:
    case ts.SyntaxKind.QuestionQuestionEqualsToken:
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.BarBarEqualsToken: {
      const left = t.evaluate(node.left, frame).filter((thing) => thing.kind !== 'constant' || thing.value);
      return [...left, ...t.evaluate(node.right, frame)];
    }
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
    case ts.SyntaxKind.EqualsToken:
      return t.evaluate(node.right, frame);
    default:
      return t.heap.blind;
  }
}

function property(t: Tracer, node: ts.PropertyAccessExpression, frame: Frame | undefined): Value {
  const { expression, name } = node;
  if (expression.kind === ts.SyntaxKind.SuperKeyword) return superMember(t, node, frame);
  const fresh = expression.kind === ts.SyntaxKind.ThisKeyword ? reassigned(t, node, frame) : undefined;
  return fresh ?? t.member(t.evaluate(expression, frame), name.text, expression);
}

function compute(t: Tracer, node: ts.Node, frame: Frame | undefined): Value {
  const { heap } = t;
  if (ts.isIdentifier(node)) return variable(t, node, frame);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return selfAt(t, node, frame);
  if (ts.isPropertyAccessExpression(node)) return property(t, node, frame);
  if (ts.isElementAccessExpression(node)) return element(t, node, frame);
  if (ts.isCallOrNewExpression(node)) return invoke(t, node, frame);
  if (ts.isArrayLiteralExpression(node)) return array(t, node, frame);
  if (ts.isBinaryExpression(node)) return binary(t, node, frame);
  if (ts.isAssertionExpression(node)) return withDeclared(t, t.evaluate(node.expression, frame), node.type);
  if (bare(node) !== node) return t.evaluate((node as ts.ParenthesizedExpression).expression, frame);
  if (ts.isAwaitExpression(node)) {
    return t.evaluate(node.expression, frame).flatMap((thing) => {
      if (thing.kind === 'stream' && thing.isPromise) return t.force(thing.values);
      return thing.kind === 'unknown' ? heap.blind : thing;
    });
  }
  if (ts.isConditionalExpression(node)) {
    const taken = branchTaken(t, node.condition, frame);
    const branches =
      taken === undefined ? [node.whenTrue, node.whenFalse] : [taken ? node.whenTrue : node.whenFalse];
    return branches.flatMap((branch) => t.evaluate(branch, frame));
  }
  return heap.blind;
}

export function evaluate(t: Tracer, node: ts.Node, frame: Frame | undefined): Value {
  const { heap } = t;
  const constant = constantOf(t, node);
  if (constant) return constant;
  if (isFunctionWithBody(node)) return heap.value({ kind: 'function', node, frame });
  if (ts.isObjectLiteralExpression(node)) return heap.value({ kind: 'object', node, frame });
  if (ts.isClassLike(node)) return heap.value({ kind: 'class', node });
  return t.solve(frame, node, () =>
    compute(t, node, frame).map((thing) => (thing === heap.blind[0] ? heap.unknown(node)[0] : thing)),
  );
}
