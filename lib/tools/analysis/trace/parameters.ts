// What a parameter holds: what its call gave it, or else what anyone may give it.
import ts from 'typescript';
import { methodNamed } from '../facts/table';
import type { Place } from '../facts/fact';
import { holderOf, nameOf, wrapped } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { givenTo } from './arguments';
import { calledFrames } from './callers';
import { positionOf } from './flow';
import { itemsOf } from './lists';
import { isAbsent, only } from './things';
import type { Frame, Value } from './things';
import type { Tracer } from './tracer';

/** The call that a function is passed to, and where. */
function passing(
  callback: ts.Node,
): { call: ts.CallExpression | ts.NewExpression; place: Place } | undefined {
  const holder = holderOf(callback);
  const isMember = ts.isObjectLiteralExpression(holder.parent);
  const argument = wrapped(isMember ? holder.parent : callback);
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || call.expression === argument) return undefined;
  const key = isMember && ts.getNameOfDeclaration(holder)?.getText();
  return { call, place: key ? `.${key}` : (call.arguments?.indexOf(argument as ts.Expression) ?? 0) };
}

/** What a library gives to a callback as its first argument. */
function fromLibrary(t: Tracer, callback: ts.Node, outer: Frame | undefined): Value | undefined {
  const { call, place } = passing(callback) ?? {};
  if (!call || place === undefined) return undefined;
  if (ts.isNewExpression(call)) {
    const made = only('subject', t.evaluate(call, outer));
    return made.length > 0 ? made : undefined;
  }
  if (!ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { name, expression } = call.expression;
  const fact = methodNamed(name.text);
  if (fact?.kind === 'list' && fact.gives !== 'folded')
    return t.force(itemsOf(t, t.evaluate(expression, outer)));
  if (!fact?.consumes || !fact.handler?.includes(place)) return undefined;
  const { failures } = t.streamOf(t.evaluate(expression, outer), expression);
  return t.heap.value({ kind: 'caught', failures });
}

/** The names that say what a function is for: that of its declared type, and that of the call that takes it. */
export function rolesOf(owner: ts.Node): (string | undefined)[] {
  const { type } = holderOf(owner) as ts.VariableDeclaration;
  const call = passing(owner)?.call;
  const typeName = type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined;
  return [typeName, call && nameOf(call.expression)?.text];
}

function isEpicInput(t: Tracer, parameter: ts.ParameterDeclaration): boolean {
  const names = t.project.namesWith('epic');
  if (names.length === 0) return false;
  const holder = holderOf(parameter.parent) as ts.VariableDeclaration;
  const alias = holder.type && t.checker.getTypeAtLocation(holder.type).getSymbol()?.name;
  const takers = t.project.uses('mention', holder).map((name) => passing(name)?.call);
  return [
    parameter.name.getText(),
    alias,
    ...rolesOf(parameter.parent),
    ...takers.map((call) => call && nameOf(call.expression)?.text),
  ].some((name) => name && names.includes(name));
}

function fromAnyone(t: Tracer, parameter: ts.ParameterDeclaration, frame: Frame | undefined): Value {
  const owner = parameter.parent as FunctionWithBody;
  const isFirst = positionOf(parameter) === 0;
  const supplied = isFirst ? fromLibrary(t, owner, frame?.parent) : undefined;
  if (supplied) return supplied;
  const given = t.solve('parameter', parameter, () =>
    calledFrames(t, owner).flatMap((called) => t.force(givenTo(t, parameter, called) ?? t.heap.blind)),
  );
  if (given.length > 0) return given;
  if (isFirst && isEpicInput(t, parameter)) return [t.heap.stream({ lives: parameter.name })];
  return parameter.initializer ? t.heap.value({ kind: 'constant', value: undefined }) : t.heap.blind;
}

export function parameterValue(
  t: Tracer,
  parameter: ts.ParameterDeclaration,
  frame: Frame | undefined,
): Value {
  if (!('body' in parameter.parent) || !parameter.parent.body) return t.heap.blind;
  const given = givenTo(t, parameter, frame);
  const value = given ? t.force(given) : fromAnyone(t, parameter, frame);
  const present = value.filter((thing) => !isAbsent([thing]));
  if (!parameter.initializer || present.length === value.length) return value;
  return [...present, ...t.evaluate(parameter.initializer, frame)];
}
