// The transfer functions of the operators that handle failures, such as `catchError` and `retry`. They decide which
// failures remain, and whether a stream that has failed continues.
import ts from 'typescript';
import { hasKnownFailures } from '../../project/failureTypes';
import { isAsync, returnedExpressions, unwrapExpression } from '../../project/syntax';
import type { Failure, Hazard } from '../domain/streams';
import { isAlwaysConstant, isCallable, isNullish, TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, LibraryCall, ValueSet } from '../domain/values';
import type { Interpreter, Stage } from '../engine/interpreter';
import { joinStreams } from '../engine/join';
import { argumentAt, hasArgumentAt, sourcesFromValues } from './callArguments';
import { declaredFailureTypeAfter, failuresFromType } from './declaredTypes';
import { failuresFromError, failuresThrownBy, isReportable } from './failures';

type HazardState = Hazard['state'];

/** A count this large is never reached. It covers `Number.MAX_SAFE_INTEGER` as well as `Infinity`. */
const PRACTICALLY_INFINITE_COUNT = 1e15;

function changeHazardStates(
  hazards: readonly Hazard[],
  from: HazardState,
  to: (hazard: Hazard) => readonly HazardState[],
  handledBy?: ts.Node,
): Hazard[] {
  return hazards.flatMap((hazard) =>
    hazard.state === from ? to(hazard).map((state) => ({ ...hazard, state, handledBy })) : hazard,
  );
}

/**
 * The stream after an operator that has no model. The operator may have handled any failure or ended the stream, so
 * nothing that was known before it is kept.
 */
function unknownStream(interpreter: Interpreter, node: ts.Node): AbstractStream {
  return interpreter.interner.stream({ unknownSources: [node] });
}

/**
 * Splits the failures into those that an operator receives and those that bypass it. RxJS's operators receive all of
 * them. In the main entry, `catchDefect` receives only Defects, and every other handler receives all but Defects.
 */
function partitionFailures(
  { librarySymbol }: LibraryCall,
  { failures }: AbstractStream,
): readonly [Failure[], Failure[]] {
  const receives = ({ isDefect }: Failure): boolean => {
    if (librarySymbol.entry !== 'main') return true;
    return librarySymbol.model.recovers === 'defects' ? !!isDefect : !isDefect;
  };
  return [failures.filter(receives), failures.filter((failure) => !receives(failure))];
}

/**
 * The callback that decides what follows an ending: an error handler, the `delay` of `retry`, or the callback of
 * `retryWhen` and `repeatWhen`.
 */
export function handlerOf(interpreter: Interpreter, call: LibraryCall): ValueSet {
  return (call.librarySymbol.model.handler ?? []).flatMap((position) =>
    argumentAt(interpreter, call, position),
  );
}

/**
 * Applies an error handler. `outcomes` returns the streams that may follow a failure, given the handler's arguments.
 * A hazard stays failing if an outcome fails, and is restarted if an outcome contains the upstream. In any other
 * case, `stateIfHandled` gives its state, which depends on the operator.
 */
