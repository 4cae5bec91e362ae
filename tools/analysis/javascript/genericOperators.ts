// Decides who is at fault when a flattening operator is inside a generic function of the project, such as
// `const latest = (ask) => switchMap((key) => ask(key))`. If the function has the hazard whatever it is given, the
// function is at fault. Otherwise the failure came in through an argument, and the hazard moves to the call.
import type ts from 'typescript';
import { contains } from '../../project/syntax';
import { isFatalHazard, siteOf } from '../domain/streams';
import type { Hazard } from '../domain/streams';
import { TOP, valuesOfKind } from '../domain/values';
import type { AbstractValue, ArgumentValues, Closure, FunctionUse, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

/** Calls the function of a use with arguments about which nothing is known. */
function callWithUnknownArguments(interpreter: Interpreter, { callee }: FunctionUse): ValueSet {
  return interpreter.call(
    [callee],
    callee.node.parameters.map(() => TOP),
    callee.node,
  );
}

/** Moves the hazards that are due to the arguments of `use`. `withoutArguments` gives the result without those. */
function blameUse(
  interpreter: Interpreter,
  result: ValueSet,
  use: FunctionUse,
  withoutArguments: () => ValueSet,
): ValueSet {
  const isInCallee = (hazard: Hazard): boolean =>
    isFatalHazard(hazard) && contains(use.callee.node, siteOf(hazard));
  if (!valuesOfKind('stream', result).some(({ hazards }) => hazards.some(isInCallee))) return result;
  const streams = valuesOfKind('stream', withoutArguments());
  const isCalleesFault = (hazard: Hazard): boolean =>
    streams.some(
      ({ hazards, failures }) =>
        hazards.some((other) => siteOf(other) === siteOf(hazard)) ||
        failures.some(({ origin }) => origin === hazard.failure.origin),
    );
  const blame = (hazard: Hazard): Hazard =>
    isInCallee(hazard) && !isCalleesFault(hazard) ? { ...hazard, use: use.node } : hazard;
  return result.map((value) =>
    value.kind === 'stream'
      ? interpreter.interner.stream({ ...value, hazards: value.hazards.map(blame) })
      : value,
  );
}

/**
 * Processes what a call of a project's function has returned. A stream's hazards are assigned at once. An operator has
 * no hazards until it is applied, so it remembers the call.
 */
export function attributeToCall(
  interpreter: Interpreter,
  result: ValueSet,
  node: ts.CallExpression,
  callee: Closure,
): ValueSet {
  if (callee.node.parameters.length === 0 || contains(callee.node, node)) return result;
  const { interner } = interpreter;
  const use = (): FunctionUse =>
    interner.intern({ node, callee: interner.intern({ ...callee, returnedBy: undefined }) });
  const remember = (value: AbstractValue): AbstractValue => {
    if (value.kind !== 'function' && value.kind !== 'libraryCall') return value;
    const { returnedBy = [] } = value;
    const isMadeHere = contains(callee.node, returnedBy.at(-1)?.node ?? value.node);
    const isRecursive = returnedBy.some((earlier) => earlier.node === node);
    return isMadeHere && !isRecursive
      ? interner.intern({ ...value, returnedBy: [...returnedBy, use()] })
      : value;
  };
  return blameUse(interpreter, result, { node, callee }, () =>
    callWithUnknownArguments(interpreter, { node, callee }),
  ).map(remember);
}

/** Assigns the hazards in the result of an operator to the calls that returned this operator. */
export function attributeToMakers(
  interpreter: Interpreter,
  result: ValueSet,
  returnedBy: readonly FunctionUse[] = [],
  args: ArgumentValues,
): ValueSet {
  return returnedBy.reduce(
    (values, use) =>
      blameUse(interpreter, values, use, () =>
        interpreter.call(callWithUnknownArguments(interpreter, use), args, use.node),
      ),
    result,
  );
}
