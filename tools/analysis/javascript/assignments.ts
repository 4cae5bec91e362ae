import ts from 'typescript';
import { isAssignment, referenceOf, withWrappers } from '../../project/syntax';
import { TOP } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';

export function assignmentsTo(interpreter: Interpreter, declaration: ts.Declaration): ts.BinaryExpression[] {
  return interpreter.project
    .uses('assignment', declaration)
    .map((name) => withWrappers(referenceOf(name)).parent)
    .filter(isAssignment);
}

export function assignedValues(
  interpreter: Interpreter,
  assignment: ts.BinaryExpression,
  outerContext: CallContext | undefined,
): ValueSet {
  const { kind } = assignment.operatorToken;
  const isArithmetic = kind >= ts.SyntaxKind.PlusEqualsToken && kind <= ts.SyntaxKind.BarEqualsToken;
  return isArithmetic
    ? TOP
    : interpreter.evaluate(assignment.right, contextAt(interpreter, assignment, outerContext));
}
