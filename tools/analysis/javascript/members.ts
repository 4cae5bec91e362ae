// Evaluates a member access. If the object is not tracked, its static type decides which declarations may be meant.
import ts from 'typescript';
import { otherSymbol } from '../../models/librarySymbol';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { findMethodModel } from '../../models/registry';
import { inheritanceChain, membersNamed } from '../../project/classHierarchy';
import { flatMap } from '../../project/collections';
import { modelledMember, modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveAlias } from '../../project/symbols';
import {
  enclosingFunction,
  hasModifier,
  isClassOrInterface,
  isFunctionWithBody,
  isMemberOfThis,
  unwrapExpression,
} from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { isObservableType, isRetyped, unionMembers } from '../../project/types';
import { isNullish, isStringConstant, TOP, valuesOfKind } from '../domain/values';
import type { AbstractValue, CallContext, ClassInstance, ValueSet } from '../domain/values';
import { contextAt, instancesOf, memberContext, thisScopeOf, thisValueAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { assignedValues } from './assignments';
import { constructorContext } from './callers';
import { reachingAssignments } from './reachingAssignments';
import { declarationValues, evaluateLibrarySymbol, initialValues, valuesAddedTo } from './variables';

/** Binds a method to its object. A getter is called at once. */
function bindMethod(
  interpreter: Interpreter,
  node: FunctionWithBody,
  self: AbstractValue,
  context: CallContext | undefined,
): ValueSet {
  const closure = interpreter.interner.setOf({ kind: 'function', node, context, self: [self] });
  return ts.isGetAccessorDeclaration(node) ? interpreter.call(closure, [], node.name) : closure;
}

function memberOfObject(
  interpreter: Interpreter,
  object: Extract<AbstractValue, { kind: 'object' }>,
  name: string,
): ValueSet {
  const { node, context } = object;
  const values: AbstractValue[] = [];
  for (const member of [...node.properties].reverse()) {
    if (ts.isSpreadAssignment(member)) {
      const spread = interpreter.evaluate(member.expression, context);
      // An object may be spread into itself, as in `state = { ...state }`.
      const part = interpreter.solve(`spread ${name}`, interpreter.interner.intern({ member, context }), () =>
        interpreter.member(spread, name, member.expression),
      );
      values.push(...part);
      if (spread.length === 1 && spread[0].kind === 'object' && part.length > 0) break;
    } else if (ts.isComputedPropertyName(member.name)) {
      const keys = interpreter.evaluate(member.name.expression, context);
      const mayBe = keys.some((key) => key.kind !== 'constant' || String(key.value) === name);
      if (mayBe) values.push(...initialValues(interpreter, member, context));
    } else if ((member.name as ts.Identifier).text === name && !ts.isSetAccessor(member)) {
      values.push(
        ...(isFunctionWithBody(member)
          ? bindMethod(interpreter, member, object, context)
          : declarationValues(interpreter, member, context)),
      );
      break;
    }
  }
  return values;
}

/**
 * The context in which code of a class runs for `instance`, or `undefined` if the code belongs to an unrelated class.
 */
function contextForInstance(
  interpreter: Interpreter,
  instance: ClassInstance,
  node: ts.Node,
): CallContext | undefined {
  const scope = thisScopeOf(node);
  if (
    !scope ||
    !inheritanceChain(interpreter.project, instance.node).includes(scope.parent as ts.ClassDeclaration)
  )
    return undefined;
  return ts.isConstructorDeclaration(scope)
    ? constructorContext(interpreter, instance, scope.parent)
    : memberContext(interpreter, scope, instance);
}

/**
 * The assignments whose values are not overwritten before their functions end. `isSet` says whether a constructor
 * always assigns, so that the initializer no longer matters.
 */
function finalAssignments(all: readonly ts.BinaryExpression[]): {
  assignments: ts.BinaryExpression[];
  isSet: boolean;
} {
  let isSet = false;
  const assignments = all.filter((assignment) => {
    const owner = enclosingFunction(assignment);
    const end = owner && ts.isBlock(owner.body) ? owner.body.getLastToken() : undefined;
    if (!owner || !end) return true;
    const sameNamed = all.filter(({ left }) => left.getText() === assignment.left.getText());
    const atEnd = reachingAssignments(end, sameNamed);
    isSet ||= atEnd.isComplete && ts.isConstructorDeclaration(owner);
    return atEnd.assignments.includes(assignment);
  });
  return { assignments, isSet };
}

function fieldValues(
  interpreter: Interpreter,
  instance: ClassInstance,
  declarations: readonly ts.NamedDeclaration[],
): ValueSet {
  const contextOf = (node: ts.Node): CallContext | undefined =>
    contextForInstance(interpreter, instance, node);
  // An assignment to `this` in an unrelated class, such as another subclass, cannot reach this instance.
  const all = declarations
    .flatMap((declaration) => interpreter.project.assignmentsTo(declaration))
    .filter((assignment) => !isMemberOfThis(unwrapExpression(assignment.left)) || contextOf(assignment));
  const { assignments, isSet } = finalAssignments(all);
  const first = declarations.find(
    (declaration) => ts.isParameter(declaration) || (declaration as ts.PropertyDeclaration).initializer,
  );
  const bound = declarations.flatMap((declaration) =>
    interpreter.framework.inputValues(instance, declaration),
  );
  const isInitialized = first && !isSet && !interpreter.framework.replacesInitializer(bound);
  const values = [
    ...bound,
    ...(isInitialized ? initialValues(interpreter, first, contextOf(first.name as ts.Node)) : []),
    ...assignments.flatMap((assignment) => assignedValues(interpreter, assignment, contextOf(assignment))),
  ];
  const added = declarations.flatMap((declaration) => valuesAddedTo(interpreter, declaration, contextOf));
  return [...(isNullish(values) ? TOP : values), ...added];
}

function memberOfLibrary(
  interpreter: Interpreter,
  librarySymbol: LibrarySymbol | undefined,
  name: string,
  receiver: AbstractValue,
  at: ts.Node,
): ValueSet {
  const model = findMethodModel(name);
  const typeModel = librarySymbol ?? (model && interpreter.interner.intern(otherSymbol(name, model)));
  return typeModel
    ? evaluateLibrarySymbol(
        interpreter,
        typeModel,
        ts.isPropertyAccessExpression(at.parent) ? at.parent : at,
        [receiver],
      )
    : TOP;
}

/** Reads a member of an instance. The search starts at the class `from`, which for `super` is the base class. */
function memberOfInstance(
  interpreter: Interpreter,
  instance: ClassInstance,
  name: string,
  site: ts.Node | undefined,
  from = instance.node,
): ValueSet {
  const symbol = interpreter.checker.getTypeAtLocation(from).getProperty(name);
  if (modelledSymbol(symbol) || !projectDeclarationOf(symbol))
    return memberOfLibrary(interpreter, modelledSymbol(symbol), name, instance, site ?? instance.node);
  return declaredMember(interpreter, instance, name, inheritanceChain(interpreter.project, from));
}

/** Reads a member of an instance from its declarations in `owners`, of which the nearest comes first. */
function declaredMember(
  interpreter: Interpreter,
  instance: ClassInstance,
  name: string,
  owners: readonly ts.ClassLikeDeclaration[],
): ValueSet {
  return interpreter.solve('member', interpreter.interner.intern({ instance, name, from: owners[0] }), () => {
    const declarations = owners
      .flatMap((owner) => membersNamed(owner, name))
      .filter(
        (declaration) =>
          !ts.isSetAccessor(declaration) &&
          !(ts.isFunctionLike(declaration) && !isFunctionWithBody(declaration)),
      );
    const [nearest] = declarations;
    if (nearest && isFunctionWithBody(nearest))
      return bindMethod(interpreter, nearest, instance, contextAt(interpreter, nearest));
    const values = fieldValues(interpreter, instance, declarations);
    if (!instance.isRepresentative) return values;
    return values.flatMap((value) =>
      isStringConstant(value) ? interpreter.interner.unknown(nearest) : value,
    );
  });
}

/**
 * Reads an interface's member from the object literals that implement it and from the assignments to it, if the member
 * may be or return a stream.
 */
function memberOfInterface(
  interpreter: Interpreter,
  symbol: ts.Symbol,
  declaration: ts.Declaration,
): ValueSet {
  const type = interpreter.checker.getTypeOfSymbol(symbol).getNonNullableType();
  if (type.getCallSignatures().length === 0 && !isObservableType(interpreter.checker, type)) return [];
  return [
    ...interpreter.project
      .uses('member', declaration)
      .flatMap(({ parent }) => initialValues(interpreter, parent, undefined)),
    ...interpreter.project
      .assignmentsTo(declaration)
      .flatMap((assignment) => assignedValues(interpreter, assignment, undefined)),
  ];
}

function memberOfType(
  interpreter: Interpreter,
  type: ts.Type,
  name: string,
  receiver: AbstractValue,
  at: ts.Node,
): ValueSet {
  const { checker } = interpreter;
  const apparent = checker.getApparentType(type);
  const found = apparent.getProperty(name);
  const symbol = found && resolveAlias(checker, found);
  const librarySymbol = modelledSymbol(symbol) ?? modelledMember(apparent, name);
  const declaration = librarySymbol ? undefined : projectDeclarationOf(symbol);
  if (!symbol || !declaration) return memberOfLibrary(interpreter, librarySymbol, name, receiver, at);
  if (isRetyped(checker, apparent, symbol, declaration)) return TOP;
  const home = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
  const isStatic = hasModifier(declaration, ts.ModifierFlags.Static);
  const owner =
    isStatic || !home ? undefined : (apparent.getSymbol()?.declarations?.find(isClassOrInterface) ?? home);
  const implemented = [
    ...valuesOfKind(
      'instance',
      owner && isClassOrInterface(owner) ? instancesOf(interpreter, owner) : [],
    ).flatMap((instance) => memberOfInstance(interpreter, instance, name, at)),
    ...(ts.isTypeElement(declaration) ? memberOfInterface(interpreter, symbol, declaration) : []),
  ];
  return isNullish(implemented) ? declarationValues(interpreter, declaration, undefined) : implemented;
}

/**
 * Reads a member by the static type of the receiver's expression, or else by that of the expression that created the
 * value.
 */
function memberByStaticType(
  interpreter: Interpreter,
  receiver: AbstractValue,
  name: string,
  site: ts.Node | undefined,
): ValueSet {
  const nodes = [site, 'node' in receiver ? receiver.node : undefined].filter((node) => node !== undefined);
  const typesAt = (node: ts.Node): readonly ts.Type[] =>
    unionMembers(interpreter.checker.getTypeAtLocation(node).getNonNullableType());
  const node =
    nodes.find((node) =>
      typesAt(node).some((type) => interpreter.checker.getApparentType(type).getProperty(name)),
    ) ?? nodes[0];
  return node
    ? typesAt(node).flatMap((type) => memberOfType(interpreter, type, name, receiver, site ?? node))
    : TOP;
}

export function readMember(
  interpreter: Interpreter,
  owner: ValueSet,
  name: string,
  site: ts.Node | undefined,
): ValueSet {
  const model = findMethodModel(name);
  return flatMap(interpreter.force(owner), (value): ValueSet => {
    if (value.kind === 'object') return memberOfObject(interpreter, value, name);
    if (value.kind === 'instance') return memberOfInstance(interpreter, value, name, site);
    if (value.kind === 'constant') return [];
    if (value.kind === 'list' && (value.key !== undefined || !model)) {
      if (value.key !== undefined && value.key !== name) return [];
      return name === 'length' ? TOP : interpreter.force(value.positions?.[Number(name)] ?? value.items);
    }
    const opened = interpreter.framework.openedComponent(value, name);
    if (opened) return opened;
    const isTracked = value.kind === 'stream' || value.kind === 'subject' || value.kind === 'list';
    return model && isTracked && site
      ? memberOfLibrary(interpreter, undefined, name, value, site)
      : memberByStaticType(interpreter, value, name, site);
  });
}

/** Reads a member such as `#rows`. Its name means the member of the enclosing class, whatever a subclass declares. */
export function readPrivateMember(
  interpreter: Interpreter,
  owner: ValueSet,
  name: ts.PrivateIdentifier,
): ValueSet {
  const declaration = projectDeclarationOf(interpreter.checker.getSymbolAtLocation(name));
  if (!declaration || !ts.isClassLike(declaration.parent)) return TOP;
  if (hasModifier(declaration, ts.ModifierFlags.Static))
    return declarationValues(interpreter, declaration, undefined);
  const home = declaration.parent;
  // If the object is not tracked, it may be any instance of the class that declares the member.
  const objects = owner.every(({ kind }) => kind === 'instance') ? owner : instancesOf(interpreter, home);
  return valuesOfKind('instance', objects).flatMap((instance) =>
    declaredMember(interpreter, instance, name.text, [home]),
  );
}

export function readSuperMember(
  interpreter: Interpreter,
  node: ts.PropertyAccessExpression,
  context: CallContext | undefined,
): ValueSet {
  const owner = ts.findAncestor(node, ts.isClassLike);
  const base = owner && inheritanceChain(interpreter.project, owner)[1];
  return thisValueAt(interpreter, node, context).flatMap((self) =>
    base && self.kind === 'instance'
      ? memberOfInstance(interpreter, self, node.name.text, node.expression, base)
      : memberOfLibrary(
          interpreter,
          modelledSymbol(interpreter.checker.getSymbolAtLocation(node)),
          node.name.text,
          self,
          node.expression,
        ),
  );
}
