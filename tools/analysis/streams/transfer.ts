// The transfer function: it computes the stream that a source returns, or that an operator makes of its input, from
// the library model of that source or operator. The fields of a model, such as `merges` and `watches`, are explained
// in `models/model.ts`. Those of a failure, such as `isFatal` and `isUnlikely`, are explained in `domain/streams.ts`.
import { isRequest } from '../../models/model';
import type { LibraryModel } from '../../models/model';
import { flatMap } from '../../project/collections';
import { failureTypeAt } from '../../project/failureTypes';
import type { Failure } from '../domain/streams';
import { isAlways, isCallable, TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, LibraryCall, ValueSet } from '../domain/values';
import { generalize, startOfString } from '../engine/contextSensitivity';
import type { Interpreter } from '../engine/interpreter';
import { joinStreams, withFailuresOf } from '../engine/join';
import { MAX_VALUE_DEPTH } from '../engine/limits';
import { argumentAt, callbackArguments, hasArgumentAt, sourcesAt } from './callArguments';
import { declaredFailureTypeAfter, failuresFromType } from './declaredTypes';
import { failuresFromError, failuresThrownBy, UNNAMED_FAILURE } from './failures';
import { applyFlattening } from './flattening';
import { isSafeGraphqlRequest } from './graphqlRequests';
import { applyLifetime, groupOrWindowOf, limitToOneValue } from './lifetime';
import { applyRecovery, handlerOf } from './recovery';
import { functionReturning } from './syntheticFunctions';

/** Applies the operators that a call such as `pipe` is given, from left to right. */
function applyOperators(interpreter: Interpreter, call: LibraryCall, upstream: AbstractStream): ValueSet {
  const { applies = [], recovers } = call.librarySymbol.model;
  // Every argument of `pipe` and of `preservingFailure` is an operator. Of `connect` and its like, only one may be.
  const isChain = applies.includes('all') || recovers === 'preserve';
  const operators = isChain
    ? call.args
    : applies.map((position) => argumentAt(interpreter, call, position).filter(isCallable));
  return operators.reduce<ValueSet>(
    (source, operator) => {
      const input = [interpreter.streamOf(source, call.node)];
      const values = interpreter.force(operator).filter(({ kind }) => kind !== 'constant');
      // A constant in the place of an operator, such as an optional argument that was left out, does nothing.
      if (values.length === 0) return input;
      return flatMap(values, (value) => {
        if (isCallable(value)) return interpreter.call([value], [input], call.node);
        const node = (value.kind === 'unknown' && value.node) || call.node;
        // `preservingFailure` guarantees the upstream's failures, even around an operator that has no model.
        if (recovers === 'preserve') return input;
        // This records that the operator subscribes to its input.
        const { hasRequest } = interpreter.streamOf(input, node);
        // An operator without a model may have handled any failure, but its type may say which ones remain after it.
        const remaining = declaredFailureTypeAfter(interpreter, node);
        return interpreter.interner.stream({
          failures: failuresFromType(interpreter, remaining, node),
          unknownSources: [node],
          hasRequest,
        });
      });
    },
    [upstream],
  );
}

/**
 * Joins the upstream with the other sources that the call subscribes to. A source that it `merges` contributes its
 * values and its lifetime. One that it only `watches`, such as the notifier of `takeUntil`, contributes its failures.
 */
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
  // `zip` finishes with its shortest source, so it is long-lived only if all its sources are.
  const isShort =
    emits === 'shortest' &&
    !merged.every(({ longLivedSource, isEndlessNotifier }) => longLivedSource || isEndlessNotifier);
  return isShort ? limitToOneValue(interpreter, stream) : stream;
}

