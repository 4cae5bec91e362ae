import ts from 'typescript';
import { TOP } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';

export function assignedValues(
  interpreter: Interpreter,
  assignment: ts.BinaryExpression,
  outerContext: CallContext | undefined,
): ValueSet {
  const { kind } = assignment.operatorToken;
  const isArithmetic = kind >= ts.SyntaxKind.PlusEqualsToken && kind <= ts.SyntaxKind.BarEqualsToken;
  return isArithmetic ? TOP : valuesAt(interpreter, assignment.right, outerContext);
}
