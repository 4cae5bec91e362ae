// The questions that the lint rules ask the interpreter about a single expression.
import type ts from 'typescript';
import { argumentParts, unwrapExpression } from '../../project/syntax';
import { isCallable, valuesOfKind } from '../domain/values';
import type { AbstractStream, Closure, ThrownError, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';
import { thrownByCallback } from '../javascript/throws';
import type { RxjsCall } from './analyzedFile';

function evaluateForAllCallers(interpreter: Interpreter, node: ts.Node): ValueSet {
  return interpreter.evaluate(node, contextAt(interpreter, node));
}

export function streamAt(interpreter: Interpreter, node: ts.Node): AbstractStream {
  return interpreter.streamOf(evaluateForAllCallers(interpreter, node), node);
}

/** The functions of the project that an argument may be. */
export function callbacksIn(interpreter: Interpreter, argument: ts.Node): Closure[] {
  return valuesOfKind('function', evaluateForAllCallers(interpreter, argument));
}

/**
 * The exceptions that escape from the callbacks of a call, each with the node in the call's own file that leads to
 * it.
 */
export function callbackThrowsOf(
  interpreter: Interpreter,
  { model, node }: RxjsCall,
): { node: ts.Node; thrown: ThrownError }[] {
  if (model.callbacks === 'values') return [];
  return node.arguments.flatMap(argumentParts).flatMap((part) => {
    const given = evaluateForAllCallers(interpreter, part);
    const members = model.hasOptions
      ? given.flatMap((value) =>
          value.kind === 'instance'
            ? value.node.members.flatMap(({ name }) =>
                name ? interpreter.member([value], name.getText()) : [],
              )
            : interpreter.force(interpreter.itemsOf(valuesOfKind('object', [value]))),
        )
      : [];
    return [...given, ...members].flatMap((callback) =>
      thrownByCallback(interpreter, callback, part).map((thrown) => ({
        node: callback.kind === 'function' && callback.node === unwrapExpression(part) ? thrown.site : part,
        thrown,
      })),
    );
  });
}

/** What an operator does to a failure. An operator that the analysis cannot read is assumed to pass it on. */
export function operatorEffectOnFailure(
  { project }: Interpreter,
  operator: ts.Node,
): 'passes' | 'handles' | 'changes' {
  const interpreter = new ProjectInterpreter(project, { pedantic: true });
  const probe = interpreter.interner.stream({ failures: [{ origin: operator.parent, name: '' }] });
  const callee = evaluateForAllCallers(interpreter, operator).filter(isCallable);
  if (callee.length === 0) return 'passes';
  const { failures, unknownSources } = interpreter.streamOf(
    interpreter.call(callee, [[probe]], operator),
    operator,
  );
  if (failures.some(({ origin }) => origin !== operator.parent)) return 'changes';
  return failures.length === 0 && unknownSources.length === 0 ? 'handles' : 'passes';
}
