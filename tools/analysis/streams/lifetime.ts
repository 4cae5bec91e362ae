// Decides how long a stream emits. A failure matters most where later values would have followed.
import ts from 'typescript';
import type { LongLivedSource } from '../domain/streams';
import { isAlways, isAlwaysConstant, valuesOfKind } from '../domain/values';
import type { AbstractStream, LibraryCall, ValueSet } from '../domain/values';
import { untrackedTypeOf } from '../engine/interpreter';
import type { Interpreter, Stage } from '../engine/interpreter';
import { argumentAt, hasArgumentAt } from './callArguments';

/**
 * Marks a stream as short-lived, like a single request: it gives one result, or a few at once. Its hazards become
 * harmless, because there is no later value to lose.
 */
export function limitToOneValue(interpreter: Interpreter, stream: AbstractStream): AbstractStream {
  const failures = stream.failures.map((failure) =>
    interpreter.interner.failure({ ...failure, isFatal: false }),
  );
  return interpreter.interner.stream({
    ...stream,
    failures,
    hazards: stream.hazards.map((hazard) => ({ ...hazard, longLivedSource: undefined })),
    longLivedSource: undefined,
    isEndlessNotifier: false,
  });
}

/** Whether the second argument of `timer` is a period. It may instead be a scheduler, which has a `schedule` method. */
function isPeriod(interpreter: Interpreter, period: ValueSet): boolean {
  return period.some((value) => {
    if (value.kind === 'constant') return typeof value.value === 'number';
    return value.kind === 'unknown' && !untrackedTypeOf(interpreter, value)?.getProperty('schedule');
  });
}

/**
 * Whether the condition of a `takeWhile` is certainly false, as in `takeWhile(() => keepWatching, true)` inside a
 * function that was called with `keepWatching = false`.
 */
function stopsAtFirstValue(interpreter: Interpreter, call: LibraryCall): boolean {
  return isAlways(
    argumentAt(interpreter, call, 0),
    (value) => value.kind === 'function' && interpreter.branchTaken(value.node.body, value.context) === false,
  );
}

/** Whether a source of events is asked for one event only, or for an event that happens only once. */
function listensOnce(interpreter: Interpreter, call: LibraryCall): boolean {
  const { checker } = interpreter;
  const { onceOption, oneTimeEvents } = call.librarySymbol.model;
  const once = onceOption === undefined ? [] : argumentAt(interpreter, call, onceOption);
  if (isAlwaysConstant(once, (value) => value === true)) return true;
  const [target] = (oneTimeEvents && ts.isCallExpression(call.node) && call.node.arguments) || [];
  if (!target) return false;
  const type = checker.getTypeAtLocation(target);
  const names = (type.isIntersection() ? type.types : [type]).map((part) => part.getSymbol()?.name);
  return isAlwaysConstant(argumentAt(interpreter, call, 1), (event) =>
    names.some((name) => oneTimeEvents?.includes(`${name}.${event}`)),
  );
}

/** Whether the condition of a `takeWhile` looks at the values, as opposed to a flag such as `this.isAlive`. */
function testsValues(interpreter: Interpreter, call: LibraryCall): boolean {
  return valuesOfKind('function', argumentAt(interpreter, call, 0)).some(({ node }) => {
    const [value] = node.parameters;
    if (!value) return false;
    return !ts.isIdentifier(value.name) || interpreter.project.referencesTo(value).length > 0;
  });
}

/**
 * Applies a condition that stops polling once the answer says "done". Such a loop is one job with one result, so a
 * failure is meant to end it, and reaches the consumer as the failure of a single request would.
 */
export function endPolling(interpreter: Interpreter, stream: AbstractStream): AbstractStream {
  const isClock = (source: LongLivedSource | undefined): boolean => source?.emitsOn === 'clock';
  const hazards = stream.hazards.map((hazard) =>
    isClock(hazard.longLivedSource) ? { ...hazard, longLivedSource: undefined } : hazard,
  );
  const isOnlyPolling =
    isClock(stream.longLivedSource) && hazards.every(({ longLivedSource }) => !longLivedSource);
  return isOnlyPolling
    ? limitToOneValue(interpreter, stream)
    : interpreter.interner.stream({ ...stream, hazards });
}

/** A group or a window of a stream. It has no failures of its own, because those of the whole reach the subscriber too. */
export function groupOrWindowOf(
  interpreter: Interpreter,
  call: LibraryCall,
  whole: AbstractStream,
): AbstractStream {
  const { interner } = interpreter;
  const { splits, expiresBy = [] } = call.librarySymbol.model;
  const lasts =
    splits === 'groups' && !expiresBy.some((position) => hasArgumentAt(interpreter, call, position));
  return interner.stream({
    longLivedSource: lasts && whole.longLivedSource ? interner.longLivedSource(call.node, 'key') : undefined,
  });
}

/** Makes a stream long-lived, or limits it, as the model of its source or operator says. */
export const applyLifetime: Stage = (interpreter, call, stream) => {
  const { interner } = interpreter;
  const { emits, emitsOn, longLived } = call.librarySymbol.model;
  const isLongLived =
    longLived === true
      ? !listensOnce(interpreter, call)
      : longLived !== undefined && isPeriod(interpreter, argumentAt(interpreter, call, longLived));
  if (isLongLived)
    return interner.stream({ ...stream, longLivedSource: interner.longLivedSource(call.node, emitsOn) });
  if (emits === 'none') return interner.stream({ ...stream, longLivedSource: undefined, values: [] });
  const takesSeveral = (): boolean =>
    isAlwaysConstant(argumentAt(interpreter, call, 0), (count) => typeof count === 'number' && count > 1);
  const stopsAtOnce =
    emits === 'until' ? stopsAtFirstValue(interpreter, call) : emits === 'count' && !takesSeveral();
  if (emits === 'one' || stopsAtOnce) return limitToOneValue(interpreter, stream);
  if (emits !== 'until' && emits !== 'count') return stream;
  const limited = interner.stream({ ...stream, isEndlessNotifier: false });
  const hasRequest = stream.failures.length > 0 || stream.hazards.length > 0;
  return emits === 'until' && hasRequest && testsValues(interpreter, call)
    ? endPolling(interpreter, limited)
    : limited;
};
