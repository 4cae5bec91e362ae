// What an operator does about its upstream's failure, and so whether a stream that has failed goes on.
import { isNamed } from '../failures';
import { declaredAfter, failuresOf } from './declared';
import { counts, failuresThrownBy } from './errors';
import { either } from './joining';
import { isCallable } from './lists';
import { argumentAt, isGiven, isNumber, sourcesIn } from './places';
import { isAbsent, only } from './things';
import type { Failure, Hazard, Step, Stream, Value } from './things';
import type { Tracer } from './tracer';

type State = Hazard['state'];

function moved(hazards: readonly Hazard[], from: State, to: (hazard: Hazard) => readonly State[]): Hazard[] {
  return hazards.flatMap((hazard) =>
    hazard.state === from ? to(hazard).map((state) => ({ ...hazard, state })) : hazard,
  );
}

/** What follows an operator that cannot be seen into: it may have handled anything, or have ended the stream. */
export function opaque(t: Tracer, node: Step['node']): Stream {
  return t.heap.stream({ unknown: [node] });
}

/** The failures that an operator gets, and those that pass it by. The main entry's handlers get no Defect. */
function split({ origin }: Step, { failures }: Stream): readonly [Failure[], Failure[]] {
  const gets = ({ isDefect }: Failure): boolean =>
    origin.entry !== 'main' || !!isDefect === (origin.fact.recovers === 'defects');
  return [failures.filter(gets), failures.filter((failure) => !gets(failure))];
}

export function handlerOf(t: Tracer, step: Step): Value {
  return (step.origin.fact.handler ?? []).flatMap((place) => argumentAt(t, step, place));
}

/** Lets a handler deal with the failure. `outcomes` are the streams that may follow, and `otherwise` their effect. */
function handled(
  t: Tracer,
  step: Step,
  upstream: Stream,
  outcomes: (input: readonly Value[]) => readonly Stream[],
  otherwise: (outcome: Stream) => State,
): Stream {
  const { heap } = t;
  const [caught, passed] = split(step, upstream);
  if (caught.length === 0 && upstream.unknown.length === 0) return upstream;
  const again = heap.stream({ ...upstream, failures: [], at: undefined });
  const input = [heap.value({ kind: 'caught', failures: caught }), [again]];
  const thrown = failuresThrownBy(t, handlerOf(t, step), input, false);
  const all = [
    ...outcomes(input),
    ...(thrown.length > 0 ? [heap.stream({ failures: thrown, values: [] })] : []),
  ];

  const isUpstream = (hazard: Hazard): boolean =>
    upstream.hazards.some(({ operator }) => operator === hazard.operator);
  const stateAfter = (outcome: Stream, hazard: Hazard): State => {
    if (outcome.failures.some((failure) => counts(t, failure))) return 'failing';
    return outcome.hazards.some(({ operator }) => operator === hazard.operator)
      ? 'restarted'
      : otherwise(outcome);
  };
  const fallback = either(t, all);
  const wasFatal =
    caught.some(({ isFatal }) => isFatal) && caught.every((one) => one.isFatal || !counts(t, one));
  return heap.stream({
    ...either(t, [upstream, fallback]),
    failures: [
      ...passed,
      ...fallback.failures.map((one) => (wasFatal ? heap.failure({ ...one, isFatal: true }) : one)),
    ],
    hazards: [
      ...moved(upstream.hazards, 'failing', (hazard) =>
        passed.some(({ origin }) => origin === hazard.failure.origin)
          ? ['failing']
          : all.map((outcome) => stateAfter(outcome, hazard)),
      ),
      ...fallback.hazards.filter((hazard) => !isUpstream(hazard)),
    ],
  });
}

function fallBack(t: Tracer, step: Step, upstream: Stream): Stream {
  const handler = handlerOf(t, step);
  if (isAbsent(handler)) return upstream;
  return handled(
    t,
    step,
    upstream,
    (input) => sourcesIn(t, step, handler, input),
    ({ lives }) => (lives ? 'replaced' : 'finished'),
  );
}

function finish(t: Tracer, step: Step, upstream: Stream): Stream {
  return handled(
    t,
    step,
    upstream,
    () => [t.heap.stream()],
    () => 'finished',
  );
}

/** Whether a `retry` or a `repeat` has no count, or an infinite one. It is `undefined` where that cannot be seen. */
function isEndless(t: Tracer, step: Step): boolean | undefined {
  const first = argumentAt(t, step, 0);
  if (isGiven(t, step, step.origin.fact.unless)) return false;
  const counts = [...only('constant', first), ...argumentAt(t, step, '.count')];
  const isHidden = only('unknown', first).some(
    ({ node }) => !node || t.checker.getTypeAtLocation(node).getProperty('delay'),
  );
  if (isHidden) return undefined;
  return (
    only('unknown', first).length === 0 && (isAbsent(counts) || isNumber(counts, (count) => count > 1e15))
  );
}

