// Finds the consumers in a file: the places where a stream is subscribed to, by the project or by a framework.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { findMethodModel, MODELS_BY_PACKAGE } from '../../models/registry';
import { membersNamed } from '../../project/classHierarchy';
import { fileIndexOf } from '../../project/fileIndex';
import { modelledImport, modelledSymbol } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import {
  isFunctionWithBody,
  lastNameOf,
  qualifiedNameOf,
  receiverOf,
  unwrapExpression,
} from '../../project/syntax';
import { boundMembersIn, pipedMembersIn, templateOf } from '../../project/templates';
import { isAnyOrUnknown, isObservableType, propertyType, unionMembers } from '../../project/types';
import { isCallable, TOP, valuesOfKind } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { MAX_FACTORY_LEVELS } from '../engine/limits';
import { initialValues } from '../javascript/variables';

export interface Consumer {
  /** The node that a finding points to. */
  readonly node: ts.Node;
  readonly name: string;
  /** Whether the consumer handles a failure. `'once'` means that it reads only the first value, as the router does. */
  readonly handling: 'unhandled' | 'handled' | 'once';
  readonly call?: ts.CallExpression;
  evaluate(context: CallContext | undefined): ValueSet;
}

/** Resolving a symbol is slow, so a method is resolved only if it has one of these names. */
const CONSUMER_METHOD_NAMES = new Set(
  [...MODELS_BY_PACKAGE.values()].flatMap((models) =>
    [...models].flatMap(([name, model]) => (model.consumes ? name.replace(/.*\./, '') : [])),
  ),
);

