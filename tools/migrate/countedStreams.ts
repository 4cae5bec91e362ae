// The streams that `migrate` counts, and whether their types say what they can fail with.
import type ts from 'typescript';
import { consumedStreamsIn, derivedStreamsIn } from '../analysis';
import type { AnalyzedFile, StreamEnd } from '../analysis';
import { failureTypeOf } from '../project/failureTypes';
import { nodeRefOf } from '../project/nodeRef';
import type { NodeRef } from '../project/nodeRef';
import { chainOf } from '../project/pipes';
import { receiverOf } from '../project/syntax';
import { resultTypeOf } from '../project/types';

export interface CountedStream {
  /** The expression, or the member of a component, that has the stream's type. */
  readonly at: NodeRef;
  /** Whether it is subscribed to there. If not, it is a pipe with a request that is stored or returned. */
  readonly isConsumed: boolean;
  readonly hasRequest: boolean;
  readonly wasKnown: boolean;
}

/** For a function, such as an effect, the return type is what counts. */
export function hasKnownFailureType(checker: ts.TypeChecker, node: ts.Node): boolean {
  let type = checker.getTypeAtLocation(node);
  for (let depth = 0; depth < 2 && !failureTypeOf(checker, type); depth++) type = resultTypeOf(type);
  return Array.isArray(failureTypeOf(checker, type));
}

export function countedStreamsIn({ interpreter, source, checker }: AnalyzedFile): CountedStream[] {
  const consumed = consumedStreamsIn(interpreter, source).filter(
    ({ consumer }) => consumer?.handling !== 'once' && !consumer?.isIndirect,
  );
  const derived = derivedStreamsIn(interpreter, source).filter(
    ({ node, stream }) => stream.hasRequest && !stream.isPromise && chainOf(checker, node) === node,
  );
  const typedNodeOf = ({ node, consumer }: StreamEnd): ts.Node =>
    consumer?.call ? (receiverOf(consumer.call, consumer.name) ?? consumer.call.arguments[0]) : node;
  return [...consumed, ...derived].map((end) => ({
    at: nodeRefOf(typedNodeOf(end)),
    isConsumed: !!end.consumer,
    hasRequest: !!end.stream.hasRequest,
    wasKnown: hasKnownFailureType(checker, typedNodeOf(end)),
  }));
}
