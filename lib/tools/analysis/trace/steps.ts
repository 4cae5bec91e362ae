// What a source or an operator makes of a stream, by its row in the table.
import { isNamed } from '../failures';
import { declaredAfter, declaredBy, failuresOf } from './declared';
import { counts, failuresFrom, failuresThrownBy } from './errors';
import { branchTaken } from './flow';
import { interceptedFailures, returning } from './interceptors';
import { either, watching } from './joining';
import { isCallable, itemsOf, listOf } from './lists';
import { argumentAt, isGiven, isNumber, sourcesAt, sourcesIn } from './places';
import { handlerOf, opaque, recover } from './recovery';
import { only } from './things';
import type { Failure, Hazard, Step, Stream, Value } from './things';
import type { Tracer } from './tracer';

/** Applies the operators that a step is given, from left to right. */
function applied(t: Tracer, step: Step, upstream: Stream): Value {
  const { applies = [], recovers } = step.origin.fact;
  const isChain = applies.includes('all') || recovers === 'preserve';
  const operators = isChain
    ? step.args
    : applies.map((place) => argumentAt(t, step, place).filter(isCallable));
  return operators.reduce<Value>(
    (source, operator) => {
      const input = [t.streamOf(source, step.node)];
      const things = t.force(operator).filter(({ kind }) => kind !== 'constant');
      if (things.length === 0) return input;
      return things.flatMap((thing) => {
        if (isCallable(thing)) return t.call([thing], [input], step.node);
        const node = (thing.kind === 'unknown' && thing.node) || step.node;
        if (recovers === 'preserve') return input;
        // A library's operator may have a type that says what is left of the failure.
        const left = declaredAfter(t, node);
        return isNamed(left)
          ? t.heap.stream({ failures: failuresOf(t, left, node), unknown: [node] })
          : opaque(t, node);
      });
    },
    [upstream],
  );
}

function joined(t: Tracer, step: Step, upstream: Stream | undefined): Stream {
  const { merges, watches, emits } = step.origin.fact;
  const merged = [...(upstream ? [upstream] : []), ...sourcesAt(t, step, merges)];
  const all = upstream || merges ? either(t, merged) : t.heap.stream();
  // A notifier that ends the stream does so with its first value.
  const others = sourcesAt(t, step, watches).map((one) =>
    emits === 'until' ? t.heap.stream({ ...one, hazards: [] }) : one,
  );
  const stream = watching(t, all, others);
  const isShort =
    emits === 'shortest' && !merged.every(({ lives, isEndlessNotifier }) => lives || isEndlessNotifier);
  return isShort ? once(t, stream) : stream;
}

/** A stream that gives one value has nothing to lose after it. */
function once(t: Tracer, stream: Stream): Stream {
  const failures = stream.failures.map((failure) => t.heap.failure({ ...failure, isFatal: false }));
  return t.heap.stream({
    ...stream,
    failures,
    hazards: stream.hazards.map((hazard) => ({ ...hazard, lives: undefined })),
    lives: undefined,
    isEndlessNotifier: false,
  });
}

/** What its callback is called with. */
function inputOf(t: Tracer, { origin }: Step, values: Value): Value[] {
  return origin.fact.accumulates ? [t.heap.blind, values, t.heap.blind] : [values, t.heap.blind];
}

function flattened(t: Tracer, step: Step, outer: Stream): Stream {
  const { heap } = t;
  const { flattens, waits } = step.origin.fact;
  const place = flattens ?? waits;
  if (place === undefined) return outer;
  const inner = either(
    t,
    place === 'values'
      ? sourcesIn(t, step, t.force(outer.values), [])
      : sourcesAt(t, step, [place], inputOf(t, step, outer.values)),
  );
  const { lives } = outer;
  const failure =
    inner.failures.find((one) => !one.isDoubtful) ?? inner.failures.find((one) => counts(t, one));
  const hazard: Hazard[] = failure
    ? [{ operator: step.node, name: step.origin.name, failure, lives, state: 'failing' }]
    : [];
  return heap.stream({
    ...outer,
    failures: [
      ...outer.failures,
      ...inner.failures.map((one) => (lives ? heap.failure({ ...one, isFatal: true }) : one)),
    ],
    hazards: [...outer.hazards, ...hazard, ...inner.hazards.filter((one) => one.lives)],
    unknown: [...outer.unknown, ...inner.unknown],
    ...(flattens !== undefined && { values: inner.values, lives: lives ?? inner.lives }),
  });
}

function declaredFailures(t: Tracer, { node, origin }: Step): Partial<Stream> {
  const type = declaredBy(t, node);
  if (type !== 'unknown') return { failures: failuresOf(t, type, node) };
  const isDoubtful = origin.fact.tries || origin.fact.makesFailure;
  return isDoubtful ? { failures: [{ origin: node, name: 'an error', isDoubtful }] } : { unknown: [node] };
}

/** The throws of its callbacks. In a notifier they are how a retry gives up, and elsewhere they are doubtful. */
function callbackFailures(t: Tracer, step: Step, upstream: Stream | undefined): Failure[] {
  const { fact, entry } = step.origin;
  const isNotifier = !!upstream?.isEndlessNotifier;
  if (
    (!t.options.pedantic && !isNotifier) ||
    fact.recovers ||
    fact.applies ||
    fact.callbacks === 'values' ||
    fact.tries
  )
    return [];
  const given = argumentAt(t, step, 'all');
  const callbacks = only(
    'function',
    fact.hasOptions ? [...given, ...t.force(itemsOf(t, only('object', given)))] : given,
  );
  const input = inputOf(t, step, upstream?.values ?? t.heap.blind);
  return failuresThrownBy(t, callbacks, input, !isNotifier).map((failure) =>
    t.heap.failure({ ...failure, isDefect: failure.isDefect || (failure.isDoubtful && entry === 'main') }),
  );
}

