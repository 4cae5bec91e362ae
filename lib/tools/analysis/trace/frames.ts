import ts from 'typescript';
import { implementationsOf } from '../hierarchy';
import { hasModifier, isFunctionWithBody } from '../syntax';
import { isSame } from './things';
import type { Arguments, Closure, Frame, Instance, Scope, Thing, Value } from './things';
import type { Tracer } from './tracer';

/** An argument is followed through this many levels of records: about fifteen calls that each build on the last. */
const MAX_ARGUMENT_DEPTH = 30;
/** A function with more frames than this gets further ones only for arguments that its caller makes itself. */
const MANY_FRAMES = 300;
const SHALLOW_ARGUMENT_DEPTH = 6;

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

/** The same code, for all the runs of the function that it is in. */
function shallow(t: Tracer, thing: Thing, isInList = false): Value {
  const { heap } = t;
  switch (thing.kind) {
    case 'function':
      return heap.value({ kind: 'function', node: thing.node, frame: frameAt(t, thing.node) });
    case 'later':
    case 'result':
      return t.force([thing]).flatMap((forced) => shallow(t, forced, isInList));
    case 'object':
    case 'step':
    case 'subject':
      return heap.value({ kind: 'later', node: thing.node, frame: frameAt(t, thing.node) });
    case 'instance':
      return heap.value({ kind: 'instance', node: thing.node });
    case 'stream':
      return [heap.stream({ ...thing, values: heap.blind })];
    case 'list':
      // A list may hold itself.
      if (isInList) return heap.blind;
      return heap.value({ kind: 'list', items: thing.items.flatMap((item) => shallow(t, item, true)) });
    case 'known':
      return thing.receiver ? heap.blind : [thing];
    default:
      return [thing];
  }
}

/** Whether `self` is all that `this` can be in a scope anyway. Its frame is then shared with that of all the runs. */
function isOnlySelf(t: Tracer, { parent }: Scope, self: Value | undefined): boolean {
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

/** The frame of one call. */
export function enter(t: Tracer, { node, frame, self }: Closure, args: Arguments | undefined): Frame {
  const { heap } = t;
  const frames = t.framesOf(node);
  const limit = frames.size > MANY_FRAMES ? SHALLOW_ARGUMENT_DEPTH : MAX_ARGUMENT_DEPTH;
  const followed = (value: Value | undefined): Value | undefined =>
    value?.flatMap((thing) => (heap.depthOf(thing) > limit ? shallow(t, thing) : thing));
  const count = node.parameters.some(({ dotDotDotToken }) => dotDotDotToken)
    ? Infinity
    : node.parameters.length;
  const entered = heap.make({
    scope: node,
    parent: heap.depthOf(frame) > 2 * MAX_ARGUMENT_DEPTH ? frameAt(t, node) : frame,
    args: count > 0 ? args?.slice(0, count).map(followed) : undefined,
    self: isOnlySelf(t, node, self) ? undefined : followed(self),
  });
  frames.add(entered);
  return entered;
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
