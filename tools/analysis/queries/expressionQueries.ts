// The questions that the lint rules ask the interpreter about a single expression.
import type ts from 'typescript';
import { memoizeWeakly } from '../../project/collections';
import { argumentParts, receiverOf, unwrapExpression } from '../../project/syntax';
import type { Failure } from '../domain/streams';
import { isCallable, TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, AbstractValue, Closure, ThrownError } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';
import { thrownByCallback } from '../javascript/throws';
import type { RxjsCall } from './analyzedFile';

export function streamAt(interpreter: Interpreter, node: ts.Node): AbstractStream {
  return interpreter.streamOf(valuesAt(interpreter, node), node);
}

/** The stream that a function returns, whatever it is given. */
export function streamReturnedBy(interpreter: Interpreter, callback: ts.Node): AbstractStream {
  const callee = valuesAt(interpreter, callback).filter(isCallable);
  return interpreter.streamOf(interpreter.call(callee, [TOP, TOP], callback), callback);
}

/** The stream that an operator is applied to. `operator` is an argument of a call of `pipe`. */
export function streamBefore(interpreter: Interpreter, operator: ts.Node): AbstractStream {
  const pipe = operator.parent as ts.CallExpression;
  const earlier = pipe.arguments.slice(0, pipe.arguments.indexOf(operator as ts.Expression));
  return earlier.reduce(
    (stream, step) => applyOperator(interpreter, step, stream),
    streamAt(interpreter, receiverOf(pipe, 'pipe') as ts.Node),
  );
}

function applyOperator(interpreter: Interpreter, operator: ts.Node, stream: AbstractStream): AbstractStream {
  const callee = interpreter.force(valuesAt(interpreter, operator));
  const known = callee.filter(isCallable);
  return known.length > 0 && known.length === callee.length
    ? interpreter.streamOf(interpreter.call(known, [[stream]], operator), operator)
    : interpreter.interner.stream({ unknownSources: [operator] });
}

/** What an operator makes of a stream that emits nothing, and then fails with `failure`. */
export function outcomeOfFailure(
  interpreter: Interpreter,
  operator: ts.Node,
  failure: Failure,
): AbstractStream {
  const failing = interpreter.interner.stream({ failures: [failure], values: [] });
  return applyOperator(interpreter, operator, failing);
}

/** An interpreter for the same project, in which a `throw` in a callback counts as a failure. */
export const pedanticVersionOf = memoizeWeakly(
  ({ project, subjectInputs }: Interpreter): Interpreter =>
    new ProjectInterpreter(project, { pedantic: true }, subjectInputs),
);

/** The functions of the project that an argument may be. */
export function callbacksIn(interpreter: Interpreter, argument: ts.Node): Closure[] {
  return valuesOfKind('function', valuesAt(interpreter, argument));
}

/** What a call is given that may be a callback, each with the argument or the option that it is written as. */
export function possibleCallbacksOf(
  interpreter: Interpreter,
  { model, node }: RxjsCall,
): { part: ts.Node; callback: AbstractValue }[] {
  if (model.callbacks === 'values') return [];
  return node.arguments.flatMap(argumentParts).flatMap((part) => {
    const given = valuesAt(interpreter, part);
    const members = model.hasOptions
      ? given.flatMap((value) =>
          value.kind === 'instance'
            ? value.node.members.flatMap(({ name }) =>
                name ? interpreter.member([value], name.getText()) : [],
              )
            : interpreter.force(interpreter.itemsOf(valuesOfKind('object', [value]))),
        )
      : [];
    return [...given, ...members].map((callback) => ({ part, callback }));
  });
}

/**
 * The exceptions that escape from the callbacks of a call, each with the node in the call's own file that leads to
 * it.
 */
export function callbackThrowsOf(
  interpreter: Interpreter,
  call: RxjsCall,
): { node: ts.Node; thrown: ThrownError }[] {
  return possibleCallbacksOf(interpreter, call).flatMap(({ part, callback }) =>
    thrownByCallback(interpreter, callback, part).map((thrown) => ({
      node: callback.kind === 'function' && callback.node === unwrapExpression(part) ? thrown.site : part,
      thrown,
    })),
  );
}

/** What an operator does to a failure. An operator that the analysis cannot read is assumed to pass it on. */
export function operatorEffectOnFailure(
  { project }: Interpreter,
  operator: ts.Node,
): 'passes' | 'handles' | 'changes' {
  const interpreter = new ProjectInterpreter(project, { pedantic: true });
  const probe = interpreter.interner.stream({ failures: [{ origin: operator.parent, name: '' }] });
  const callee = valuesAt(interpreter, operator).filter(isCallable);
  if (callee.length === 0) return 'passes';
  const { failures, unknownSources } = interpreter.streamOf(
    interpreter.call(callee, [[probe]], operator),
    operator,
  );
  if (failures.some(({ origin }) => origin !== operator.parent)) return 'changes';
  return failures.length === 0 && unknownSources.length === 0 ? 'handles' : 'passes';
}
