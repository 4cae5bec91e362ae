// Creates the context of a call. A function is evaluated separately for each distinct list of arguments, so that one
// caller's failures are not blamed on another. Past the limits, arguments are summarized, and calls share a context.
import type ts from 'typescript';
import { unique } from '../../project/collections';
import { parameterIndex } from '../../project/syntax';
import { isObservableType, isPrimitiveType, unionMembers } from '../../project/types';
import { TOP } from '../domain/values';
import type { AbstractValue, ArgumentValues, CallContext, Closure, ValueSet } from '../domain/values';
import { contextAt, isDefaultThis } from './contexts';
import type { Interpreter } from './interpreter';
import {
  MAX_ARGUMENT_DEPTH,
  MAX_CLOSURE_DEPTH,
  MAX_CONTEXTS_PER_FUNCTION,
  MAX_SUMMARIZED_THIS_DEPTH,
} from './limits';

/** Generalizes a value, so that it no longer depends on the particular call in which it was created. */
function dropContext(interpreter: Interpreter, value: AbstractValue, isInList = false): ValueSet {
  const { interner } = interpreter;
  switch (value.kind) {
    case 'function':
      return interner.setOf({
        kind: 'function',
        node: value.node,
        context: contextAt(interpreter, value.node),
      });
    case 'thunk':
    case 'callThunk':
      return interpreter.force([value]).flatMap((forced) => dropContext(interpreter, forced, isInList));
    case 'object':
    case 'libraryCall':
    case 'subject':
      return interner.setOf({ kind: 'thunk', node: value.node, context: contextAt(interpreter, value.node) });
    case 'instance':
      return interner.setOf({ kind: 'instance', node: value.node });
    case 'stream':
      return [interner.stream({ ...value, values: TOP })];
    case 'list':
      // A list may hold itself.
      if (isInList) return TOP;
      return interner.setOf({
        kind: 'list',
        items: value.items.flatMap((item) => dropContext(interpreter, item, true)),
      });
    case 'libraryFunction':
      return value.receiver ? TOP : [value];
    default:
      return [value];
  }
}

/** Reduces an argument to what matters for streams, so that calls from many places can share a context. */
function summarizeArgument(
  interpreter: Interpreter,
  values: ValueSet,
  parameter: ts.ParameterDeclaration,
): ValueSet {
  const { checker, interner } = interpreter;
  const typesAt = (node: ts.Node): readonly ts.Type[] => unionMembers(checker.getTypeAtLocation(node));
  const isPrimitive = isPrimitiveType(checker.getTypeAtLocation(parameter));
  const alternatives = (isPrimitive ? values : interpreter.force(values)).flatMap((value) => {
    if (value.kind === 'constant') return typeof value.value === 'string' && isPrimitive ? TOP : value;
    if (isPrimitive) return TOP;
    if (value.kind === 'unknown')
      return value.node && typesAt(value.node).some((type) => isObservableType(checker, type)) ? value : TOP;
    if (value.kind === 'stream' && value.hazards.length === 0)
      return interner.stream({ ...value, values: TOP, createdAt: undefined });
    return dropContext(interpreter, value);
  });
  return unique(alternatives);
}

export function enterFunction(
  interpreter: Interpreter,
  { node, context, self }: Closure,
  args: ArgumentValues | undefined,
): CallContext {
  const { interner } = interpreter;
  const { parameters } = node;
  const contexts = interpreter.contextsOf(node);
  const hasTooManyContexts = contexts.size > MAX_CONTEXTS_PER_FUNCTION;
  const within = (limit: number, values: ValueSet | undefined): ValueSet | undefined =>
    values?.flatMap((value) => (interner.depthOf(value) > limit ? dropContext(interpreter, value) : value));
  const followed = (values: ValueSet | undefined, index: number): ValueSet | undefined => {
    if (!values || !hasTooManyContexts) return within(MAX_ARGUMENT_DEPTH, values);
    const parameter = parameters.find((parameter) => parameterIndex(parameter) === index);
    return summarizeArgument(interpreter, values, parameter ?? parameters[parameters.length - 1]);
  };
  const count = parameters.some(({ dotDotDotToken }) => dotDotDotToken) ? Infinity : parameters.length;
  const entered = interner.intern({
    scope: node,
    parent: interner.depthOf(context) > MAX_CLOSURE_DEPTH ? contextAt(interpreter, node) : context,
    args: count > 0 ? args?.slice(0, count).map(followed) : undefined,
    self: isDefaultThis(interpreter, node, self)
      ? undefined
      : within(hasTooManyContexts ? MAX_SUMMARIZED_THIS_DEPTH : MAX_ARGUMENT_DEPTH, self),
  });
  contexts.add(entered);
  return entered;
}