function ownFailures(t: Tracer, step: Step): readonly Failure[] {
  const { node: origin } = step;
  const { fails, doubts, unless, failsWith, isIntercepted } = step.origin.fact;
  if (failsWith !== undefined) {
    const error = argumentAt(t, step, failsWith);
    return failuresFrom(
      t,
      error.flatMap((thing) => (thing.kind === 'function' ? t.call([thing], [], origin) : thing)),
      origin,
    );
  }
  const name = fails ?? doubts;
  const hasDefault = typeof unless === 'number' ? step.args.length > unless : isGiven(t, step, unless);
  if (!name || hasDefault) return [];
  return (isIntercepted ? interceptedFailures(t, name) : [name]).map((one) => ({
    origin,
    name: one,
    isDoubtful: !fails,
  }));
}

function isPeriod(t: Tracer, period: Value): boolean {
  return period.some((thing) => {
    if (thing.kind === 'constant') return typeof thing.value === 'number';
    return (
      thing.kind === 'unknown' &&
      !(thing.node && t.checker.getTypeAtLocation(thing.node).getProperty('schedule'))
    );
  });
}

/** Whether the condition of a `takeWhile` is false for the arguments that the project gives. */
function stopsAtOnce(t: Tracer, step: Step): boolean {
  const conditions = argumentAt(t, step, 0);
  return (
    conditions.length > 0 &&
    conditions.every((one) => one.kind === 'function' && branchTaken(t, one.node.body, one.frame) === false)
  );
}

function limited(t: Tracer, step: Step, stream: Stream): Stream {
  const { emits, lives } = step.origin.fact;
  if (lives === true || (lives !== undefined && isPeriod(t, argumentAt(t, step, lives))))
    return t.heap.stream({ ...stream, lives: step.node });
  if (emits === 'none') return t.heap.stream({ ...stream, lives: undefined, values: [] });
  const count = emits === 'count' ? argumentAt(t, step, 0) : [];
  if (
    emits === 'one' ||
    (emits === 'until' && stopsAtOnce(t, step)) ||
    (emits === 'count' && (count.length === 0 || !isNumber(count, (n) => n > 1)))
  )
    return once(t, stream);
  return emits === 'until' || emits === 'count'
    ? t.heap.stream({ ...stream, isEndlessNotifier: false })
    : stream;
}

function valuesOf(t: Tracer, step: Step, stream: Stream): Value {
  const { values, flattens, emits } = step.origin.fact;
  if (values === 'arguments') return step.args.flat();
  if (values === 'mapped')
    return t.heap.value({
      kind: 'result',
      callee: step.args[0] ?? [],
      args: [stream.values, t.heap.blind],
      node: step.node,
    });
  return values === 'same' || flattens !== undefined || emits === 'none' ? stream.values : t.heap.blind;
}

function made(t: Tracer, step: Step, upstream: Stream | undefined): Stream {
  const { heap } = t;
  const { fact } = step.origin;
  // The second callback of `then` does not get what the first one lets out.
  const recoversFirst = fact.kind === 'method' || fact.tries;
  const start = joined(t, step, upstream);
  if (fact.handler) t.options.onHandler?.(handlerOf(t, step), start.failures);
  const flat = flattened(t, step, recoversFirst ? recover(t, step, start) : start);
  const marks = t.options.marks?.(step.node)
    ? [{ origin: step.node, name: '', isDoubtful: true, isDefect: true }]
    : [];
  const failures = [...ownFailures(t, step), ...callbackFailures(t, step, upstream), ...marks];
  const own = [
    ...(failures.length > 0 ? [{ failures }] : []),
    ...(fact.declares ? [declaredFailures(t, step)] : []),
  ];
  const failing = watching(
    t,
    flat,
    own.map((parts) => heap.stream(parts)),
  );
  const stream = limited(t, step, recoversFirst ? failing : recover(t, step, failing));
  return heap.stream({
    ...stream,
    values: valuesOf(t, step, stream),
    isPromise: fact.as === 'promise',
    isPulled: fact.isPulled || (stream.isPulled && step.origin.entry === 'main'),
    at: step.node,
  });
}

/** What a call of a source gives, or an operator once it is applied to `source`. */
export function run(t: Tracer, step: Step, source?: Value): Value {
  return t.solve('step', source ? t.heap.make({ step, source }) : step, () => {
    const { heap } = t;
    const { applies, recovers, as } = step.origin.fact;
    const upstream = source && t.streamOf(source, step.node);
    if (upstream && (applies || recovers === 'preserve')) {
      const result = applied(t, step, upstream);
      if (result.some(({ kind }) => kind === 'list')) return result;
      return [heap.stream({ ...t.streamOf(result, step.node), at: step.node })];
    }
    const stream = [made(t, step, upstream)];
    if (as === 'array') return listOf(t, stream);
    return as === 'function' ? returning(t, stream) : stream;
  });
}
