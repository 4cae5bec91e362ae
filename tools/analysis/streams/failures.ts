// Creates failures from the values that are thrown, or passed to `throwError`.
import ts from 'typescript';
import { isAnyOrUnknown } from '../../project/types';
import { likeliestFirst } from '../domain/streams';
import type { Failure } from '../domain/streams';
import type { AbstractValue, ValueSet } from '../domain/values';
import { untrackedTypeOf } from '../engine/interpreter';
import type { Interpreter } from '../engine/interpreter';

/** The name of a failure whose type says nothing. */
export const UNNAMED_FAILURE = 'an error';

function failureNameOf(interpreter: Interpreter, value: AbstractValue): string {
  if (value.kind === 'constant')
    return value.value === undefined ? UNNAMED_FAILURE : JSON.stringify(value.value);
  if (value.kind === 'instance') return value.node.name?.text ?? UNNAMED_FAILURE;
  const type = untrackedTypeOf(interpreter, value);
  const isNamed =
    type && !isAnyOrUnknown(type) && !(type.flags & ts.TypeFlags.Never) && !type.isTypeParameter();
  return isNamed ? interpreter.checker.typeToString(type) : UNNAMED_FAILURE;
}

/**
 * The failures for an error value. An error that a handler received keeps its origins, and any other starts at
 * `origin`.
 */
export function failuresFromError(
  interpreter: Interpreter,
  error: ValueSet,
  origin: ts.Node,
  isUnlikely = false,
): readonly Failure[] {
  const values = interpreter.force(error);
  if (values.length === 0) return [{ origin, name: UNNAMED_FAILURE, isRaised: true, isUnlikely }];
  return values.flatMap((value) =>
    value.kind === 'caught'
      ? value.failures
      : {
          origin,
          name: failureNameOf(interpreter, value),
          isRaised: true,
          value: 'node' in value ? value.node : undefined,
          isUnlikely,
        },
  );
}

/**
 * The failures that escape from `callback` through the project's own `throw` statements. An assertion in a function
 * that the callback calls always counts as unlikely.
 */
export function failuresThrownBy(
  interpreter: Interpreter,
  callback: ValueSet,
  args: readonly ValueSet[] | undefined,
  isUnlikely: boolean,
): Failure[] {
  return interpreter
    .thrownBy(callback, args)
    .filter(({ by }) => by === 'project')
    .flatMap(({ value: values, node, site, isDeliberate }) =>
      failuresFromError(interpreter, values, node, isUnlikely || (site !== node && !isDeliberate)),
    );
}

/** Those of the failures that are reported, the likeliest first. */
export function reportable(interpreter: Interpreter, failures: readonly Failure[]): Failure[] {
  return likeliestFirst(failures.filter((failure) => isReportable(interpreter, failure)));
}

export function isReportable(interpreter: Interpreter, { isUnlikely }: Failure): boolean {
  return !isUnlikely || interpreter.options.pedantic;
}
