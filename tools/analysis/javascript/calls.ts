import ts from 'typescript';
import { COLLECTION_CLASSES } from '../../models/libraries/platform';
import { constructorOf, inheritanceChain } from '../../project/classHierarchy';
import { flatMap } from '../../project/collections';
import { enclosingCatch, hasDescendant, isAsync, qualifiedNameOf, receiverOf } from '../../project/syntax';
import type { CallOrNew, FunctionWithBody } from '../../project/syntax';
import type { Failure } from '../domain/streams';
import { isNullish, TOP, valuesOfKind } from '../domain/values';
import type {
  AbstractValue,
  ArgumentValues,
  CallContext,
  Closure,
  LibraryCall,
  LibraryFunction,
  ValueSet,
} from '../domain/values';
import { enterFunction } from '../engine/contextSensitivity';
import type { Interpreter } from '../engine/interpreter';
import { rejectionAt, withDeclaredType } from '../streams/declaredTypes';
import { transfer } from '../streams/transfer';
import { evaluateArguments } from './arguments';
import { visitReachable } from './controlFlow';
import { attributeToCall, attributeToMakers } from './genericOperators';
import { callListFunction, newCollection } from './lists';

function evaluateReturns(interpreter: Interpreter, owner: FunctionWithBody, context: CallContext): ValueSet {
  if (!ts.isBlock(owner.body)) return interpreter.evaluate(owner.body, context);
  const values: AbstractValue[] = [];
  visitReachable(interpreter, owner, context, (node) => {
    if (ts.isReturnStatement(node) && node.expression)
      values.push(...interpreter.evaluate(node.expression, context));
    return !ts.isExpression(node);
  });
  return values;
}

/** What a function returns. If that is only `null`, it has no stream to give, whatever its declared type says. */
function evaluateFunction(interpreter: Interpreter, owner: FunctionWithBody, context: CallContext): ValueSet {
  const values = evaluateReturns(interpreter, owner, context);
  return values.length > 0 && isNullish(values) ? values : withDeclaredType(interpreter, values, owner.type);
}

/** Evaluates an `async` function to the promise that it returns. */
function evaluateAsyncFunction(
  interpreter: Interpreter,
  owner: FunctionWithBody,
  context: CallContext,
): ValueSet {
  const failures: Failure[] = [];
  const escapes = (node: ts.Node): boolean => {
    const clause = enclosingCatch(node);
    return !clause || (hasDescendant(clause, ts.isThrowStatement, ts.isFunctionLike) && escapes(clause));
  };
  visitReachable(interpreter, owner, context, (node) => {
    if (ts.isThrowStatement(node) && escapes(node)) failures.push(rejectionAt(node));
    if (ts.isAwaitExpression(node) && escapes(node))
      failures.push(...interpreter.streamOf(interpreter.evaluate(node.expression, context), node).failures);
    return true;
  });
  const values = evaluateReturns(interpreter, owner, context).flatMap((value) => {
    const promise = value.kind === 'unknown' ? interpreter.streamOf([value], owner) : value;
    if (promise.kind !== 'stream' || !promise.isPromise) return value;
    failures.push(...promise.failures);
    return promise.values;
  });
  return [interpreter.interner.stream({ failures, values, isPromise: true })];
}

/** Records the function's name on the failures that start inside it, for the "through" part of a trace. */
function recordCallPath(
  interpreter: Interpreter,
  value: AbstractValue,
  title: string,
  { args = [] }: CallContext,
): AbstractValue {
  if (value.kind !== 'stream' || value.failures.length === 0) return value;
  const given = valuesOfKind(
    'stream',
    args.flatMap((values) => values ?? []),
  ).flatMap(({ failures }) => failures);
  const failures = value.failures.map((failure) => {
    const [first = title] = failure.through ?? [];
    const isGiven = given.some(({ origin }) => origin === failure.origin);
    return isGiven
      ? failure
      : interpreter.interner.failure({ ...failure, through: first === title ? [title] : [first, title] });
  });
  return interpreter.interner.stream({ ...value, failures });
}

function callClosure(interpreter: Interpreter, closure: Closure, args: ArgumentValues): ValueSet {
  const { node } = closure;
  if (node.asteriskToken) return TOP;
  const context = enterFunction(interpreter, closure, args);
  return interpreter.solve('result', context, () => {
    const values = (isAsync(node) ? evaluateAsyncFunction : evaluateFunction)(interpreter, node, context);
    const title = qualifiedNameOf(node);
    return title ? values.map((value) => recordCallPath(interpreter, value, title, context)) : values;
  });
}

