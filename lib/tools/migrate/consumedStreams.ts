// The streams that the project subscribes to, and whether their types say what they can fail with.
import type ts from 'typescript';
import { consumersIn } from '../analysis';
import type { Interpreter } from '../analysis';
import { failureTypeOf } from '../project/failureTypes';
import { receiverOf } from '../project/syntax';
import { returnTypeOf } from '../project/types';

/** The expression, or the member of a component, whose type is that of each consumed stream of a file. */
export function consumedStreamNodes(interpreter: Interpreter, source: ts.SourceFile): ts.Node[] {
  return consumersIn(interpreter, source)
    .filter(({ handling, isIndirect }) => handling !== 'once' && !isIndirect)
    .map(({ call, name, node }) => (call ? (receiverOf(call, name) ?? call.arguments[0]) : node));
}

/** For a function, such as an effect, the return type is what counts. */
export function hasKnownFailureType(checker: ts.TypeChecker, node: ts.Node): boolean {
  let type = checker.getTypeAtLocation(node);
  for (let depth = 0; depth < 2 && !failureTypeOf(checker, type); depth++) type = returnTypeOf(type) ?? type;
  return Array.isArray(failureTypeOf(checker, type));
}