export function hasErrorHandler(
  checker: ts.TypeChecker,
  [observer, onError]: readonly ts.Expression[],
): boolean {
  const isGiven = (type: ts.Type | undefined): boolean =>
    !!type &&
    !(type.getNonNullableType().flags & ts.TypeFlags.Never) &&
    !(type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
  const isPresent = (node: ts.Node): boolean =>
    isFunctionWithBody(node) ||
    (!/^(null|undefined)$/.test(node.getText()) && isGiven(checker.getTypeAtLocation(node)));
  if (onError) return isPresent(onError);
  if (!observer || isFunctionWithBody(observer)) return false;
  const literal = unwrapExpression(observer);
  if (ts.isObjectLiteralExpression(literal) && !literal.properties.some(ts.isSpreadAssignment)) {
    const member = literal.properties.find(({ name }) => (name as ts.Identifier).text === 'error');
    return !!member && isPresent(ts.isPropertyAssignment(member) ? member.initializer : member);
  }
  const type = checker.getTypeAtLocation(observer);
  return (
    ts.isSpreadElement(observer) ||
    isAnyOrUnknown(type) ||
    unionMembers(type).some((member) => isGiven(propertyType(checker, member, 'error')))
  );
}

/**
 * If a call subscribes to its argument, as `toSignal` does, returns the function's name and model. `more` names the
 * user's own functions of this kind.
 */
export function consumingFunction(
  checker: ts.TypeChecker,
  { expression, arguments: args }: ts.CallExpression,
  more: readonly string[],
): { readonly name: string; readonly model: Partial<LibraryModel> } | undefined {
  const name = lastNameOf(expression)?.text;
  if (!name || args.length === 0) return undefined;
  if (!ts.isIdentifier(expression) && !CONSUMER_METHOD_NAMES.has(name) && !more.includes(name))
    return undefined;
  const symbol = resolveSymbol(checker, expression);
  const librarySymbol = modelledSymbol(symbol) ?? modelledImport(checker, expression);
  if (librarySymbol?.model.consumes) return librarySymbol;
  return symbol && more.includes(symbol.name)
    ? { name: symbol.name, model: { consumes: 'result' } }
    : undefined;
}

/** Whether a value may be a stream. Redux's stores and Node's streams have a `subscribe` or a `pipe` too. */
export function mayBeStream(interpreter: Interpreter, values: ValueSet): boolean {
  return values.some((value) => {
    if (value.kind !== 'unknown' && value.kind !== 'instance')
      return value.kind === 'stream' || value.kind === 'subject';
    const type = value.node && interpreter.checker.getTypeAtLocation(value.node);
    return !type || isAnyOrUnknown(type) || isObservableType(interpreter.checker, type);
  });
}

/** An effect is a function that returns a stream, or a function that returns such a function. */
function callIfFunction(
  interpreter: Interpreter,
  values: ValueSet,
  node: ts.Node,
  levels = MAX_FACTORY_LEVELS,
): ValueSet {
  return values.flatMap((value) =>
    isCallable(value) && levels > 0
      ? callIfFunction(interpreter, interpreter.call([value], [], node), node, levels - 1)
      : value,
  );
}

function consumerOfCall(
  interpreter: Interpreter,
  call: ts.CallExpression,
  more: readonly string[],
): Consumer | undefined {
  const { checker, interner } = interpreter;
  const node = lastNameOf(call.expression);
  const receiver = node && findMethodModel(node.text)?.consumes ? receiverOf(call, node.text) : undefined;
  if (node && receiver) {
    if (!mayBeStream(interpreter, interpreter.evaluate(receiver, contextAt(interpreter, call))))
      return undefined;
    const handling = hasErrorHandler(checker, call.arguments) ? 'handled' : 'unhandled';
    return {
      node,
      name: node.text,
      handling,
      call,
      evaluate: (context) => interpreter.evaluate(receiver, context),
    };
  }
  const { name, model } = consumingFunction(checker, call, more) ?? {};
  if (!name || !model) return undefined;
  const value = (context: CallContext | undefined): ValueSet => {
    const given = interpreter.evaluate(call.arguments[0], context);
    if (model.consumes === 'input')
      return interpreter.call(given, [[interner.stream({ longLivedSource: call })]], call);
    return model.consumes === 'result' ? callIfFunction(interpreter, given, call) : given;
  };
  return {
    node: call.expression,
    name,
    handling: model.handlesFailure ? 'handled' : 'unhandled',
    call,
    evaluate: value,
  };
}

/**
 * The members of a component that its template passes to the `async` pipe, or to a directive that calls them with a
 * stream.
 */
function templateConsumers(interpreter: Interpreter, owner: ts.ClassLikeDeclaration): Consumer[] {
  const template = templateOf(owner);
  const consumerOf = (name: string, use: (member: ValueSet, node: ts.Node) => ValueSet): Consumer[] =>
    membersNamed(owner, name)
      .slice(0, 1)
      .map(({ name: node = owner }) => {
        const self = interpreter.interner.setOf({ kind: 'instance', node: owner });
        return {
          node,
          name: 'a template',
          handling: 'handled',
          evaluate: () => use(interpreter.member(self, name), node),
        };
      });
  const piped = pipedMembersIn(template);
  const bound = boundMembersIn(template).filter(({ input }) =>
    interpreter.project.namesWithRole('binding').includes(input),
  );
  return [
    ...piped.flatMap((name) => consumerOf(name, (member, node) => callIfFunction(interpreter, member, node))),
    ...bound.flatMap(({ name }) =>
      consumerOf(name, (member, node) =>
        interpreter.call(member, [[interpreter.interner.stream({ longLivedSource: node })]], node),
      ),
    ),
  ];
}

/** The guards and resolvers in a file. The router reads only the first value of their results. */
function guardsAndResolvers(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  const { mention } = fileIndexOf(source).names;
  return interpreter.project
    .namesWithRole('readOnce')
    .flatMap((name) => mention.get(name) ?? [])
    .flatMap((node): Consumer | [] => {
      const { parent } = node;
      const declaration = ts.isTypeReferenceNode(parent) ? parent.parent : parent;
      const hasCode =
        ts.isMethodDeclaration(declaration) ||
        ts.isVariableDeclaration(declaration) ||
        ts.isPropertyAssignment(declaration);
      if (!hasCode || !qualifiedNameOf(declaration)) return [];
      const value = (context: CallContext | undefined): ValueSet => {
        const given = initialValues(interpreter, declaration, context);
        const guards = valuesOfKind('function', [...given, ...interpreter.force(interpreter.itemsOf(given))]);
        return interpreter.call(guards, [TOP, TOP], node);
      };
      return { node: declaration, name: node.text, handling: 'once', evaluate: value };
    });
}

export function consumersIn(
  interpreter: Interpreter,
  source: ts.SourceFile,
  more: readonly string[] = [],
): Consumer[] {
  const { calls, classes } = fileIndexOf(source);
  return [
    ...calls.flatMap((call) => consumerOfCall(interpreter, call, more) ?? []),
    ...classes.flatMap((owner) => templateConsumers(interpreter, owner)),
    ...guardsAndResolvers(interpreter, source),
  ];
}
