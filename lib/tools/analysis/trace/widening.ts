// A large app funnels its data through a few classes, whose members may then be nearly anything.
import { either } from './joining';
import type { Stream, Thing, Value } from './things';
import type { Tracer } from './tracer';

/** No more alternatives of one sort than this are kept apart. */
const MAX_ALTERNATIVES = 24;

function isData(thing: Thing): boolean {
  return thing.kind === 'instance'
    ? !!thing.args
    : ['object', 'list', 'constant', 'unknown'].includes(thing.kind);
}

/** A stream with a hazard must stay itself, to be known as taken up. */
function isJoinable(thing: Thing): thing is Stream {
  return thing.kind === 'stream' && !thing.isPromise && thing.hazards.length === 0;
}

/** Too much data is known by its type alone, and too many streams become one. */
export function widened(t: Tracer, value: Value): Value {
  if (value.length <= MAX_ALTERNATIVES) return value;
  const data = value.filter(isData);
  const streams = value.filter(isJoinable);
  if (data.length <= MAX_ALTERNATIVES && streams.length <= MAX_ALTERNATIVES) return value;
  return [
    ...value.filter((thing) => !isData(thing) && !isJoinable(thing)),
    ...(data.length > MAX_ALTERNATIVES ? t.heap.blind : data),
    ...(streams.length > MAX_ALTERNATIVES ? [either(t, streams)] : streams),
  ];
}
