// The transfer function of the operators that subscribe to an inner stream for each value, such as `switchMap`.
// This is where hazards are created.
import type ts from 'typescript';
import { contains } from '../../project/syntax';
import { isFatalHazard } from '../domain/streams';
import type { Failure, Hazard, LongLivedSource } from '../domain/streams';
import { TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, LibraryCall } from '../domain/values';
import type { Interpreter, Stage } from '../engine/interpreter';
import { joinStreams } from '../engine/join';
import { callbackArguments, sourcesAt, sourcesFromValues } from './callArguments';
import { reportable } from './failures';
import { limitToOneValue } from './lifetime';
import { recoverByFinishing } from './recovery';

/**
 * The failure to blame on this operator. One that has already ended a long-lived stream further in is reported there,
 * and handling it there fixes both.
 */
function failureToBlame(interpreter: Interpreter, inner: AbstractStream): Failure | undefined {
  const endsInnerStream = inner.hazards.some((hazard) => isFatalHazard(hazard) && hazard.state === 'failing');
  return reportable(interpreter, inner.failures).find(({ isFatal }) => !(isFatal && endsInnerStream));
}

/**
 * Whether `source` is a group of a `groupBy` in the outer stream. Either the outer stream emits that group, or the
 * `groupBy` is in the same pipe as the flattening operator, with an operator such as `map` in between.
 */
function isGroupOf(call: LibraryCall, outer: AbstractStream, source: LongLivedSource): boolean {
  if (source.emitsOn !== 'key') return false;
  const isInSamePipe = source.node.parent === call.node.parent;
  return (
    isInSamePipe || valuesOfKind('stream', outer.values).some((value) => value.longLivedSource === source)
  );
}

/**
 * Updates a hazard of the inner stream when the outer stream is long-lived. If the failure was handled, the next outer
 * value subscribes to the inner stream again, so that has not ended for good. The exception is a group of a
 * `groupBy` in the outer stream, which is not emitted again.
 */
function withResubscription(call: LibraryCall, outer: AbstractStream, hazard: Hazard): Hazard {
  const { state, longLivedSource, handledBy } = hazard;
  if (state !== 'finished' && state !== 'replaced') return hazard;
  if (longLivedSource && isGroupOf(call, outer, longLivedSource)) return hazard;
  // Here the inner stream reads the current state and sends a request, and this caller handles it like any request.
  const isUsedAsRequest =
    longLivedSource?.emitsOn === 'state' && !!handledBy && contains(call.node, handledBy);
  return { ...hazard, state: isUsedAsRequest ? 'restarted' : 'interrupted' };
}

/** The inner streams of an operator such as `mergeAll`. If the type says that they are arrays, they cannot fail. */
function emittedSources(
  interpreter: Interpreter,
  call: LibraryCall,
  outer: AbstractStream,
): AbstractStream[] {
  const { checker, interner } = interpreter;
  const values = interpreter.force(outer.values);
  const [input] = (checker.getTypeAtLocation(call.node) as ts.TypeReference).typeArguments ?? [];
  if (!input || !checker.isArrayType(input)) return sourcesFromValues(interpreter, call, values, []);
  return [interner.stream({ values: interpreter.itemsOf(values) })];
}

/**
 * Adds the inner stream's failures to the outer stream, and a hazard if there are any. An operator that only `waitsFor`
 * an inner stream, as `debounce` does, fails in the same way, but does not emit that stream's values.
 */
export const applyFlattening: Stage = (interpreter, call, upstream) => {
  const { interner } = interpreter;
  const { flattens, waitsFor, collectsFirst, emits, handlesInner } = call.librarySymbol.model;
  const position = flattens ?? waitsFor;
  if (position === undefined) return upstream;
  const outer = collectsFirst ? limitToOneValue(interpreter, upstream) : upstream;
  const sources =
    position === 'values'
      ? emittedSources(interpreter, call, outer)
      : sourcesAt(interpreter, call, [position], callbackArguments(call, outer.values));
  const joined = joinStreams(interpreter, sources);
  const isShort = emits === 'shortest' && !sources.every(({ longLivedSource }) => longLivedSource);
  const given = isShort ? limitToOneValue(interpreter, joined) : joined;
  const inner = handlesInner ? { ...recoverByFinishing(interpreter, call, given), values: TOP } : given;

  const { longLivedSource } = outer;
  const failure = failureToBlame(interpreter, inner);
  const own: Hazard[] = failure
    ? [{ operator: call.node, name: call.librarySymbol.name, failure, longLivedSource, state: 'failing' }]
    : [];
  const innerHazards = inner.hazards
    .filter((hazard) => hazard.longLivedSource)
    .map((hazard) => (longLivedSource ? withResubscription(call, outer, hazard) : hazard));
  const innerFailures = inner.failures.map((failure) =>
    longLivedSource ? interner.failure({ ...failure, isFatal: true }) : failure,
  );
  return interner.stream({
    ...outer,
    failures: [...outer.failures, ...innerFailures],
    hazards: [...outer.hazards, ...own, ...innerHazards],
    unknownSources: [...outer.unknownSources, ...inner.unknownSources],
    hasRequest: outer.hasRequest || inner.hasRequest,
    ...(flattens !== undefined && {
      values: inner.values,
      droppedFailures: [...outer.droppedFailures, ...inner.droppedFailures],
      longLivedSource: longLivedSource ?? inner.longLivedSource,
    }),
  });
};