/** A stream with the failures that the return type of a source or an operator of the main entry declares. */
function declaredStream(interpreter: Interpreter, { node, librarySymbol }: LibraryCall): AbstractStream {
  const { checker, interner } = interpreter;
  const type = failureTypeAt(checker, node);
  if (type !== 'unknown') return interner.stream({ failures: failuresFromType(interpreter, type, node) });
  // A declared `unknown` usually means "whatever the callback throws", as for `tryMap`, and most callbacks never do.
  const isUnlikely = librarySymbol.model.catchesThrows || librarySymbol.model.makesFailure;
  if (!isUnlikely) return interner.stream({ unknownSources: [node] });
  return interner.stream({ failures: [{ origin: node, name: UNNAMED_FAILURE, isUnlikely }] });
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
  const isUnlikely = !upstream?.isEndlessNotifier;
  if (isUnlikely && !interpreter.options.pedantic) return [];
  // The throws of error handlers, of nested operators and of `try` operators are dealt with where those are applied.
  if (model.recovers || model.applies || model.catchesThrows) return [];
  // A function that is given to `of` or to `startWith` is emitted as a value, and never called.
  if (model.callbacks === 'values') return [];
  const given = argumentAt(interpreter, call, 'all');
  const callbacks = [
    ...given,
    ...(model.hasOptions ? interpreter.itemsOf(valuesOfKind('object', given)) : []),
  ];
  const input = callbackArguments(call, upstream?.values ?? TOP);
  // An operator of the main entry wraps an unexpected throw in a Defect. RxJS's own operators pass it on as it is.
  return failuresThrownBy(interpreter, callbacks, input, isUnlikely).map((failure) =>
    interpreter.interner.failure({
      ...failure,
      isDefect: failure.isDefect || (failure.isUnlikely && entry === 'main'),
    }),
  );
}

/**
 * The failures that the model names: the argument that `throwError` fails with, or a fixed error such as that of a
 * request. An argument at the model's `unless`, such as the default value of `first`, prevents the fixed error.
 */
function modelledFailures(interpreter: Interpreter, call: LibraryCall): readonly Failure[] {
  const { node: origin } = call;
  const { fails, rarelyFails, unless, rarelyIf, failsWith, isIntercepted } = call.librarySymbol.model;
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
  if (!name || hasDefault || isSafeGraphqlRequest(interpreter, call)) return [];
  const isUnlikely =
    !fails ||
    (!!rarelyIf &&
      isAlways(argumentAt(interpreter, call, rarelyIf.index), (text) =>
        rarelyIf.text.test(startOfString(text, origin)),
      ));
  return (isIntercepted ? interpreter.framework.failureNamesAfterInterceptors(name) : [name]).map((name) => ({
    origin,
    name,
    isUnlikely,
  }));
}

/**
 * The results of a callback such as that of `map`, which is given the value and an index that is not tracked. If that
 * call is nested too deeply to be tracked, the callback's results for all callers and any value are used instead.
 */
function mappedValues(interpreter: Interpreter, { args, node }: LibraryCall, input: ValueSet): ValueSet {
  const { interner } = interpreter;
  const resultsOf = (callee: ValueSet, values: ValueSet): ValueSet =>
    interner.setOf({ kind: 'callThunk', callee, args: [values, TOP], node });
  const callback = args[0] ?? [];
  const exact = resultsOf(callback, input);
  if (interner.depthOf(exact) <= MAX_VALUE_DEPTH) return exact;
  return resultsOf(
    callback.flatMap((value) => generalize(interpreter, value)),
    TOP,
  );
}

/** The values that the output emits. */
function emittedValues(interpreter: Interpreter, call: LibraryCall, stream: AbstractStream): ValueSet {
  const { values, flattens, emits, splits } = call.librarySymbol.model;
  if (splits) return [groupOrWindowOf(interpreter, call, stream)];
  if (values === 'arguments') return call.args.flat();
  if (values === 'mapped') return mappedValues(interpreter, call, stream.values);
  return values === 'same' || flattens !== undefined || emits === 'none' ? stream.values : TOP;
}

/**
 * `migrate` needs to know which handlers an error from a given operator would reach (see `queries/errorInspection.ts`).
 * To find out, it has that operator fail with a made-up failure, the probe, and watches where the probe arrives. A
 * probe is unlikely and a Defect, like the throw that it stands for. `check` never asks for one.
 */
