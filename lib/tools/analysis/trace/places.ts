// Reads the arguments of a step at the places that its row names.
import type { Place } from '../facts/fact';
import { isLoose, isStream, membersOf } from '../failures';
import { isCallable, itemsOf } from './lists';
import { isAbsent } from './things';
import type { Step, Stream, Thing, Value } from './things';
import type { Tracer } from './tracer';

function option(t: Tracer, options: Thing, key: string): Value {
  if (options.kind === 'object' || options.kind === 'instance') return t.member([options], key);
  if (options.kind !== 'unknown' || !options.node) return [];
  const type = t.checker.getTypeAtLocation(options.node);
  return membersOf(type).some((member) => member.getProperty(key)) ? t.heap.blind : [];
}

export function argumentAt(t: Tracer, { args }: Pick<Step, 'args'>, place: Place): Value {
  if (typeof place === 'number') return t.force(args[place] ?? []);
  const all = t.force(args.flat());
  return place === 'all' ? all : all.flatMap((thing) => option(t, thing, place.slice(1)));
}

export function isGiven(t: Tracer, step: Step, place: Place | undefined): boolean {
  return place !== undefined && !isAbsent(argumentAt(t, step, place));
}

/** Whether every alternative is a number that passes `test`. */
export function isNumber(value: Value, test: (value: number) => boolean): boolean {
  return value.every(
    (thing) => thing.kind === 'constant' && typeof thing.value === 'number' && test(thing.value),
  );
}

function unpacked(t: Tracer, thing: Thing): Value {
  if (thing.kind === 'list' || thing.kind === 'object') return t.force(itemsOf(t, [thing]));
  const type = thing.kind === 'unknown' && thing.node && t.checker.getTypeAtLocation(thing.node);
  const holdsSources = type && !isLoose(type) && !isStream(t.checker, type) && !type.getProperty('schedule');
  return holdsSources ? t.heap.blind : [thing];
}

/** The sources in `value`. A function stands for what it returns when it is given `input`. */
export function sourcesIn(t: Tracer, step: Step, value: Value, input: readonly Value[]): Stream[] {
  return value
    .flatMap((thing) => (isCallable(thing) ? t.call([thing], input, step.node) : thing))
    .flatMap((thing) => (step.origin.fact.unpacks ? unpacked(t, thing) : thing))
    .filter(({ kind }) => kind !== 'constant')
    .map((thing) => t.streamOf([thing], step.node));
}

export function sourcesAt(
  t: Tracer,
  step: Step,
  places: readonly Place[] = [],
  input: readonly Value[] = [],
): Stream[] {
  return places.flatMap((place) => {
    // Among any number of sources, a function selects the result.
    const value = argumentAt(t, step, place).filter((thing) => place !== 'all' || !isCallable(thing));
    return sourcesIn(t, step, value, [...input, t.heap.blind, t.heap.blind]);
  });
}
