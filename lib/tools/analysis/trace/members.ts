// What a member holds: of an object that is in sight, or of whatever the receiver's type allows.
import ts from 'typescript';
import { methodNamed } from '../facts/table';
import { membersOf, isStream } from '../failures';
import { chainOf, isOwner, membersNamed } from '../hierarchy';
import { knownSymbol, unaliased } from '../origin';
import { bare, enclosingFunction, hasModifier, isFunctionWithBody } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { constructorFrame } from './callers';
import { reaching } from './flow';
import { frameAt, instancesOf, memberFrame, selfAt, selfScopeOf } from './frames';
import { isAbsent, only } from './things';
import type { Frame, Instance, Thing, Value } from './things';
import type { Tracer } from './tracer';
import { addedTo, assignedBy, assignmentsTo, codeOf, held, initial, known } from './variables';

/** A method, or what a getter returns. */
function bound(t: Tracer, node: FunctionWithBody, self: Thing, frame: Frame | undefined): Value {
  const closure = t.heap.value({ kind: 'function', node, frame, self: [self] });
  return ts.isGetAccessorDeclaration(node) ? t.call(closure, [], node.name) : closure;
}

function ofObject(t: Tracer, object: Extract<Thing, { kind: 'object' }>, name: string): Value {
  const { node, frame } = object;
  const value: Thing[] = [];
  for (const member of [...node.properties].reverse()) {
    if (ts.isSpreadAssignment(member)) {
      const spread = t.evaluate(member.expression, frame);
      // An object may be spread into itself, as in `state = { ...state }`.
      const part = t.solve(`spread ${name}`, t.heap.make({ member, frame }), () =>
        t.member(spread, name, member.expression),
      );
      value.push(...part);
      if (spread.length === 1 && spread[0].kind === 'object' && part.length > 0) break;
    } else if (ts.isComputedPropertyName(member.name)) {
      const keys = t.evaluate(member.name.expression, frame);
      const mayBe = keys.some((key) => key.kind !== 'constant' || String(key.value) === name);
      if (mayBe) value.push(...initial(t, member, frame));
    } else if ((member.name as ts.Identifier).text === name && !ts.isSetAccessor(member)) {
      value.push(...(isFunctionWithBody(member) ? bound(t, member, object, frame) : held(t, member, frame)));
      break;
    }
  }
  return value;
}

/** The frame in which code of a class runs for `instance`, and nothing for code that is elsewhere. */
function frameFor(t: Tracer, instance: Instance, node: ts.Node): Frame | undefined {
  const scope = selfScopeOf(node);
  if (!scope || !chainOf(t.project, instance.node).includes(scope.parent as ts.ClassDeclaration))
    return undefined;
  return ts.isConstructorDeclaration(scope)
    ? constructorFrame(t, instance, scope.parent)
    : memberFrame(t, scope, instance);
}

/** The assignments that are still in force when their functions end, and whether a constructor's always is. */
function lasting(all: readonly ts.BinaryExpression[]): {
  assignments: ts.BinaryExpression[];
  isSet: boolean;
} {
  let isSet = false;
  const assignments = all.filter((one) => {
    const owner = enclosingFunction(one);
    const end = owner && ts.isBlock(owner.body) ? owner.body.getLastToken() : undefined;
    if (!owner || !end) return true;
    const namesakes = all.filter(({ left }) => left.getText() === one.left.getText());
    const atEnd = reaching(end, namesakes);
    isSet ||= atEnd.isComplete && ts.isConstructorDeclaration(owner);
    return atEnd.assignments.includes(one);
  });
  return { assignments, isSet };
}

function field(t: Tracer, instance: Instance, declarations: readonly ts.NamedDeclaration[]): Value {
  const isForOthers = (one: ts.BinaryExpression): boolean =>
    (bare(one.left) as ts.PropertyAccessExpression).expression?.kind === ts.SyntaxKind.ThisKeyword &&
    !frameFor(t, instance, one);
  const all = declarations.flatMap((one) => assignmentsTo(t, one)).filter((one) => !isForOthers(one));
  const { assignments, isSet } = lasting(all);
  const first = declarations.find(
    (one) => ts.isParameter(one) || (one as ts.PropertyDeclaration).initializer,
  );
  const value = [
    ...(first && !isSet ? initial(t, first, frameFor(t, instance, first.name as ts.Node)) : []),
    ...assignments.flatMap((one) => assignedBy(t, one, frameFor(t, instance, one))),
  ];
  const added = declarations.flatMap((one) => addedTo(t, one, (site) => frameFor(t, instance, site)));
  return [...(isAbsent(value) ? t.heap.blind : value), ...added];
}

