import ts from 'typescript';
import { implementationsOf } from '../hierarchy';
import { hasModifier, isFunctionWithBody } from '../syntax';
import { isSame } from './things';
import type { Frame, Instance, Scope, Value } from './things';
import type { Tracer } from './tracer';

function isScope(node: ts.Node): node is Scope {
  return isFunctionWithBody(node) || ts.isPropertyDeclaration(node);
}

export function scopeOf(node: ts.Node): Scope | undefined {
  return ts.findAncestor(node.parent, isScope);
}

/** The scope that gives `this` its meaning at `node`. */
export function selfScopeOf(node: ts.Node): Scope | undefined {
  const scope = scopeOf(node);
  return scope && ts.isArrowFunction(scope) ? selfScopeOf(scope) : scope;
}

/** The frame of `scope`: the one that `near` is in, or else the one that stands for all its runs. */
export function frameOf(t: Tracer, scope: Scope, near: Frame | undefined): Frame {
  for (let frame = near; frame; frame = frame.parent) if (frame.scope === scope) return frame;
  return t.heap.make({ scope, parent: frameAt(t, scope, near) });
}

/** The frame in which `node` runs. */
export function frameAt(t: Tracer, node: ts.Node, near?: Frame): Frame | undefined {
  const scope = scopeOf(node);
  return scope && frameOf(t, scope, near);
}

/** Whether `self` is all that `this` can be in a scope anyway. Its frame is then shared with that of all the runs. */
export function isOnlySelf(t: Tracer, { parent }: Scope, self: Value | undefined): boolean {
  return !!self && ts.isClassLike(parent) && isSame(self, instancesOf(t, parent));
}

/** The frame in which a member of a class runs for one instance. */
export function memberFrame(t: Tracer, scope: Scope, instance: Instance): Frame {
  return t.heap.make({
    scope,
    parent: frameAt(t, scope),
    self: isOnlySelf(t, scope, [instance]) ? undefined : [instance],
  });
}

/** An instance of each class that may stand for `owner`. */
export function instancesOf(t: Tracer, owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): Value {
  return t.solve('instances', owner, () =>
    implementationsOf(t.project, owner).flatMap((node) => t.heap.value({ kind: 'instance', node })),
  );
}

/** What `this` is at `node`. */
export function selfAt(t: Tracer, node: ts.Node, near: Frame | undefined): Value {
  const scope = selfScopeOf(node);
  if (!scope) return t.heap.blind;
  const { self, parent: outer } = frameOf(t, scope, near);
  if (self) return self;
  const owner = ts.isPropertyAssignment(scope.parent) ? scope.parent.parent : scope.parent;
  if (ts.isObjectLiteralExpression(owner)) return t.heap.value({ kind: 'object', node: owner, frame: outer });
  if (!ts.isClassLike(owner)) return t.heap.blind;
  return hasModifier(scope, ts.ModifierFlags.Static)
    ? t.heap.value({ kind: 'class', node: owner })
    : instancesOf(t, owner);
}
