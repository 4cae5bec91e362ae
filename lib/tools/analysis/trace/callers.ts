// Who calls a function of the project, and in which frames it therefore runs.
import ts from 'typescript';
import { ancestorsOf, chainOf, constructorOf, implementationsOf, isOwner, membersNamed } from '../hierarchy';
import { outlineOf } from '../outline';
import { contains, holderOf, useOf, wrapped } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { argumentsOf } from './arguments';
import { enter } from './entering';
import { frameAt, frameOf, instancesOf, memberFrame, scopeOf } from './frames';
import { only, unique } from './things';
import type { Frame, Instance, Scope } from './things';
import type { Tracer } from './tracer';

type Call = ts.CallExpression | ts.NewExpression;

/** A function's callers are told apart, and theirs, up to this many levels. */
const CALLER_LEVELS = 3;

/** The frame of the constructor of `owner`, which is the class of `instance` or a base of it. */
export function constructorFrame(t: Tracer, instance: Instance, owner: ts.Node): Frame | undefined {
  let { args } = instance;
  for (const one of chainOf(t.project, instance.node)) {
    const node = constructorOf(one);
    if (!node) continue;
    const closure = { kind: 'function', node: node as FunctionWithBody, frame: frameAt(t, node) } as const;
    const frame = enter(t, { ...closure, self: [instance] }, args);
    if (one === owner) return frame;
    const superCall = outlineOf(node.getSourceFile()).calls.find(
      (call) => call.expression.kind === ts.SyntaxKind.SuperKeyword && contains(node, call),
    );
    args = superCall && argumentsOf(t, superCall, frame);
  }
  return undefined;
}

/** The declarations that a call of a function may name: its own, and those that it overrides or implements. */
function namesFor(t: Tracer, scope: Scope): readonly ts.Declaration[] {
  const holder = holderOf(scope);
  const owner = holder.parent;
  if (ts.isConstructorDeclaration(scope)) return implementationsOf(t.project, scope.parent);
  const name = (ts.getNameOfDeclaration(holder) as ts.Identifier | undefined)?.text;
  if (!name || !isOwner(owner)) return [holder];
  return [holder, ...ancestorsOf(t.project, owner).flatMap((one) => membersNamed(one, name))];
}

function callsOf(t: Tracer, scope: Scope): readonly Call[] {
  if (ts.isPropertyDeclaration(scope)) return [];
  const names = namesFor(t, scope).flatMap((declaration) => t.project.uses('call', declaration));
  return unique(names).map((name) => wrapped(useOf(name)).parent as Call);
}

/** The frames that `call` gives to `scope`, when it is made in `frame`. */
function framesOfCall(t: Tracer, scope: Scope, call: Call, frame: Frame | undefined): Frame[] {
  if (ts.isNewExpression(call))
    return only('instance', t.evaluate(call, frame)).flatMap(
      (one) => constructorFrame(t, one, scope.parent) ?? [],
    );
  return only('function', t.evaluate(call.expression, frame))
    .filter(({ node }) => node === scope)
    .map((closure) => enter(t, closure, argumentsOf(t, call, frame)));
}

/** One frame for each call that the project makes of a function. */
export function calledFrames(t: Tracer, scope: Scope): Frame[] {
  return callsOf(t, scope).flatMap((call) => framesOfCall(t, scope, call, frameAt(t, call)));
}

/** The frames in which `node` may run: one for each caller, or else for each class that has the method. */
export function framesAround(
  t: Tracer,
  node: ts.Node,
  levels = CALLER_LEVELS,
): readonly (Frame | undefined)[] {
  const scope = scopeOf(node);
  if (!scope || levels === 0) return [frameAt(t, node)];
  const hasParameters = !ts.isPropertyDeclaration(scope) && scope.parameters.length > 0;
  const called = (hasParameters ? callsOf(t, scope) : []).flatMap((call) =>
    framesAround(t, call, levels - 1).flatMap((frame) => framesOfCall(t, scope, call, frame)),
  );
  if (called.length > 0) return unique(called);
  const { parent: owner } = scope;
  const isOfInstances =
    ts.isClassLike(owner) && !(ts.getCombinedModifierFlags(scope) & ts.ModifierFlags.Static);
  if (!isOfInstances) return framesAround(t, scope, levels).map((outer) => frameOf(t, scope, outer));
  const made = implementationsOf(t.project, owner)
    .flatMap((one) => t.project.uses('call', one))
    .map((name) => wrapped(useOf(name)).parent)
    .flatMap((call) => only('instance', t.evaluate(call, frameAt(t, call))));
  const injected = only('instance', instancesOf(t, owner)).filter(
    (one) => !made.some(({ node }) => node === one.node),
  );
  return [...made, ...injected]
    .filter((instance) => chainOf(t.project, instance.node).includes(owner))
    .map((instance) =>
      ts.isConstructorDeclaration(scope)
        ? constructorFrame(t, instance, owner)
        : memberFrame(t, scope, instance),
    );
}