function ofLibrary(
  t: Tracer,
  symbol: ts.Symbol | undefined,
  name: string,
  receiver: Thing,
  at: ts.Node,
): Value {
  const origin = knownSymbol(symbol);
  const fact = methodNamed(name);
  const row = origin ?? (fact && t.heap.make({ entry: 'foreign', name, fact, hasTwin: false }));
  return row
    ? known(t, row, ts.isPropertyAccessExpression(at.parent) ? at.parent : at, [receiver])
    : t.heap.blind;
}

/** `from` is the class where the search starts, for `super`. */
function ofInstance(
  t: Tracer,
  instance: Instance,
  name: string,
  site: ts.Node | undefined,
  from = instance.node,
): Value {
  const symbol = t.checker.getTypeAtLocation(from).getProperty(name);
  if (knownSymbol(symbol) || !codeOf(symbol))
    return ofLibrary(t, symbol, name, instance, site ?? instance.node);
  return t.solve('member', t.heap.make({ instance, name, from }), () => {
    const declarations = chainOf(t.project, from)
      .flatMap((owner) => membersNamed(owner, name))
      .filter((one) => !ts.isSetAccessor(one) && !(ts.isFunctionLike(one) && !isFunctionWithBody(one)));
    const [nearest] = declarations;
    if (nearest && isFunctionWithBody(nearest)) return bound(t, nearest, instance, frameAt(t, nearest));
    return field(t, instance, declarations);
  });
}

/** The object literals that are checked against an interface, for a member that may be or return a stream. */
function ofLiterals(t: Tracer, symbol: ts.Symbol, declaration: ts.Declaration): Value {
  const type = t.checker.getTypeOfSymbol(symbol).getNonNullableType();
  if (type.getCallSignatures().length === 0 && !isStream(t.checker, type)) return [];
  return t.project.uses('member', declaration).flatMap(({ parent }) => initial(t, parent, undefined));
}

function ofType(t: Tracer, type: ts.Type, name: string, receiver: Thing, at: ts.Node): Value {
  const { checker } = t;
  const apparent = checker.getApparentType(type);
  const found = apparent.getProperty(name);
  const symbol = found && unaliased(checker, found);
  const declaration = knownSymbol(symbol) ? undefined : codeOf(symbol);
  if (!symbol || !declaration) return ofLibrary(t, symbol, name, receiver, at);
  const home = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
  const isStatic = hasModifier(declaration, ts.ModifierFlags.Static);
  const owner = isStatic || !home ? undefined : (apparent.getSymbol()?.declarations?.find(isOwner) ?? home);
  const implemented = [
    ...only('instance', owner && isOwner(owner) ? instancesOf(t, owner) : []).flatMap((one) =>
      ofInstance(t, one, name, at),
    ),
    ...(ts.isTypeElement(declaration) ? ofLiterals(t, symbol, declaration) : []),
  ];
  return implemented.length > 0 ? implemented : held(t, declaration, undefined);
}

/** By the type of the expression that is being read, or failing that of the one where the value came from. */
function byType(t: Tracer, receiver: Thing, name: string, site: ts.Node | undefined): Value {
  const nodes = [site, 'node' in receiver ? receiver.node : undefined].filter((node) => node !== undefined);
  const typesAt = (node: ts.Node): readonly ts.Type[] =>
    membersOf(t.checker.getTypeAtLocation(node).getNonNullableType());
  const node =
    nodes.find((one) => typesAt(one).some((type) => t.checker.getApparentType(type).getProperty(name))) ??
    nodes[0];
  return node ? typesAt(node).flatMap((type) => ofType(t, type, name, receiver, site ?? node)) : t.heap.blind;
}

export function member(t: Tracer, owner: Value, name: string, site: ts.Node | undefined): Value {
  const fact = methodNamed(name);
  return t.force(owner).flatMap((thing): Value => {
    if (thing.kind === 'object') return ofObject(t, thing, name);
    if (thing.kind === 'instance') return ofInstance(t, thing, name, site);
    if (thing.kind === 'constant') return [];
    if (thing.kind === 'list' && (thing.key !== undefined || !fact)) {
      if (thing.key !== undefined && thing.key !== name) return [];
      return name === 'length' ? t.heap.blind : t.force(thing.positions?.[Number(name)] ?? thing.items);
    }
    const isInSight = thing.kind === 'stream' || thing.kind === 'subject' || thing.kind === 'list';
    return fact && isInSight && site
      ? ofLibrary(t, undefined, name, thing, site)
      : byType(t, thing, name, site);
  });
}

export function superMember(t: Tracer, node: ts.PropertyAccessExpression, frame: Frame | undefined): Value {
  const owner = ts.findAncestor(node, ts.isClassLike);
  const base = owner && chainOf(t.project, owner)[1];
  return selfAt(t, node, frame).flatMap((self) =>
    base && self.kind === 'instance'
      ? ofInstance(t, self, node.name.text, node.expression, base)
      : ofLibrary(t, t.checker.getSymbolAtLocation(node), node.name.text, self, node.expression),
  );
}
