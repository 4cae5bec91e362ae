// Finds the consumers in a file: the places where a stream is subscribed to, by the project or by a framework.
import ts from 'typescript';
import { ACTION_EFFECT_NAME } from '../../models/libraries/rxAngular';
import { consumerModel, operatorModel } from '../../models/library';
import { otherSymbol } from '../../models/librarySymbol';
import type { LibraryModel } from '../../models/model';
import { findMethodModel, namesOfModelsWith } from '../../models/registry';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import { modelledImport, modelledMember, modelledSymbol } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import { calleeOf, isFunctionWithBody, lastNameOf, receiverOf, unwrapExpression } from '../../project/syntax';
import { isAnyOrUnknown, isObservableType, propertyType, unionMembers } from '../../project/types';
import { angularConsumersIn } from '../angular/consumers';
import type { Consumer } from '../domain/consumer';
import { isCallable, valuesOfKind } from '../domain/values';
import type { AbstractValue, CallContext, ValueSet } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { MAX_FACTORY_LEVELS } from '../engine/limits';
import { evaluateArguments } from '../javascript/arguments';
import { initialValues } from '../javascript/variables';
import { argumentAt } from '../streams/callArguments';

/** Resolving a symbol is slow, so a method is resolved only if it has one of these names. */
const CONSUMER_METHOD_NAMES = namesOfModelsWith('consumes');

interface ConsumingFunction {
  readonly name: string;
  readonly model: LibraryModel;
}

function calleeSymbolOf(
  checker: ts.TypeChecker,
  { expression }: ts.CallExpression,
): ConsumingFunction | undefined {
  const symbol = resolveSymbol(checker, expression);
  const named = modelledSymbol(symbol) ?? modelledImport(checker, expression);
  const declaration = symbol?.valueDeclaration;
  if (named || !symbol) return named;
  // A method may have been destructured, as in `rxState(({ connect }) => …)`.
  if (declaration && ts.isBindingElement(declaration))
    return modelledMember(
      checker.getTypeAtLocation(declaration.parent),
      (declaration.propertyName ?? declaration.name).getText(),
    );
  return !declaration && ts.isPropertyAccessExpression(expression)
    ? modelledMember(checker.getTypeAtLocation(expression.expression), symbol.name)
    : undefined;
}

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
  call: ts.CallExpression,
  more: readonly string[],
): ConsumingFunction | undefined {
  const { expression, arguments: args } = call;
  const name = lastNameOf(expression)?.text;
  if (!name || args.length === 0) return undefined;
  const mayConsume = CONSUMER_METHOD_NAMES.has(name) || ACTION_EFFECT_NAME.test(name) || more.includes(name);
  if (!ts.isIdentifier(expression) && !mayConsume) return undefined;
  const librarySymbol = calleeSymbolOf(checker, call);
  if (librarySymbol?.model.consumes) return librarySymbol;
  const symbol = more.length > 0 ? resolveSymbol(checker, expression) : undefined;
  return symbol && more.includes(symbol.name)
    ? { name: symbol.name, model: consumerModel({ consumes: 'result' }) }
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

/** Whether a value is known to be a stream. Unlike for `mayBeStream`, a value of type `any` does not count. */
function isStream({ checker }: Interpreter, value: AbstractValue): boolean {
  if (value.kind === 'unknown' || value.kind === 'instance')
    return !!value.node && isObservableType(checker, checker.getTypeAtLocation(value.node));
  return value.kind === 'subject' || (value.kind === 'stream' && !value.isPromise);
}

/** If a call is to a function that `rxMethod` or its like has returned, gives that function's name and model. */
function returnedConsumer(interpreter: Interpreter, call: ts.CallExpression): ConsumingFunction | undefined {
  const { checker, project } = interpreter;
  const [given] = call.arguments;
  if (!given || isFunctionWithBody(given) || !project.hasConsumerFactories) return undefined;
  const callee = unwrapExpression(call.expression);
  const symbol = resolveSymbol(checker, callee);
  if (symbol && symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method)) return undefined;
  const name = lastNameOf(calleeOf(callee))?.text ?? callee.getText();
  // The result of such a factory is not tracked, so it is an unknown value whose node is the call of the factory.
  const origins = valuesOfKind('unknown', valuesAt(interpreter, call.expression)).flatMap(
    ({ node }) => node ?? [],
  );
  const isReturned = origins.some(
    (node) => ts.isCallExpression(node) && calleeSymbolOf(checker, node)?.model.returnsConsumer,
  );
  return isReturned
    ? { name, model: consumerModel({ consumes: 'argument', acceptsValues: true }) }
    : undefined;
}

