// The transfer function: it computes the stream that a source returns, or that an operator makes of its input, from
// the library model of that source or operator.
import { hasKnownFailures } from '../../project/failureTypes';
import type { Failure } from '../domain/streams';
import { isCallable, TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, LibraryCall, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';
import { joinStreams, withFailuresOf } from '../engine/join';
import { argumentAt, callbackArguments, hasArgumentAt, sourcesAt } from './callArguments';
import { declaredFailureType, declaredFailureTypeAfter, failuresFromType } from './declaredTypes';
import { failuresFromError, failuresThrownBy } from './failures';
import { applyFlattening } from './flattening';
import { failureNamesAfterInterceptors, functionReturning } from './interceptors';
import { applyLifetime, limitToOneValue } from './lifetime';
import { applyRecovery, errorHandlerOf, unknownStream } from './recovery';

/** Applies the operators that a call such as `pipe` is given, from left to right. */
function applyOperators(interpreter: Interpreter, call: LibraryCall, upstream: AbstractStream): ValueSet {
  const { applies = [], recovers } = call.librarySymbol.model;
  const isChain = applies.includes('all') || recovers === 'preserve';
  const operators = isChain
    ? call.args
    : applies.map((position) => argumentAt(interpreter, call, position).filter(isCallable));
  return operators.reduce<ValueSet>(
    (source, operator) => {
      const input = [interpreter.streamOf(source, call.node)];
      const values = interpreter.force(operator).filter(({ kind }) => kind !== 'constant');
      if (values.length === 0) return input;
      return values.flatMap((value) => {
        if (isCallable(value)) return interpreter.call([value], [input], call.node);
        const node = (value.kind === 'unknown' && value.node) || call.node;
        if (recovers === 'preserve') return input;
        // An operator without a model may still have a type that says which failures remain after it.
        const left = declaredFailureTypeAfter(interpreter, node);
        return hasKnownFailures(left)
          ? interpreter.interner.stream({
              failures: failuresFromType(interpreter, left, node),
              unknownSources: [node],
            })
          : unknownStream(interpreter, node);
      });
    },
    [upstream],
  );
}

function joinSources(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream | undefined,
): AbstractStream {
  const { merges, watches, emits } = call.librarySymbol.model;
  const merged = [...(upstream ? [upstream] : []), ...sourcesAt(interpreter, call, merges)];
  const all = upstream || merges ? joinStreams(interpreter, merged) : interpreter.interner.stream();
  // The notifier of `takeUntil` is read only once, so a failure inside it loses no later value.
  const others = sourcesAt(interpreter, call, watches).map((stream) =>
    emits === 'until' ? interpreter.interner.stream({ ...stream, hazards: [] }) : stream,
  );
  const stream = withFailuresOf(interpreter, all, others);
  const isShort =
    emits === 'shortest' &&
    !merged.every(({ longLivedSource, isEndlessNotifier }) => longLivedSource || isEndlessNotifier);
  return isShort ? limitToOneValue(interpreter, stream) : stream;
}

function declaredFailures(
  interpreter: Interpreter,
  { node, librarySymbol }: LibraryCall,
): Partial<AbstractStream> {
  const type = declaredFailureType(interpreter, node);
  if (type !== 'unknown') return { failures: failuresFromType(interpreter, type, node) };
  const isUnlikely = librarySymbol.model.catchesThrows || librarySymbol.model.makesFailure;
  return isUnlikely
    ? { failures: [{ origin: node, name: 'an error', isUnlikely }] }
    : { unknownSources: [node] };
}

/**
 * The failures that come from throws in an operator's callbacks. In the notifier of `retryWhen`, a throw is the usual
 * way to give up. Anywhere else it counts as unlikely.
 */
function callbackFailures(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream | undefined,
): Failure[] {
  const { model, entry } = call.librarySymbol;
  const isNotifier = !!upstream?.isEndlessNotifier;
  if (
    (!interpreter.options.pedantic && !isNotifier) ||
    model.recovers ||
    model.applies ||
    model.callbacks === 'values' ||
    model.catchesThrows
  )
    return [];
  const given = argumentAt(interpreter, call, 'all');
  const callbacks = valuesOfKind(
    'function',
    model.hasOptions
      ? [...given, ...interpreter.force(interpreter.itemsOf(valuesOfKind('object', given)))]
      : given,
  );
  const input = callbackArguments(call, upstream?.values ?? TOP);
  return failuresThrownBy(interpreter, callbacks, input, !isNotifier).map((failure) =>
    interpreter.interner.failure({
      ...failure,
      isDefect: failure.isDefect || (failure.isUnlikely && entry === 'main'),
    }),
  );
}

function ownFailures(interpreter: Interpreter, call: LibraryCall): readonly Failure[] {
  const { node: origin } = call;
  const { fails, rarelyFails, unless, failsWith, isIntercepted } = call.librarySymbol.model;
  if (failsWith !== undefined) {
    const error = argumentAt(interpreter, call, failsWith);
    return failuresFromError(
      interpreter,
      error.flatMap((value) => (value.kind === 'function' ? interpreter.call([value], [], origin) : value)),
      origin,
    );
  }
  const name = fails ?? rarelyFails;
  const hasDefault =
    typeof unless === 'number' ? call.args.length > unless : hasArgumentAt(interpreter, call, unless);
  if (!name || hasDefault) return [];
  return (isIntercepted ? failureNamesAfterInterceptors(interpreter, name) : [name]).map((name) => ({
    origin,
    name,
    isUnlikely: !fails,
  }));
}

function emittedValues(interpreter: Interpreter, call: LibraryCall, stream: AbstractStream): ValueSet {
  const { values, flattens, emits } = call.librarySymbol.model;
  if (values === 'arguments') return call.args.flat();
  if (values === 'mapped')
    return interpreter.interner.setOf({
      kind: 'callThunk',
      callee: call.args[0] ?? [],
      args: [stream.values, TOP],
      node: call.node,
    });
  return values === 'same' || flattens !== undefined || emits === 'none' ? stream.values : TOP;
}

function transferStream(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream | undefined,
): AbstractStream {
  const { interner } = interpreter;
  const { model } = call.librarySymbol;
  // The second callback of `then` does not receive what the first one throws, so recovery is applied first.
  const recoversFirst = model.kind === 'method' || model.catchesThrows;
  const start = joinSources(interpreter, call, upstream);
  if (model.handler) interpreter.options.onHandler?.(errorHandlerOf(interpreter, call), start.failures);
  const flat = applyFlattening(
    interpreter,
    call,
    recoversFirst ? applyRecovery(interpreter, call, start) : start,
  );
  const marks = interpreter.options.shouldProbe?.(call.node)
    ? [{ origin: call.node, name: '', isUnlikely: true, isDefect: true }]
    : [];
  const failures = [
    ...ownFailures(interpreter, call),
    ...callbackFailures(interpreter, call, upstream),
    ...marks,
  ];
  const own = [
    ...(failures.length > 0 ? [{ failures }] : []),
    ...(model.declaresFailure ? [declaredFailures(interpreter, call)] : []),
  ];
  const failing = withFailuresOf(
    interpreter,
    flat,
    own.map((parts) => interner.stream(parts)),
  );
  const stream = applyLifetime(
    interpreter,
    call,
    recoversFirst ? failing : applyRecovery(interpreter, call, failing),
  );
  return interner.stream({
    ...stream,
    values: emittedValues(interpreter, call, stream),
    isPromise: model.returnsAs === 'promise',
    isPulled: model.isPulled || (stream.isPulled && call.librarySymbol.entry === 'main'),
    createdAt: call.node,
  });
}

/** Returns the result of a call of a source, or of an operator that is applied to `source`. */
export function transfer(interpreter: Interpreter, call: LibraryCall, source?: ValueSet): ValueSet {
  return interpreter.solve(
    'step',
    source ? interpreter.interner.intern({ step: call, source }) : call,
    () => {
      const { interner } = interpreter;
      const { applies, recovers, returnsAs } = call.librarySymbol.model;
      const upstream = source && interpreter.streamOf(source, call.node);
      if (upstream && (applies || recovers === 'preserve')) {
        const result = applyOperators(interpreter, call, upstream);
        if (result.some(({ kind }) => kind === 'list')) return result;
        return [interner.stream({ ...interpreter.streamOf(result, call.node), createdAt: call.node })];
      }
      const stream = [transferStream(interpreter, call, upstream)];
      if (returnsAs === 'array') return interpreter.interner.list(stream);
      return returnsAs === 'function' ? functionReturning(interpreter, stream) : stream;
    },
  );
}
