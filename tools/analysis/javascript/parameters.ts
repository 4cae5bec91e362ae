// Evaluates a parameter: to the argument of the current call, or else to the arguments of all callers.
import ts from 'typescript';
import type { ArgumentPosition } from '../../models/model';
import { OBSERVABLE_FACTORY } from '../../models/libraries/rxjs';
import { findMethodModel } from '../../models/registry';
import {
  calleeOf,
  decoratorsOf,
  isMemberOfThis,
  lastNameOf,
  namingDeclaration,
  parameterIndex,
  receiverOf,
  withWrappers,
} from '../../project/syntax';
import type { CallOrNew, FunctionWithBody } from '../../project/syntax';
import { leadsToStream } from '../../project/types';
import { isNullish, TOP, valuesOfKind } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import { thisValueAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentFor } from './arguments';
import { assignedValues } from './assignments';
import { callerContexts } from './callers';

/** The call that a function is passed to, and the position at which it is passed. */
function receivingCall(callback: ts.Node): { call: CallOrNew; place: ArgumentPosition } | undefined {
  const holder = namingDeclaration(callback);
  const isMember = ts.isObjectLiteralExpression(holder.parent);
  const argument = withWrappers(isMember ? holder.parent : callback);
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || call.expression === argument) return undefined;
  const key = isMember && ts.getNameOfDeclaration(holder)?.getText();
  return { call, place: key ? `.${key}` : (call.arguments?.indexOf(argument as ts.Expression) ?? 0) };
}

/** What a library gives to a callback as its first argument. */
function argumentFromLibrary(
  interpreter: Interpreter,
  callback: ts.Node,
  outer: CallContext | undefined,
): ValueSet | undefined {
  const { call, place: position } = receivingCall(callback) ?? {};
  if (!call || position === undefined) return undefined;
  if (ts.isNewExpression(call) || receiverOf(call, OBSERVABLE_FACTORY)) {
    const made = valuesOfKind('subject', interpreter.evaluate(call, outer));
    return made.length > 0 ? made : undefined;
  }
  if (!ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { name, expression } = call.expression;
  const model = findMethodModel(name.text);
  if (model?.kind === 'list' && model.listResult !== 'folded')
    return interpreter.force(interpreter.itemsOf(interpreter.evaluate(expression, outer)));
  if (!model?.consumes || !model.handler?.includes(position)) return undefined;
  const { failures } = interpreter.streamOf(interpreter.evaluate(expression, outer), expression);
  return interpreter.interner.setOf({ kind: 'caught', failures });
}

function isEpicInput(interpreter: Interpreter, parameter: ts.ParameterDeclaration): boolean {
  const names = interpreter.project.namesWithRole('epic');
  if (names.length === 0) return false;
  const holder = namingDeclaration(parameter.parent) as ts.VariableDeclaration | ts.PropertyDeclaration;
  const alias = holder.type && interpreter.checker.getTypeAtLocation(holder.type).getSymbol()?.name;
  // Its purpose may also show in the name of a call that it is passed to, where it is written or by its own name.
  const passed = [parameter.parent, ...interpreter.project.uses('mention', holder)];
  const callees = [
    ...decoratorsOf(holder).map(calleeOf),
    ...passed.flatMap((node) => receivingCall(node)?.call.expression ?? []),
  ];
  const typeName = holder.type && ts.isTypeReferenceNode(holder.type) && holder.type.typeName.getText();
  return [
    parameter.name.getText(),
    alias,
    typeName,
    ...callees.map((callee) => lastNameOf(callee)?.text),
  ].some((name) => name && names.includes(name));
}

/** What templates bind to a setter, and what other code assigns to it. */
function valuesGivenToSetter(
  interpreter: Interpreter,
  setter: ts.SetAccessorDeclaration,
  context: CallContext | undefined,
): ValueSet {
  const [parameter] = setter.parameters;
  const instances = valuesOfKind('instance', thisValueAt(interpreter, parameter, context));
  const bound = instances.flatMap((instance) => interpreter.framework.inputValues(instance, setter));
  if (!leadsToStream(interpreter.checker, interpreter.checker.getTypeAtLocation(parameter))) return bound;
  const assigned = interpreter.project.assignmentsTo(setter).flatMap((assignment) => {
    // An assignment to `this` is not followed, because its value would be blamed on every other subclass too. Unless a
    // template binds the setter, the value then counts as not known.
    if (isMemberOfThis(assignment.left)) return bound.length > 0 ? [] : TOP;
    return assignedValues(interpreter, assignment, undefined);
  });
  return [...bound, ...assigned];
}

function argumentsFromAllCallers(
  interpreter: Interpreter,
  parameter: ts.ParameterDeclaration,
  context: CallContext | undefined,
): ValueSet {
  const owner = parameter.parent as FunctionWithBody;
  const isFirst = parameterIndex(parameter) === 0;
  const supplied = isFirst ? argumentFromLibrary(interpreter, owner, context?.parent) : undefined;
  if (supplied) return supplied;
  const set = ts.isSetAccessor(owner) ? valuesGivenToSetter(interpreter, owner, context) : [];
  if (set.length > 0) return set;
  const given = interpreter.solve('parameter', parameter, () => [
    ...interpreter.framework.injectedInto(parameter),
    ...callerContexts(interpreter, owner).flatMap((called) =>
      interpreter.force(argumentFor(interpreter, parameter, called) ?? TOP),
    ),
  ]);
  if (given.length > 0) return given;
  if (isFirst && isEpicInput(interpreter, parameter))
    return [interpreter.interner.longLivedStream(parameter.name)];
  return parameter.initializer ? interpreter.interner.setOf({ kind: 'constant', value: undefined }) : TOP;
}

export function parameterValues(
  interpreter: Interpreter,
  parameter: ts.ParameterDeclaration,
  context: CallContext | undefined,
): ValueSet {
  if (!('body' in parameter.parent) || !parameter.parent.body) return TOP;
  const given = argumentFor(interpreter, parameter, context);
  const values = given ? interpreter.force(given) : argumentsFromAllCallers(interpreter, parameter, context);
  const present = values.filter((value) => !isNullish([value]));
  if (!parameter.initializer || present.length === values.length) return values;
  return [...present, ...interpreter.evaluate(parameter.initializer, context)];
}
