// Makes failures of what is thrown, or given to `throwError`.
import ts from 'typescript';
import { isLoose } from '../failures';
import type { Failure, Thing, Value } from './things';
import type { Tracer } from './tracer';

/** The name of a failure whose type says nothing. */
export const UNNAMED = 'an error';

function nameFor(t: Tracer, thing: Thing): string {
  if (thing.kind === 'constant') return thing.value === undefined ? UNNAMED : JSON.stringify(thing.value);
  if (thing.kind === 'instance') return thing.node.name?.text ?? UNNAMED;
  const type = thing.kind === 'unknown' && thing.node ? t.checker.getTypeAtLocation(thing.node) : undefined;
  const isNamed = type && !isLoose(type) && !(type.flags & ts.TypeFlags.Never) && !type.isTypeParameter();
  return isNamed ? t.checker.typeToString(type) : UNNAMED;
}

/** An error that a handler was given is passed on, with the origins that it had. Anything else starts at `origin`. */
export function failuresFrom(
  t: Tracer,
  error: Value,
  origin: ts.Node,
  isDoubtful = false,
): readonly Failure[] {
  const things = t.force(error);
  if (things.length === 0) return [{ origin, name: UNNAMED, isDoubtful }];
  return things.flatMap((thing) =>
    thing.kind === 'caught'
      ? thing.failures
      : { origin, name: nameFor(t, thing), value: 'node' in thing ? thing.node : undefined, isDoubtful },
  );
}

/** The failures that a call of `callback` lets out through the project's own `throw` statements. An assertion
 * in some function that it calls is always doubtful. */
export function failuresThrownBy(
  t: Tracer,
  callback: Value,
  args: readonly Value[] | undefined,
  isDoubtful: boolean,
): Failure[] {
  return t
    .thrownBy(callback, args)
    .filter(({ by }) => by === 'project')
    .flatMap(({ value, node, site, isDeliberate }) =>
      failuresFrom(t, value, node, isDoubtful || (site !== node && !isDeliberate)),
    );
}

export function counts(t: Tracer, { isDoubtful }: Failure): boolean {
  return !isDoubtful || t.options.pedantic;
}