function withProbe(interpreter: Interpreter, { node }: LibraryCall, stream: AbstractStream): AbstractStream {
  if (!interpreter.options.shouldProbe?.(node)) return stream;
  const probe = { origin: node, name: '', isUnlikely: true, isDefect: true, isProbe: true };
  return withFailuresOf(interpreter, stream, [interpreter.interner.stream({ failures: [probe] })]);
}

/** Adds the failures that start at this source or operator, as opposed to those that it passes on. */
function withNewFailures(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream | undefined,
  stream: AbstractStream,
): AbstractStream {
  const failures = [...modelledFailures(interpreter, call), ...callbackFailures(interpreter, call, upstream)];
  const additions = [
    ...(failures.length > 0 ? [interpreter.interner.stream({ failures })] : []),
    ...(call.librarySymbol.model.declaresFailure ? [declaredStream(interpreter, call)] : []),
  ];
  return withFailuresOf(interpreter, stream, additions);
}

/** Whether a step may emit although one of its sources finishes without a value, as `defaultIfEmpty` and `concat` do. */
function fillsInForEmpty({ values, flattens, unpacks, merges, recovers }: LibraryModel): boolean {
  return !unpacks && (merges?.includes('all') || (!values && !recovers && flattens === undefined));
}

/**
 * Computes the output of one source or operator, in five stages. A stage leaves the stream unchanged if the model has
 * none of the fields that it reads, so most operators are affected by only one.
 */
function transferStream(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream | undefined,
): AbstractStream {
  const { interner } = interpreter;
  const { model } = call.librarySymbol;
  // Some handlers receive only the upstream's failures, and not those that the same call adds: the second callback of
  // a promise's `then` (a method), and the handler of `tryCatch` (which catches throws). They are applied first.
  const recoversFirst = model.kind === 'method' || model.catchesThrows;

  let stream = joinSources(interpreter, call, upstream);
  if (model.handler) interpreter.options.onHandler?.(handlerOf(interpreter, call), model, stream);
  if (recoversFirst) stream = applyRecovery(interpreter, call, stream);
  stream = applyFlattening(interpreter, call, stream);
  stream = withNewFailures(interpreter, call, upstream, stream);
  if (!recoversFirst) stream = applyRecovery(interpreter, call, stream);
  stream = applyLifetime(interpreter, call, withProbe(interpreter, call, stream));
  return interner.stream({
    ...stream,
    values: emittedValues(interpreter, call, stream),
    droppedFailures: fillsInForEmpty(model) ? [] : stream.droppedFailures,
    hasRequest: stream.hasRequest || isRequest(model),
    isPromise: model.returnsAs === 'promise',
    isPulled: model.isPulled || (stream.isPulled && call.librarySymbol.entry === 'main'),
    createdAt: call.node,
  });
}

/** Returns the result of a call of a source, or of an operator that is applied to `source`. */
export function transfer(interpreter: Interpreter, call: LibraryCall, source?: ValueSet): ValueSet {
  return interpreter.solve('transfer', source ? interpreter.interner.intern({ call, source }) : call, () => {
    const { interner } = interpreter;
    const { applies, recovers, returnsAs } = call.librarySymbol.model;
    const upstream = source && interpreter.streamOf(source, call.node);
    if (upstream && (applies || recovers === 'preserve')) {
      const result = applyOperators(interpreter, call, upstream);
      // The deprecated operator `partition` turns a pipe's result into an array of two streams.
      if (result.some(({ kind }) => kind === 'list')) return result;
      return [interner.stream({ ...interpreter.streamOf(result, call.node), createdAt: call.node })];
    }
    const stream = [transferStream(interpreter, call, upstream)];
    if (returnsAs === 'array') return interpreter.interner.list(stream);
    return returnsAs === 'function' ? functionReturning(interpreter, stream) : stream;
  });
}