/** How many times a consumer subscribes again after a failure, unless the call's options turn that off. */
function resubscriptionsOf(
  interpreter: Interpreter,
  call: ts.CallExpression,
  { resubscribes }: LibraryModel,
): number | undefined {
  if (!resubscribes) return undefined;
  const args = evaluateArguments(interpreter, call, contextAt(interpreter, call));
  const option = valuesOfKind('constant', argumentAt(interpreter, { args }, resubscribes.unless));
  return option.some(({ value }) => value === false) ? undefined : resubscribes.times;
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

const FLATTENING = operatorModel({ flattens: 0 });

/** The state that a consumer merges `streams` into. It takes values for as long as none of them has failed. */
function fedState(interpreter: Interpreter, node: ts.Node, name: string, streams: ValueSet): ValueSet {
  const { interner } = interpreter;
  const librarySymbol = interner.intern(otherSymbol(name, FLATTENING));
  const merge = interner.setOf({ kind: 'libraryCall', librarySymbol, node, args: [streams] });
  const state = interner.longLivedStream(node);
  const fed = interpreter.streamOf(interpreter.call(merge, [[state]], node), node);
  // The state does not subscribe to a stream again, so the hazards of the streams stay as they are.
  const own = fed.hazards.filter(({ operator }) => operator === node);
  return [interner.stream({ ...fed, hazards: [...own, ...interpreter.streamOf(streams, node).hazards] })];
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
    if (!mayBeStream(interpreter, valuesAt(interpreter, receiver))) return undefined;
    const handling = hasErrorHandler(checker, call.arguments) ? 'handled' : 'unhandled';
    const evaluate: Consumer['evaluate'] = (context) => interpreter.evaluate(receiver, context);
    return { node, name: node.text, handling, call, evaluate };
  }
  const { name, model } = consumingFunction(checker, call, more) ?? returnedConsumer(interpreter, call) ?? {};
  if (!name || !model) return undefined;
  const value = (context: CallContext | undefined): ValueSet => {
    // Such a consumer tells the stream from its other arguments by value, so the stream may be at any position.
    if (model.acceptsValues)
      return call.arguments
        .flatMap((argument) => interpreter.evaluate(argument, context))
        .filter((value) => isStream(interpreter, value));
    const given = interpreter.evaluate(call.arguments[0], context);
    if (model.consumes === 'input') return interpreter.call(given, [[interner.longLivedStream(call)]], call);
    return model.consumes === 'result' ? callIfFunction(interpreter, given, call) : given;
  };
  if (model.acceptsValues && value(contextAt(interpreter, call)).length === 0) return undefined;
  return {
    node: call.expression,
    name,
    handling: model.handlesFailure ? 'handled' : 'unhandled',
    resubscribes: resubscriptionsOf(interpreter, call, model),
    call,
    evaluate: (context) =>
      model.feedsState ? fedState(interpreter, call, name, value(context)) : value(context),
  };
}

/** The sagas and epics in a file that a decorator or a type marks. Their framework does not subscribe to them again. */
function epicsIn(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  const declarations = mentionsIn(source, interpreter.project.namesWithRole('epic'))
    .flatMap(
      ({ parent }) =>
        (ts.isTypeReferenceNode(parent) ? parent : ts.findAncestor(parent, ts.isDecorator)) ?? [],
    )
    .map(({ parent }) => parent)
    .filter((holder) => ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder));
  return [...new Set(declarations)].flatMap((declaration): Consumer | [] => {
    const epics = (context: CallContext | undefined): ValueSet =>
      valuesOfKind('function', initialValues(interpreter, declaration, context));
    if (epics(undefined).length === 0) return [];
    // An argument that is not tracked is evaluated from its parameter, which knows what the framework passes.
    const evaluate = (context: CallContext | undefined): ValueSet =>
      interpreter.call(epics(context), [undefined, undefined, undefined], declaration);
    return { node: declaration.name, name: 'the framework', handling: 'unhandled', evaluate };
  });
}

export function consumersIn(
  interpreter: Interpreter,
  source: ts.SourceFile,
  more: readonly string[] = [],
): Consumer[] {
  return [
    ...fileIndexOf(source).calls.flatMap((call) => consumerOfCall(interpreter, call, more) ?? []),
    ...angularConsumersIn(interpreter, source),
    ...epicsIn(interpreter, source),
  ];
}
