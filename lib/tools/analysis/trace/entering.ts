// The frame of one call, with as much of its arguments as can be afforded.
import ts from 'typescript';
import { isStream, membersOf } from '../failures';
import { positionOf } from './flow';
import { frameAt, isOnlySelf } from './frames';
import { unique } from './things';
import type { Arguments, Closure, Frame, Thing, Value } from './things';
import type { Tracer } from './tracer';

/** An argument is followed through this many levels of records: about fifteen calls that each build on the last. */
const MAX_ARGUMENT_DEPTH = 30;
/** A function with more frames than this keeps only the gist of its arguments, since callers of callers multiply. */
const MANY_FRAMES = 64;
const SHALLOW_SELF_DEPTH = 6;

const { StringLike, NumberLike, BooleanLike, Undefined, Null } = ts.TypeFlags;
const PRIMITIVE = StringLike | NumberLike | BooleanLike | Undefined | Null;

/** The same code, for all the runs of the function that it is in. */
function shallow(t: Tracer, thing: Thing, isInList = false): Value {
  const { heap } = t;
  switch (thing.kind) {
    case 'function':
      return heap.value({ kind: 'function', node: thing.node, frame: frameAt(t, thing.node) });
    case 'later':
    case 'result':
      return t.force([thing]).flatMap((forced) => shallow(t, forced, isInList));
    case 'object':
    case 'step':
    case 'subject':
      return heap.value({ kind: 'later', node: thing.node, frame: frameAt(t, thing.node) });
    case 'instance':
      return heap.value({ kind: 'instance', node: thing.node });
    case 'stream':
      return [heap.stream({ ...thing, values: heap.blind })];
    case 'list':
      // A list may hold itself.
      if (isInList) return heap.blind;
      return heap.value({ kind: 'list', items: thing.items.flatMap((item) => shallow(t, item, true)) });
    case 'known':
      return thing.receiver ? heap.blind : [thing];
    default:
      return [thing];
  }
}

/** What matters of an argument, so that calls from many places can share a frame. */
function gist(t: Tracer, value: Value, parameter: ts.ParameterDeclaration): Value {
  const { checker, heap } = t;
  const typesAt = (node: ts.Node): readonly ts.Type[] => membersOf(checker.getTypeAtLocation(node));
  const isPrimitive = typesAt(parameter).every(({ flags }) => flags & PRIMITIVE);
  const things = (isPrimitive ? value : t.force(value)).flatMap((thing) => {
    if (thing.kind === 'constant') return typeof thing.value === 'string' && isPrimitive ? heap.blind : thing;
    if (isPrimitive) return heap.blind;
    if (thing.kind === 'unknown')
      return thing.node && typesAt(thing.node).some((type) => isStream(checker, type)) ? thing : heap.blind;
    if (thing.kind === 'stream' && thing.hazards.length === 0)
      return heap.stream({ ...thing, values: heap.blind, at: undefined });
    return shallow(t, thing);
  });
  return unique(things);
}

export function enter(t: Tracer, { node, frame, self }: Closure, args: Arguments | undefined): Frame {
  const { heap } = t;
  const { parameters } = node;
  const frames = t.framesOf(node);
  const isBusy = frames.size > MANY_FRAMES;
  const within = (limit: number, value: Value | undefined): Value | undefined =>
    value?.flatMap((thing) => (heap.depthOf(thing) > limit ? shallow(t, thing) : thing));
  const followed = (value: Value | undefined, index: number): Value | undefined => {
    if (!value || !isBusy) return within(MAX_ARGUMENT_DEPTH, value);
    const parameter = parameters.find((one) => positionOf(one) === index);
    return gist(t, value, parameter ?? parameters[parameters.length - 1]);
  };
  const count = parameters.some(({ dotDotDotToken }) => dotDotDotToken) ? Infinity : parameters.length;
  const entered = heap.make({
    scope: node,
    parent: heap.depthOf(frame) > 2 * MAX_ARGUMENT_DEPTH ? frameAt(t, node) : frame,
    args: count > 0 ? args?.slice(0, count).map(followed) : undefined,
    self: isOnlySelf(t, node, self)
      ? undefined
      : within(isBusy ? SHALLOW_SELF_DEPTH : MAX_ARGUMENT_DEPTH, self),
  });
  frames.add(entered);
  return entered;
}
