// Finds the callers of the project's functions, and from them the contexts in which a function may run.
import ts from 'typescript';
import {
  ancestorsOf,
  constructorOf,
  implementationsOf,
  inheritanceChain,
  membersNamed,
  superCallIn,
} from '../../project/classHierarchy';
import { unique } from '../../project/collections';
import { hasModifier, isClassOrInterface, namingDeclaration, useOf } from '../../project/syntax';
import type { CallOrNew } from '../../project/syntax';
import { valuesOfKind } from '../domain/values';
import type { CallContext, ClassInstance, Closure, FunctionScope } from '../domain/values';
import {
  contextAt,
  contextOfScope,
  enclosingScope,
  instancesOf,
  memberContext,
  valuesAt,
} from '../engine/contexts';
import { enterFunction } from '../engine/contextSensitivity';
import type { Interpreter } from '../engine/interpreter';
import { MAX_CALLER_LEVELS } from '../engine/limits';
import { evaluateArguments } from './arguments';

/** The context of the constructor of `owner`, which is the class of `instance` or one of its base classes. */
export function constructorContext(
  interpreter: Interpreter,
  instance: ClassInstance,
  owner: ts.Node,
): CallContext | undefined {
  let { args } = instance;
  for (const classNode of inheritanceChain(interpreter.project, instance.node)) {
    const node = constructorOf(classNode);
    if (!node) continue;
    const closure: Closure = { kind: 'function', node, context: contextAt(interpreter, node) };
    const context = enterFunction(interpreter, { ...closure, self: [instance] }, args);
    if (classNode === owner) return context;
    const superCall = superCallIn(node);
    args = superCall && evaluateArguments(interpreter, superCall, context);
  }
  return undefined;
}

/** The declarations that a call of a function may name: its own, and those that it overrides or implements. */
function callableDeclarations(interpreter: Interpreter, scope: FunctionScope): readonly ts.Declaration[] {
  const holder = namingDeclaration(scope);
  const owner = holder.parent;
  if (ts.isConstructorDeclaration(scope)) return implementationsOf(interpreter.project, scope.parent);
  const name = (ts.getNameOfDeclaration(holder) as ts.Identifier | undefined)?.text;
  if (!name || !isClassOrInterface(owner)) return [holder];
  return [
    holder,
    ...ancestorsOf(interpreter.project, owner).flatMap((declaration) => membersNamed(declaration, name)),
  ];
}

function callSitesOf(interpreter: Interpreter, scope: FunctionScope): readonly CallOrNew[] {
  if (ts.isPropertyDeclaration(scope)) return [];
  const names = callableDeclarations(interpreter, scope).flatMap((declaration) =>
    interpreter.project.uses('call', declaration),
  );
  return unique(names).map((name) => useOf(name).parent as CallOrNew);
}

/** The contexts in which `scope` runs when `call` is evaluated in `context`. */
function contextsOfCall(
  interpreter: Interpreter,
  scope: FunctionScope,
  call: CallOrNew,
  context: CallContext | undefined,
): CallContext[] {
  if (ts.isNewExpression(call))
    return valuesOfKind('instance', interpreter.evaluate(call, context)).flatMap(
      (instance) => constructorContext(interpreter, instance, scope.parent) ?? [],
    );
  return valuesOfKind('function', interpreter.evaluate(call.expression, context))
    .filter(({ node }) => node === scope)
    .map((closure) => enterFunction(interpreter, closure, evaluateArguments(interpreter, call, context)));
}

/** One context for each call of a function in the project. */
export function callerContexts(interpreter: Interpreter, scope: FunctionScope): CallContext[] {
  return callSitesOf(interpreter, scope).flatMap((call) =>
    contextsOfCall(interpreter, scope, call, contextAt(interpreter, call)),
  );
}

/** The contexts in which `node` may run: one for each caller, or else one for each class that has the method. */
export function possibleContexts(
  interpreter: Interpreter,
  node: ts.Node,
  levels = MAX_CALLER_LEVELS,
): readonly (CallContext | undefined)[] {
  const scope = enclosingScope(node);
  if (!scope || levels === 0) return [contextAt(interpreter, node)];
  const hasParameters = !ts.isPropertyDeclaration(scope) && scope.parameters.length > 0;
  const called = (hasParameters ? callSitesOf(interpreter, scope) : []).flatMap((call) =>
    possibleContexts(interpreter, call, levels - 1).flatMap((context) =>
      contextsOfCall(interpreter, scope, call, context),
    ),
  );
  if (called.length > 0) return unique(called);
  const { parent: owner } = scope;
  const isOfInstances = ts.isClassLike(owner) && !hasModifier(scope, ts.ModifierFlags.Static);
  if (!isOfInstances)
    return possibleContexts(interpreter, scope, levels).map((outer) =>
      contextOfScope(interpreter, scope, outer),
    );
  const made = implementationsOf(interpreter.project, owner)
    .flatMap((classNode) => interpreter.project.uses('call', classNode))
    .map((name) => useOf(name).parent)
    .flatMap((call) => valuesOfKind('instance', valuesAt(interpreter, call)));
  const injected = valuesOfKind('instance', instancesOf(interpreter, owner)).filter(
    (instance) => !made.some(({ node }) => node === instance.node),
  );
  return [...made, ...injected.flatMap((instance) => interpreter.framework.instancesByUse(instance))]
    .filter((instance) => inheritanceChain(interpreter.project, instance.node).includes(owner))
    .map((instance) =>
      ts.isConstructorDeclaration(scope)
        ? constructorContext(interpreter, instance, owner)
        : memberContext(interpreter, scope, instance),
    );
}
