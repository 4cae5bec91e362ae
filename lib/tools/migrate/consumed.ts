// The streams that the project subscribes to, and whether their types say what they can fail with.
import ts from 'typescript';
import { consumersIn } from '../analysis/consumers';
import { failureOf, resultOf } from '../analysis/failures';
import type { Tracer } from '../analysis/trace/tracer';
import { receiverOf } from '../analysis/syntax';

/** The expression, or the member of a component, whose type is that of each consumed stream of a file. */
export function consumedNodes(t: Tracer, source: ts.SourceFile): ts.Node[] {
  return consumersIn(t, source)
    .filter(({ manner }) => manner !== 'once')
    .map(({ call, name, node }) => (call ? (receiverOf(call, name) ?? call.arguments[0]) : node));
}

/** Of a function, such as an effect, this goes by its result. */
export function isKnownAt(checker: ts.TypeChecker, node: ts.Node): boolean {
  let type = checker.getTypeAtLocation(node);
  for (let depth = 0; depth < 2 && !failureOf(checker, type); depth++) type = resultOf(type) ?? type;
  return Array.isArray(failureOf(checker, type));
}