function callLibraryFunction(
  interpreter: Interpreter,
  libraryFunction: LibraryFunction,
  args: ArgumentValues,
  node: ts.Node,
): ValueSet {
  const { librarySymbol, receiver } = libraryFunction;
  const call = interpreter.interner.intern<LibraryCall>({
    kind: 'libraryCall',
    librarySymbol: interpreter.framework.requestSymbolFor(librarySymbol, receiver),
    node,
    args: args.map((values) => values ?? TOP),
  });
  const { model } = librarySymbol;
  switch (model.kind) {
    case 'source':
    case 'stream':
      return transfer(interpreter, call);
    case 'operator':
      return [call];
    case 'method':
      return receiver && !model.returnsArgument
        ? transfer(interpreter, call, receiver)
        : interpreter.force(call.args[0] ?? []);
    case 'list':
      return callListFunction(interpreter, libraryFunction, args, node);
    case 'angular':
      return interpreter.framework.resultOf(call);
    default:
      // It makes no stream itself, but may hand one on, as `createEffect` does.
      if (model.returnsResultOf === undefined) return (model.returnsReceiver && receiver) || TOP;
      return interpreter.call(call.args[model.returnsResultOf] ?? TOP, [], node);
  }
}

export function callValues(
  interpreter: Interpreter,
  callee: ValueSet,
  args: ArgumentValues,
  site: ts.Node,
): ValueSet {
  return flatMap(interpreter.force(callee), (value) => {
    if (value.kind === 'libraryFunction') return callLibraryFunction(interpreter, value, args, site);
    if (value.kind !== 'function' && value.kind !== 'libraryCall')
      return value.kind === 'constant' || value.kind === 'list' ? [] : TOP;
    const result =
      value.kind === 'function'
        ? callClosure(interpreter, value, args)
        : transfer(interpreter, value, interpreter.force(args[0] ?? TOP));
    return attributeToMakers(interpreter, result, value.returnedBy, args);
  });
}

/** If `callee` creates a subject, as `new Subject` and `Observable.create` do, returns that subject. */
function createdSubject(
  interpreter: Interpreter,
  callee: AbstractValue,
  node: CallOrNew,
  context: CallContext | undefined,
): ValueSet | undefined {
  if (callee.kind !== 'libraryFunction' || callee.librarySymbol.model.kind !== 'subject') return undefined;
  return interpreter.interner.setOf({ kind: 'subject', librarySymbol: callee.librarySymbol, node, context });
}

function evaluateNew(
  interpreter: Interpreter,
  node: ts.NewExpression,
  context: CallContext | undefined,
): ValueSet {
  const { interner } = interpreter;
  const collection = ts.isIdentifier(node.expression) && COLLECTION_CLASSES.get(node.expression.text);
  if (collection)
    return newCollection(interpreter, collection, evaluateArguments(interpreter, node, context));
  const takesArguments = (owner: ts.ClassLikeDeclaration): boolean =>
    inheritanceChain(interpreter.project, owner).some(
      (classNode) => constructorOf(classNode)?.parameters.length,
    );
  return interpreter.evaluate(node.expression, context).flatMap((value) => {
    if (value.kind === 'class')
      return interner.setOf({
        kind: 'instance',
        node: value.node,
        args: takesArguments(value.node) ? evaluateArguments(interpreter, node, context) : undefined,
      });
    return createdSubject(interpreter, value, node, context) ?? TOP;
  });
}

/** Evaluates the callee and the arguments of a call. `f.call(…)` and `f.apply(…)` are treated as calls of `f`. */
export function resolveCall(
  interpreter: Interpreter,
  node: CallOrNew,
  context: CallContext | undefined,
): { callee: ValueSet; args: ValueSet[] } {
  const args = evaluateArguments(interpreter, node, context);
  for (const method of ['call', 'apply']) {
    const target = receiverOf(node, method);
    const functions = target ? valuesOfKind('function', interpreter.evaluate(target, context)) : [];
    if (functions.length > 0)
      return {
        callee: functions,
        args: method === 'call' ? args.slice(1) : [interpreter.itemsOf(args[1] ?? [])],
      };
  }
  return { callee: interpreter.evaluate(node.expression, context), args };
}

export function evaluateCall(
  interpreter: Interpreter,
  node: CallOrNew,
  context: CallContext | undefined,
): ValueSet {
  if (ts.isNewExpression(node)) return evaluateNew(interpreter, node, context);
  const bound = node.arguments.length === 1 ? receiverOf(node, 'bind') : undefined;
  if (bound) return interpreter.evaluate(bound, context);
  const { callee, args } = resolveCall(interpreter, node, context);
  return flatMap(interpreter.force(callee), (value) => {
    const result = createdSubject(interpreter, value, node, context) ?? interpreter.call([value], args, node);
    return value.kind === 'function' ? attributeToCall(interpreter, result, node, value) : result;
  });
}
