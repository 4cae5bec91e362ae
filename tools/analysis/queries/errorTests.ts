// Finds out what a handler looks for in its error. It follows the error through variables, fields and the project's
// own functions, and lists the tests that are made on it.
import ts from 'typescript';
import { memoizeFor } from '../../project/collections';
import {
  callWithCallee,
  isAssignment,
  isFunctionWithBody,
  isShortCircuit,
  lastNameOf,
  parameterIndex,
  stringOf,
  withWrappers,
} from '../../project/syntax';
import { declarationAt } from '../../project/symbols';
import type { CallOrNew } from '../../project/syntax';
import { propertyType } from '../../project/types';
import type { Interpreter } from '../engine/interpreter';
import { callbacksIn } from './expressionQueries';

/** One thing that code looks for in an error. `node` is the code that does so. */
export type ErrorTest = { readonly node: ts.Node } & (
  | { readonly kind: 'class'; readonly type: ts.Type } // `instanceof`, or a library's type guard.
  | { readonly kind: 'property'; readonly name: string } // A read of the property, or `in`.
  | { readonly kind: 'text'; readonly text: string } // A comparison of its name or its message.
);

/** Which part of the error an expression holds. */
type Part = 'error' | 'constructor' | 'name' | 'message';

const { SyntaxKind } = ts;
const EQUALITY_OPERATORS = [
  ...[SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken],
  ...[SyntaxKind.EqualsEqualsToken, SyntaxKind.ExclamationEqualsToken],
];

/** The expressions that `value` is compared with, by an operator, by a `switch`, or as in `[a, b].includes(value)`. */
function comparandsOf(value: ts.Node): readonly ts.Node[] {
  const { parent } = value;
  if (ts.isBinaryExpression(parent) && EQUALITY_OPERATORS.includes(parent.operatorToken.kind))
    return [parent.left === value ? parent.right : parent.left];
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return [];
  const { name, expression: list } = parent.expression;
  if (!/^(includes|indexOf|has|test)$/.test(name.text)) return [];
  return ts.isArrayLiteralExpression(list) ? list.elements : [list];
}

/** Whether the expression around `value` may evaluate to it, as `value ?? other` does. */
function isPassedThrough(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isConditionalExpression(parent)) return parent.condition !== value;
  return isShortCircuit(parent);
}

class ErrorTestFinder {
  readonly tests: ErrorTest[] = [];
  private readonly visited = new Set<ts.Node>();

  constructor(private readonly interpreter: Interpreter) {}

  /** Follows a parameter, a variable or a field that holds a part of the error. */
  followDeclaration(declaration: ts.NamedDeclaration, part: Part): void {
    const { name } = declaration;
    if (!name || this.visited.has(declaration)) return;
    this.visited.add(declaration);
    if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        const key = element.propertyName ?? element.name;
        const inner = element.dotDotDotToken
          ? part
          : this.read(part, stringOf(key) ?? key.getText(), element);
        if (inner) this.followDeclaration(element, inner);
      }
      return;
    }
    for (const use of this.interpreter.project.referencesTo(declaration)) this.followValue(use, part);
  }

  /** Notes the read of a property, and returns the part of the error that it gives, if that is one to follow. */
  private read(part: Part, name: string, node: ts.Node): Part | undefined {
    if (part === 'constructor') return name === 'name' ? 'name' : undefined;
    if (part !== 'error') return undefined;
    if (name === 'name' || name === 'message' || name === 'constructor') return name;
    this.tests.push({ kind: 'property', name, node });
    return undefined;
  }

  private followValue(expression: ts.Node, part: Part): void {
    const { checker } = this.interpreter;
    const value = withWrappers(expression);
    const { parent } = value;
    for (const comparand of comparandsOf(value)) this.compare(part, comparand);
    if (isPassedThrough(value)) return this.followValue(parent, part);
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      const name = ts.isPropertyAccessExpression(parent)
        ? parent.name.text
        : stringOf(parent.argumentExpression);
      // A method of the name, such as `startsWith`, compares it with its argument.
      if (part === 'name') callWithCallee(parent)?.arguments.forEach((text) => this.compare(part, text));
      const inner = name && parent.expression === value && this.read(part, name, parent);
      if (inner) this.followValue(parent, inner);
    } else if (ts.isVariableDeclaration(parent)) {
      this.followDeclaration(parent, part);
    } else if (isAssignment(parent) && parent.right === value) {
      const holder = declarationAt(checker, parent.left);
      if (holder) this.followDeclaration(holder, part);
    } else if (ts.isCallOrNewExpression(parent)) {
      this.followArgument(parent, parent.arguments?.indexOf(value as ts.Expression) ?? -1, part);
    } else if (ts.isBinaryExpression(parent) && part === 'error') {
      const { left, operatorToken, right } = parent;
      if (operatorToken.kind === SyntaxKind.InstanceOfKeyword && left === value)
        this.testClass(right, parent);
      const name = operatorToken.kind === SyntaxKind.InKeyword && right === value && stringOf(left);
      if (name) this.tests.push({ kind: 'property', name, node: parent });
    }
  }

  private followArgument(call: CallOrNew, index: number, part: Part): void {
    const { interpreter } = this;
    if (index < 0) return;
    const signature = interpreter.checker.getResolvedSignature(call);
    const callees = [
      signature?.declaration,
      ...callbacksIn(interpreter, call.expression).map(({ node }) => node),
    ];
    const readable = callees.flatMap((callee) => (callee && isFunctionWithBody(callee) ? callee : []));
    for (const parameter of readable.flatMap(({ parameters }) => [...parameters]))
      if (parameterIndex(parameter) === index) this.followDeclaration(parameter, part);
    const guard = signature && interpreter.checker.getTypePredicateOfSignature(signature);
    if (readable.length === 0 && part === 'error' && guard?.type && guard.parameterIndex === index)
      this.tests.push({ kind: 'class', type: guard.type, node: call });
  }

  private compare(part: Part, other: ts.Node): void {
    if (part === 'constructor') return this.testClass(other, other);
    if (part === 'error' || /^(null|undefined|''|"")$/.test(other.getText())) return;
    if (lastNameOf(other)?.text === 'name' && ts.isPropertyAccessExpression(other))
      return this.testClass(other.expression, other);
    const type = this.interpreter.checker.getTypeAtLocation(other);
    this.tests.push({
      kind: 'text',
      text: type.isStringLiteral() ? type.value : other.getText(),
      node: other,
    });
  }

  private testClass(constructor: ts.Node, node: ts.Node): void {
    const { checker } = this.interpreter;
    const type = checker.getTypeAtLocation(constructor);
    const instance =
      type.getConstructSignatures()[0]?.getReturnType() ?? propertyType(checker, type, 'prototype');
    this.tests.push({ kind: 'class', type: instance ?? type, node });
  }
}

/**
 * The tests that are made on the error which a parameter, or the variable of a `catch` clause, receives. If one of them
 * asks for a Defect, the handler is prepared for those, and none of its tests counts.
 */
export const errorTestsOf = memoizeFor(
  (interpreter: Interpreter, error: ts.NamedDeclaration): ErrorTest[] => {
    const finder = new ErrorTestFinder(interpreter);
    finder.followDeclaration(error, 'error');
    const isForDefect = (test: ErrorTest): boolean =>
      test.kind === 'class' && test.type.getSymbol()?.name === 'Defect';
    return finder.tests.some(isForDefect) ? [] : finder.tests;
  },
);