function applyHandler(
  interpreter: Interpreter,
  call: LibraryCall,
  upstream: AbstractStream,
  outcomes: (input: readonly ValueSet[]) => readonly AbstractStream[],
  stateIfHandled: (outcome: AbstractStream) => HazardState,
): AbstractStream {
  const { interner } = interpreter;
  const [received, passed] = partitionFailures(call, upstream);
  if (received.length === 0 && upstream.unknownSources.length === 0) return upstream;
  // The handler of `catchError` gets two arguments: the error, and a stream that subscribes to the upstream again.
  const resubscription = interner.stream({ ...upstream, failures: [], createdAt: undefined });
  const input = [interner.setOf({ kind: 'caught', failures: received }), [resubscription]];
  const thrown = failuresThrownBy(interpreter, handlerOf(interpreter, call), input, false);
  const all = [
    ...outcomes(input),
    ...(thrown.length > 0 ? [interner.stream({ failures: thrown, values: [] })] : []),
  ];

  const hasHazard = (stream: AbstractStream, hazard: Hazard): boolean =>
    stream.hazards.some(({ operator }) => operator === hazard.operator);
  const stateAfter = (outcome: AbstractStream, hazard: Hazard): HazardState => {
    if (outcome.failures.some((failure) => isReportable(interpreter, failure))) return 'failing';
    // An outcome can have the upstream's own hazard only by containing the upstream, so it subscribes to that again.
    return hasHazard(outcome, hazard) ? 'restarted' : stateIfHandled(outcome);
  };
  const fallback = joinStreams(interpreter, all);
  // If all that the handler receives has ended a long-lived stream, whatever it fails with instead is the same problem,
  // and must not be reported a second time as unhandled.
  const wasFatal =
    received.some(({ isFatal }) => isFatal) &&
    received.every((failure) => failure.isFatal || !isReportable(interpreter, failure));
  const isDropped = all.some(
    (outcome) =>
      outcome.values.length === 0 && outcome.failures.length === 0 && stateIfHandled(outcome) === 'finished',
  );
  const joined = joinStreams(interpreter, [upstream, fallback]);
  return interner.stream({
    ...joined,
    droppedFailures: [...joined.droppedFailures, ...(isDropped ? received : [])],
    failures: [
      ...passed,
      ...(wasFatal
        ? fallback.failures.map((failure) => interner.failure({ ...failure, isFatal: true }))
        : fallback.failures),
    ],
    hazards: [
      ...changeHazardStates(
        upstream.hazards,
        'failing',
        (hazard) =>
          passed.some(({ origin }) => origin === hazard.failure.origin)
            ? ['failing']
            : all.map((outcome) => stateAfter(outcome, hazard)),
        call.node,
      ),
      ...fallback.hazards.filter((hazard) => !hasHazard(upstream, hazard)),
    ],
  });
}

/** Whether an expression is a literal that RxJS cannot subscribe to. It can subscribe to a string or an array. */
function isNoSource(expression: ts.Node): boolean {
  const node = unwrapExpression(expression);
  return (
    ts.isNumericLiteral(node) ||
    ts.isVoidExpression(node) ||
    /^(null|undefined|true|false)$/.test(node.getText())
  );
}

/**
 * The TypeError that RxJS fails with when a handler returns something other than a source, as `catchError(() => null)`
 * does. Without `strict`, the compiler accepts such a handler.
 */
function invalidFallbacks(
  interpreter: Interpreter,
  handler: ValueSet,
  input: readonly ValueSet[],
): AbstractStream[] {
  return valuesOfKind('function', handler).flatMap((closure) => {
    const { node } = closure;
    if (node.asteriskToken || isAsync(node)) return [];
    const returned = returnedExpressions(node);
    const returnsNothing = returned.length === 0 && interpreter.thrownBy([closure], input).length === 0;
    if (!returnsNothing && !returned.some(isNoSource)) return [];
    return interpreter.interner.stream({
      failures: [{ origin: node, name: 'TypeError', isRaised: true }],
      values: [],
    });
  });
}

const recoverWithFallback: Stage = (interpreter, call, upstream) => {
  const handler = handlerOf(interpreter, call);
  if (isNullish(handler)) return upstream;
  return applyHandler(
    interpreter,
    call,
    upstream,
    (input) => [
      ...sourcesFromValues(interpreter, call, handler, input),
      // The handler of a promise may return any value.
      ...(call.librarySymbol.model.returnsAs === 'promise'
        ? []
        : invalidFallbacks(interpreter, handler, input)),
    ],
    // Both states are reported, since the upstream has ended either way. Only a finish can be undone by a `repeat`.
    ({ longLivedSource }) => (longLivedSource ? 'replaced' : 'finished'),
  );
};

export const recoverByFinishing: Stage = (interpreter, call, upstream) => {
  return applyHandler(
    interpreter,
    call,
    upstream,
    () => [interpreter.interner.stream({ values: call.librarySymbol.model.dropsFailure ? [] : TOP })],
    () => 'finished',
  );
};

