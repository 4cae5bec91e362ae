import ts from 'typescript';
import { implementationsOf } from '../../project/classHierarchy';
import { hasModifier, isFunctionWithBody } from '../../project/syntax';
import { isSameValueSet, TOP } from '../domain/values';
import type { CallContext, ClassInstance, FunctionScope, ValueSet } from '../domain/values';
import type { Interpreter } from './interpreter';

function isFunctionScope(node: ts.Node): node is FunctionScope {
  return isFunctionWithBody(node) || ts.isPropertyDeclaration(node);
}

export function enclosingScope(node: ts.Node): FunctionScope | undefined {
  return ts.findAncestor(node.parent, isFunctionScope);
}

/** The scope that gives `this` its meaning at `node`. */
export function thisScopeOf(node: ts.Node): FunctionScope | undefined {
  const scope = enclosingScope(node);
  return scope && ts.isArrowFunction(scope) ? thisScopeOf(scope) : scope;
}

/**
 * The context of `scope`. It is the one that `outerContext` is nested in, or else the one that stands for all calls.
 */
export function contextOfScope(
  interpreter: Interpreter,
  scope: FunctionScope,
  outerContext: CallContext | undefined,
): CallContext {
  for (let context = outerContext; context; context = context.parent)
    if (context.scope === scope) return context;
  return interpreter.interner.intern({ scope, parent: contextAt(interpreter, scope, outerContext) });
}

/**
 * The context in which `node` is evaluated. Without `outerContext`, it is the one that stands for all calls of the
 * enclosing function.
 */
export function contextAt(
  interpreter: Interpreter,
  node: ts.Node,
  outerContext?: CallContext,
): CallContext | undefined {
  const scope = enclosingScope(node);
  return scope && contextOfScope(interpreter, scope, outerContext);
}

/** The values that an expression may have for all calls of its function together, or within `outerContext`. */
export function valuesAt(interpreter: Interpreter, node: ts.Node, outerContext?: CallContext): ValueSet {
  return interpreter.evaluate(node, contextAt(interpreter, node, outerContext));
}

/** Whether `self` holds every value that `this` can have in a scope. It then need not be recorded in the context. */
export function isDefaultThis(
  interpreter: Interpreter,
  { parent }: FunctionScope,
  self: ValueSet | undefined,
): boolean {
  return !!self && ts.isClassLike(parent) && isSameValueSet(self, instancesOf(interpreter, parent));
}

/** The context in which a member of a class is evaluated for one instance. */
export function memberContext(
  interpreter: Interpreter,
  scope: FunctionScope,
  instance: ClassInstance,
): CallContext {
  return interpreter.interner.intern({
    scope,
    parent: contextAt(interpreter, scope),
    self: isDefaultThis(interpreter, scope, [instance]) ? undefined : [instance],
  });
}

/** An instance of each class that a value of type `owner` may have. */
export function instancesOf(
  interpreter: Interpreter,
  owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): ValueSet {
  return interpreter.solve('instances', owner, () =>
    implementationsOf(interpreter.project, owner).flatMap((node) =>
      interpreter.interner.setOf({ kind: 'instance', node }),
    ),
  );
}

/** The values of `this` at `node`. */
export function thisValueAt(
  interpreter: Interpreter,
  node: ts.Node,
  outerContext: CallContext | undefined,
): ValueSet {
  const scope = thisScopeOf(node);
  if (!scope) return TOP;
  const { self, parent: outer } = contextOfScope(interpreter, scope, outerContext);
  if (self) return self;
  const owner = ts.isPropertyAssignment(scope.parent) ? scope.parent.parent : scope.parent;
  if (ts.isObjectLiteralExpression(owner))
    return interpreter.interner.setOf({ kind: 'object', node: owner, context: outer });
  if (!ts.isClassLike(owner)) return TOP;
  return hasModifier(scope, ts.ModifierFlags.Static)
    ? interpreter.interner.setOf({ kind: 'class', node: owner })
    : instancesOf(interpreter, owner);
}
