// Widening keeps value sets small. A large app passes all its data through a few classes, whose members may then hold
// nearly anything, and tracking each alternative would take too long.
import { TOP } from '../domain/values';
import type { AbstractStream, AbstractValue, ValueSet } from '../domain/values';
import type { Interpreter } from './interpreter';
import { joinStreams } from './join';
import { MAX_ALTERNATIVES } from './limits';

function isData(value: AbstractValue): boolean {
  return value.kind === 'instance'
    ? !!value.args
    : ['object', 'list', 'constant', 'unknown'].includes(value.kind);
}

/** A stream with a hazard is never joined, because the findings depend on whether that very stream is subscribed to. */
function isJoinable(value: AbstractValue): value is AbstractStream {
  return value.kind === 'stream' && !value.isPromise && value.hazards.length === 0;
}

/** Replaces too many objects with `TOP`, so that only their type is used, and joins too many streams into one. */
export function widen(interpreter: Interpreter, values: ValueSet): ValueSet {
  if (values.length <= MAX_ALTERNATIVES) return values;
  const data = values.filter(isData);
  const streams = values.filter(isJoinable);
  if (data.length <= MAX_ALTERNATIVES && streams.length <= MAX_ALTERNATIVES) return values;
  return [
    ...values.filter((value) => !isData(value) && !isJoinable(value)),
    ...(data.length > MAX_ALTERNATIVES ? TOP : data),
    ...(streams.length > MAX_ALTERNATIVES ? [joinStreams(interpreter, streams)] : streams),
  ];
}
