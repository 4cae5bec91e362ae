// Tells the reads of a variable or a field from the writes to it.
import ts from 'typescript';
import { ANGULAR_SIGNALS } from '../../../models/libraries/angular';
import { EMITTING_METHODS } from '../../../models/registry';
import type { Project } from '../../../project/project';
import { declarationAt, resolveSymbol } from '../../../project/symbols';
import {
  callWithCallee,
  hasDescendant,
  isAssignment,
  isFunctionWithBody,
  isShortCircuit,
  nodesIn,
  receiverOf,
  referenceOf,
  stringOf,
  useOf,
} from '../../../project/syntax';

/** A variable or a field. One that has no declaration, because its owner is `any`, is known by its name. */
export type Variable = ts.Declaration | string;

const REPLACING_METHODS = [...EMITTING_METHODS, ANGULAR_SIGNALS.setMethod];
const CHANGING_METHODS = [
  ANGULAR_SIGNALS.updateMethod,
  ...'add clear delete pop push shift splice unshift'.split(' '),
];

export function variableAt({ checker }: Project, name: ts.MemberName): Variable {
  const { parent } = referenceOf(name);
  const key = ts.isElementAccessExpression(parent) ? stringOf(parent.argumentExpression) : undefined;
  const symbol = key ? checker.getTypeAtLocation(name).getProperty(key) : resolveSymbol(checker, name);
  return symbol?.declarations?.[0] ?? key ?? name.text;
}

/** Whether a mention gives its variable a new value, or changes the value that it has. */
export function accessAt(name: ts.Node): 'read' | 'replace' | 'change' {
  const target = useOf(name);
  const { parent } = target;
  const method = ts.isPropertyAccessExpression(parent) && callWithCallee(parent) ? parent.name.text : '';
  if (isAssignment(parent) && parent.left === target)
    return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken ? 'replace' : 'change';
  if (REPLACING_METHODS.includes(method)) return 'replace';
  // `variableAt` takes `object['key']` for the property of that name.
  if (ts.isElementAccessExpression(parent) && stringOf(parent.argumentExpression)) return accessAt(parent);
  const isPart =
    (ts.isElementAccessExpression(parent) && parent.expression === target) ||
    ts.isArrayLiteralExpression(parent);
  const isCounted =
    (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) &&
    [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  const isChanged =
    isCounted ||
    ts.isDeleteExpression(parent) ||
    CHANGING_METHODS.includes(method) ||
    (isPart && accessAt(parent) !== 'read');
  return isChanged ? 'change' : 'read';
}

export const writesAmong = (names: readonly ts.MemberName[]): ts.MemberName[] =>
  names.filter((name) => accessAt(name) !== 'read');

export const readsAmong = (names: readonly ts.MemberName[]): ts.MemberName[] =>
  names.filter((name) => accessAt(name) !== 'replace');

export const variablesOf = (project: Project, names: readonly ts.MemberName[]): Set<Variable> =>
  new Set(names.map((name) => variableAt(project, name)));

/** The conditions in a piece of code. Those of the functions inside it count only with `isDeep`. */
export function conditionsIn(code: ts.Node, isDeep: boolean): ts.Node[] {
  return nodesIn(code, (node) => !isDeep && ts.isFunctionLike(node)).flatMap((node) => {
    if (ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isWhileStatement(node))
      return node.expression;
    if (ts.isConditionalExpression(node)) return node.condition;
    return isShortCircuit(node) ? node.left : [];
  });
}

/** Whether an expression has the same value, and no effect, whenever and however often it is evaluated. */
export function isConstant(project: Project, expression: ts.Node): boolean {
  const isInConstructor = (node: ts.Node): boolean =>
    ts.isConstructorDeclaration(ts.findAncestor(node, isFunctionWithBody) ?? node);
  const mayVary = (node: ts.Node): boolean => {
    if (ts.isCallOrNewExpression(node)) return !receiverOf(node, 'bind');
    const declaration = ts.isMemberName(node) && declarationAt(project.checker, node);
    return (
      !!declaration &&
      (ts.isGetAccessor(declaration) || !project.uses('assignment', declaration).every(isInConstructor))
    );
  };
  return isFunctionWithBody(expression) || !hasDescendant(expression, mayVary, isFunctionWithBody);
}
