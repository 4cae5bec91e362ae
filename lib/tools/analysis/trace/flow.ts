// Which statements of a function run, as far as its arguments and the order of its assignments tell.
import ts from 'typescript';
import { resolve } from '../origin';
import { bare, contains, enclosingFunction } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { frameAt } from './frames';
import type { Frame, Thing } from './things';
import type { Tracer } from './tracer';

/** The position of a parameter among the arguments. */
export function positionOf(parameter: ts.ParameterDeclaration): number {
  const { parameters } = parameter.parent;
  return parameters.indexOf(parameter) - (parameters[0].name.getText() === 'this' ? 1 : 0);
}

function literal(node: ts.Node): { readonly value: unknown } | undefined {
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  return node.kind === ts.SyntaxKind.FalseKeyword ? { value: false } : undefined;
}

/** A literal, or a parameter that this very call gave one. A field may have been set by anyone, such as a template. */
function certain(
  t: Tracer,
  node: ts.Node,
  frame: Frame | undefined,
): { readonly value: unknown } | undefined {
  if (!ts.isIdentifier(node) || !frame) return literal(node);
  const parameter = resolve(t.checker, node)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return undefined;
  const args = frameAt(t, parameter, frame)?.args;
  if (!args || t.project.uses('assignment', parameter).length > 0) return undefined;
  const position = positionOf(parameter);
  const given: readonly Thing[] | undefined =
    position < args.length ? args[position] : [{ kind: 'constant', value: undefined }];
  if (given?.length !== 1 || given[0].kind !== 'constant') return undefined;
  return given[0].value === undefined && parameter.initializer ? literal(parameter.initializer) : given[0];
}

/** Whether a condition holds in this frame, where that is certain. */
export function branchTaken(t: Tracer, condition: ts.Node, frame: Frame | undefined): boolean | undefined {
  const node = bare(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    const inner = branchTaken(t, node.operand, frame);
    return inner === undefined ? undefined : !inner;
  }
  if (ts.isBinaryExpression(node)) {
    if (node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      const sides = [node.left, node.right].map((side) => branchTaken(t, side, frame));
      return sides.includes(false) ? false : sides[0] && sides[1];
    }
    const isEqual = node.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken;
    if (!isEqual && node.operatorToken.kind !== ts.SyntaxKind.ExclamationEqualsEqualsToken) return undefined;
    const right = literal(node.right);
    const left = right && certain(t, node.left, frame);
    return left && (left.value === right.value) === isEqual;
  }
  const known = certain(t, node, frame);
  return known && !!known.value;
}

/** Visits what runs when a function does. `visit` returns false to keep out of a node. */
export function walk(
  t: Tracer,
  owner: FunctionWithBody,
  frame: Frame,
  visit: (node: ts.Node) => boolean,
): void {
  /** Returns whether the function cannot go on past `node`. */
  const leaves = (node: ts.Node | undefined): boolean => {
    if (!node || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isTypeNode(node)) return false;
    if (visit(node)) {
      if (ts.isBlock(node)) return node.statements.some(leaves);
      if (ts.isIfStatement(node)) {
        leaves(node.expression);
        const taken = branchTaken(t, node.expression, frame);
        if (taken !== undefined) return leaves(taken ? node.thenStatement : node.elseStatement);
        return [node.thenStatement, node.elseStatement].map(leaves).every(Boolean);
      }
      ts.forEachChild(node, (child) => void leaves(child));
    }
    return ts.isReturnStatement(node) || ts.isThrowStatement(node);
  };
  leaves(owner.body);
}

/** The `catch` of the same function that gets what `node` throws. */
export function catchOf(node: ts.Node): ts.CatchClause | undefined {
  const block = ts.findAncestor(node, (one) =>
    ts.isFunctionLike(one) || ts.isSourceFile(one)
      ? 'quit'
      : ts.isTryStatement(one.parent) && one.parent.tryBlock === one && !!one.parent.catchClause,
  );
  return (block?.parent as ts.TryStatement | undefined)?.catchClause;
}

/** Whether one of `assignments` has run whenever `statement` has. */
function overwrites(statement: ts.Node | undefined, assignments: readonly ts.BinaryExpression[]): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return statement.statements.some((inner) => overwrites(inner, assignments));
  if (ts.isIfStatement(statement))
    return [statement.thenStatement, statement.elseStatement].every((inner) =>
      overwrites(inner, assignments),
    );
  return assignments.some(
    ({ parent, operatorToken }) => parent === statement && operatorToken.kind === ts.SyntaxKind.EqualsToken,
  );
}

/** Whether two nodes are in different branches of one `if`. */
function isElsewhere(assignment: ts.Node, read: ts.Node): boolean {
  const fork = ts.findAncestor(assignment, (node) => contains(node, read));
  return !!fork && ts.isIfStatement(fork) && !contains(fork.expression, assignment);
}

export interface Reaching {
  readonly assignments: readonly ts.BinaryExpression[];
  /** Whether one of them has run for certain, so that any earlier value is gone. */
  readonly isComplete: boolean;
}

/** The assignments in the function of `read` whose value it may get, as after `request = request.pipe(…)`. */
export function reaching(read: ts.Node, all: readonly ts.BinaryExpression[]): Reaching {
  const owner = enclosingFunction(read) ?? read.getSourceFile();
  const own = all.filter((one) => (enclosingFunction(one) ?? one.getSourceFile()) === owner);
  let since: ts.Node | undefined;
  let loop: ts.Node | undefined;
  for (let node = read; own.length > 0 && node !== owner && !since; node = node.parent) {
    const { statements } = node.parent as Partial<ts.Block>;
    since = statements?.filter((one) => one.end <= node.pos && overwrites(one, own)).at(-1);
    if (ts.isIterationStatement(node.parent, false)) loop = node.parent;
  }
  const assignments = own.filter((one) =>
    loop && contains(loop, one)
      ? true
      : one.end <= read.pos && one.pos >= (since?.pos ?? 0) && !isElsewhere(one, read),
  );
  return { assignments, isComplete: since !== undefined };
}