/** Whether a `retry` or a `repeat` has no count, or an infinite one. It is `undefined` where that cannot be seen. */
function hasUnlimitedCount(interpreter: Interpreter, call: LibraryCall): boolean | undefined {
  const first = argumentAt(interpreter, call, 0);
  const { chooses, retriesForever } = call.librarySymbol.model;
  // The main entry's operators let pass what their `when` does not choose. The type says if that leaves nothing.
  if (hasArgumentAt(interpreter, call, chooses))
    return !!retriesForever && declaredFailureTypeAfter(interpreter, call.node)?.length === 0;
  const counts = [...valuesOfKind('constant', first), ...argumentAt(interpreter, call, '.count')];
  // An untracked argument is either a number, which is taken to be finite, or an options object whose count cannot be
  // read. The `delay` member of its type tells the two apart.
  const untracked = valuesOfKind('unknown', first);
  if (untracked.some(({ node }) => !node || interpreter.checker.getTypeAtLocation(node).getProperty('delay')))
    return undefined;
  const isInfinite = (count: unknown): boolean =>
    typeof count === 'number' && count >= PRACTICALLY_INFINITE_COUNT;
  return untracked.length === 0 && (isNullish(counts) || isAlwaysConstant(counts, isInfinite));
}

const recoverByRetrying: Stage = (interpreter, call, upstream) => {
  const endless = hasUnlimitedCount(interpreter, call);
  if (endless === undefined) return unknownStream(interpreter, call.node);
  const delay = handlerOf(interpreter, call).filter(isCallable);
  const { entry, model } = call.librarySymbol;
  const notifiers = ([caught]: readonly ValueSet[]): AbstractStream[] => {
    const sources = sourcesFromValues(interpreter, call, delay, [caught, TOP]);
    // Without a callback, or with one of the main entry's that returns a number, the wait is a timer.
    const isTimer = sources.length === 0 && (delay.length === 0 || entry === 'main');
    return (isTimer ? [interpreter.interner.stream()] : sources).map((notifier) => {
      // Where RxJS's `retry` finishes with a notifier that has no value, the main entry's fails after all.
      const givesUp = entry === 'main' && notifier.values.length === 0 && notifier.failures.length === 0;
      const failures = givesUp ? failuresFromError(interpreter, caught, call.node) : notifier.failures;
      return interpreter.interner.stream({ ...notifier, failures, longLivedSource: undefined, hazards: [] });
    });
  };
  // `retry` subscribes again when the stream from its `delay` callback emits, and finishes if that stream is `EMPTY`.
  const retried = applyHandler(interpreter, call, upstream, notifiers, ({ values }) =>
    values.length > 0 ? 'restarted' : 'finished',
  );
  if (endless) return retried;
  if (model.retriesForever) return renameFailures(interpreter, call, upstream);
  // A limited `retry` only puts the failure off, so the failures and the states of the hazards stay as they were.
  return interpreter.interner.stream({
    ...upstream,
    failures: [...upstream.failures, ...retried.failures],
    hazards: upstream.hazards.map((hazard) =>
      hazard.state === 'failing' ? { ...hazard, isRetried: true } : hazard,
    ),
  });
};

/** The stream that the callback of `retryWhen` or `repeatWhen` returns. */
function evaluateNotifier(interpreter: Interpreter, call: LibraryCall, values: ValueSet): AbstractStream {
  const input = interpreter.interner.stream({ values, isEndlessNotifier: true });
  const notifier = joinStreams(
    interpreter,
    sourcesFromValues(interpreter, call, handlerOf(interpreter, call), [[input]]),
  );
  const isEndlessNotifier =
    notifier.isEndlessNotifier || notifier.unknownSources.length > 0 || !!notifier.longLivedSource;
  return interpreter.interner.stream({
    ...notifier,
    hazards: [],
    longLivedSource: undefined,
    isEndlessNotifier,
  });
}

/** An endless `repeat` restarts a stream that a handler has finished, and makes any stream long-lived. */
const repeatForever: Stage = (interpreter, call, upstream) => {
  const hazards = changeHazardStates(upstream.hazards, 'finished', () => ['restarted']);
  const repetition = interpreter.interner.longLivedSource(call.node, 'clock');
  return interpreter.interner.stream({
    ...upstream,
    hazards: hazards.map((hazard) => ({ ...hazard, longLivedSource: hazard.longLivedSource ?? repetition })),
    failures: upstream.failures.map((failure) =>
      hazards.some((hazard) => hazard.failure.origin === failure.origin)
        ? interpreter.interner.failure({ ...failure, isFatal: true })
        : failure,
    ),
    longLivedSource: upstream.longLivedSource ?? repetition,
  });
};