function retry(t: Tracer, step: Step, upstream: Stream): Stream {
  const endless = isEndless(t, step);
  if (endless === undefined) return opaque(t, step.node);
  const delay = handlerOf(t, step).filter(isCallable);
  const notifiers = ([caught]: readonly Value[]): Stream[] =>
    (delay.length > 0 ? sourcesIn(t, step, delay, [caught, t.heap.blind]) : [t.heap.stream()]).map(
      (notifier) => t.heap.stream({ ...notifier, lives: undefined, hazards: [] }),
    );
  const retried = handled(t, step, upstream, notifiers, ({ values }) =>
    values.length > 0 ? 'restarted' : 'finished',
  );
  return endless
    ? retried
    : t.heap.stream({ ...upstream, failures: [...upstream.failures, ...retried.failures] });
}

/** What the callback of `retryWhen` or `repeatWhen` makes of its input. */
function notifierOf(t: Tracer, step: Step, values: Value): Stream {
  const input = t.heap.stream({ values, isEndlessNotifier: true });
  const notifier = either(t, sourcesIn(t, step, handlerOf(t, step), [[input]]));
  const isEndlessNotifier = notifier.isEndlessNotifier || notifier.unknown.length > 0 || !!notifier.lives;
  return t.heap.stream({ ...notifier, hazards: [], lives: undefined, isEndlessNotifier });
}

function repeated(t: Tracer, step: Step, upstream: Stream): Stream {
  const hazards = moved(upstream.hazards, 'finished', () => ['restarted']);
  return t.heap.stream({
    ...upstream,
    hazards: hazards.map((hazard) => ({ ...hazard, lives: hazard.lives ?? step.node })),
    failures: upstream.failures.map((failure) =>
      hazards.some((one) => one.failure.origin === failure.origin)
        ? t.heap.failure({ ...failure, isFatal: true })
        : failure,
    ),
    lives: upstream.lives ?? step.node,
  });
}

function renamed(t: Tracer, step: Step, upstream: Stream): Stream {
  const [declared] = failuresOf(t, declaredAfter(t, step.node), step.node);
  const [caught, passed] = split(step, upstream);
  if (!declared) return upstream;
  const known = caught.map((failure) =>
    t.heap.failure({ ...failure, name: declared.name, isDoubtful: false }),
  );
  return t.heap.stream({ ...upstream, failures: [...passed, ...(known.length > 0 ? known : [declared])] });
}

export function recover(t: Tracer, step: Step, upstream: Stream): Stream {
  const { heap } = t;
  switch (step.origin.fact.recovers) {
    case 'fallback':
    case 'defects':
      return fallBack(t, step, upstream);
    case 'finish':
    case 'resume':
      return finish(t, step, upstream);
    case 'notify':
      return heap.stream({
        ...finish(t, step, upstream),
        values: heap.value({ kind: 'caught', failures: upstream.failures }),
      });
    case 'restore': {
      const notified = only('caught', upstream.values);
      if (notified.length === 0)
        return heap.stream({ ...upstream, unknown: [...upstream.unknown, step.node] });
      const hazards = moved(upstream.hazards, 'finished', () => ['failing']);
      return heap.stream({
        ...upstream,
        hazards,
        failures: [upstream, ...notified].flatMap(({ failures }) => failures),
      });
    }
    case 'rename':
      return renamed(t, step, upstream);
    case 'select': {
      const left = declaredAfter(t, step.node);
      if (isNamed(left)) return renamed(t, step, upstream);
      return left === 'unknown' ? opaque(t, step.node) : finish(t, step, upstream);
    }
    case 'assert': {
      const asserted = (failure: Failure): Failure =>
        heap.failure({ ...failure, isDoubtful: true, isDefect: true });
      return heap.stream({ ...upstream, failures: upstream.failures.map(asserted) });
    }
    case 'retry':
      return retry(t, step, upstream);
    case 'retryWhen':
      return handled(
        t,
        step,
        upstream,
        ([caught]) => [notifierOf(t, step, caught)],
        (notifier) => (notifier.isEndlessNotifier ? 'restarted' : 'finished'),
      );
    case 'repeat':
      return isEndless(t, step) === false ? upstream : repeated(t, step, upstream);
    case 'repeatWhen': {
      const notifier = notifierOf(t, step, heap.blind);
      const { failures, ...rest } = notifier.isEndlessNotifier ? repeated(t, step, upstream) : upstream;
      return heap.stream({ ...rest, failures: [...failures, ...notifier.failures] });
    }
    default:
      return upstream;
  }
}