/** Keeps the origins of the failures, and names them after the failure type that the operator's result declares. */
const renameFailures: Stage = (interpreter, call, upstream) => {
  const [declared] = failuresFromType(
    interpreter,
    declaredFailureTypeAfter(interpreter, call.node),
    call.node,
  );
  const [caught, passed] = partitionFailures(call, upstream);
  if (!declared) return upstream;
  const known = caught.map((failure) =>
    interpreter.interner.failure({ ...failure, name: declared.name, isUnlikely: false }),
  );
  return interpreter.interner.stream({
    ...upstream,
    failures: [...passed, ...(known.length > 0 ? known : [declared])],
  });
};

/** Applies what an operator does when its upstream fails or finishes. Most operators do nothing. */
export const applyRecovery: Stage = (interpreter, call, upstream) => {
  const { interner } = interpreter;
  switch (call.librarySymbol.model.recovers) {
    case 'fallback': // catchError, catchFailure
    case 'defects': // catchDefect
      return recoverWithFallback(interpreter, call, upstream);
    case 'finish': // replaceError, tapResponse
    case 'resume': // onErrorResumeNext
      return recoverByFinishing(interpreter, call, upstream);
    case 'materialize':
      return interner.stream({
        ...recoverByFinishing(interpreter, call, upstream),
        values: interner.setOf({ kind: 'caught', failures: upstream.failures }),
      });
    case 'dematerialize': {
      const notified = valuesOfKind('caught', upstream.values);
      // Notifications that did not come from a `materialize` in this stream may hold any error.
      if (notified.length === 0)
        return interner.stream({ ...upstream, unknownSources: [...upstream.unknownSources, call.node] });
      const hazards = changeHazardStates(upstream.hazards, 'finished', () => ['failing']);
      return interner.stream({
        ...upstream,
        hazards,
        failures: [upstream, ...notified].flatMap(({ failures }) => failures),
      });
    }
    case 'rename': // mapError
      return renameFailures(interpreter, call, upstream);
    case 'select': {
      // `catchWhere` handles only some failures, and its type says which remain. If none do, it has handled them all.
      const remaining = declaredFailureTypeAfter(interpreter, call.node);
      if (hasKnownFailures(remaining)) return renameFailures(interpreter, call, upstream);
      return remaining === 'unknown'
        ? unknownStream(interpreter, call.node)
        : recoverByFinishing(interpreter, call, upstream);
    }
    case 'assert': {
      // `assertNoFailure` states that the failures do not happen, and turns them into Defects if they do.
      const asserted = (failure: Failure): Failure =>
        interner.failure({ ...failure, isUnlikely: true, isDefect: true });
      return interner.stream({ ...upstream, failures: upstream.failures.map(asserted) });
    }
    case 'retry':
      return recoverByRetrying(interpreter, call, upstream);
    case 'retryWhen':
      return applyHandler(
        interpreter,
        call,
        upstream,
        ([caught]) => [evaluateNotifier(interpreter, call, caught)],
        (notifier) => (notifier.isEndlessNotifier ? 'restarted' : 'finished'),
      );
    case 'repeat':
      // Unlike `retry`, `repeat` never removes a failure. So if its count cannot be read, the failures are still known,
      // and the count is assumed to be the default, which is endless.
      return hasUnlimitedCount(interpreter, call) === false
        ? upstream
        : repeatForever(interpreter, call, upstream);
    case 'repeatWhen': {
      const notifier = evaluateNotifier(interpreter, call, TOP);
      const { failures, ...rest } = notifier.isEndlessNotifier
        ? repeatForever(interpreter, call, upstream)
        : upstream;
      return interner.stream({ ...rest, failures: [...failures, ...notifier.failures] });
    }
    default:
      return upstream;
  }
};
