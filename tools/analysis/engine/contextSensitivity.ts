// Creates the context of a call. A function is evaluated separately for each distinct list of arguments, so that one
// caller's failures are not blamed on another. Two kinds of limit, both in `limits.ts`, keep the contexts finite. One
// is the number of contexts of a function. The other is the depth of a value, which is how many records are nested in
// it: a closure holds a context, which holds arguments, which may be closures again. Past a limit, detail is dropped
// from the arguments, so that more calls share a context.
import ts from 'typescript';
import { unique } from '../../project/collections';
import { enclosingFunction, parameterIndex, stringOf } from '../../project/syntax';
import { isObservableType, isPrimitiveType } from '../../project/types';
import { isStringConstant, TOP } from '../domain/values';
import type { AbstractValue, ArgumentValues, CallContext, Closure, ValueSet } from '../domain/values';
import { contextAt, isDefaultThis } from './contexts';
import type { Interpreter } from './interpreter';
import {
  MAX_ARGUMENT_DEPTH,
  MAX_CLOSURE_DEPTH,
  MAX_CONTEXTS_PER_FUNCTION,
  MAX_SUMMARIZED_THIS_DEPTH,
} from './limits';
import { representativeOf } from './representatives';

/**
 * Makes a value independent of the particular call in which it was created. Its context is replaced with the one that
 * stands for all calls of the enclosing function, which is what `contextAt` returns when given only a node.
 */
export function generalize(interpreter: Interpreter, value: AbstractValue, isInList = false): ValueSet {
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
      // A thunk holds a context, so it is evaluated, and its results are generalized instead.
      return interpreter.force([value]).flatMap((forced) => generalize(interpreter, forced, isInList));
    case 'object':
    case 'libraryCall':
    case 'subject':
      // These hold a context or arguments. A thunk of the same expression recreates them for all calls, when needed.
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
        items: value.items.flatMap((item) => generalize(interpreter, item, true)),
      });
    case 'libraryFunction':
      // A method holds the object that it was read from, which may be nested to any depth.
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
  const type = checker.getTypeAtLocation(parameter);
  if (isPrimitiveType(type)) {
    // Strings, such as URLs and titles, differ for nearly every call. Flags and counts are few, and decide branches.
    const isKept = (value: AbstractValue): boolean => value.kind === 'constant' && !isStringConstant(value);
    return unique(values.flatMap((value) => (isKept(value) ? value : interner.unknown(parameter.name))));
  }
  const alternatives = interpreter.force(values).flatMap((value) => {
    // For a parameter such as `string | Observable<string>`, the argument's own type says which of the two it is.
    if (value.kind === 'unknown' && value.node) {
      const given = checker.getTypeAtLocation(value.node);
      // All primitives of one type are replaced with the first that was seen, so that their calls share a context.
      if (isPrimitiveType(given)) return interpreter.solve('firstOfType', given, () => [value]);
      return [type, given].some((either) => isObservableType(checker, either)) ? value : TOP;
    }
    // Forgetting where a stream was created lets equal streams share a context. One with a hazard must keep that
    // place, because the findings depend on whether that very stream is subscribed to.
    if (value.kind === 'stream' && value.hazards.length === 0)
      return interner.stream({ ...value, values: TOP, createdAt: undefined });
    return generalize(interpreter, value);
  });
  return unique(alternatives);
}

/**
 * The text with which a string certainly starts when it is used at `site`. `summarizeArgument` lets one caller's string
 * stand in for the others', so the text of an expression counts only if it is in the same function as `site`.
 */
export function startOfString(value: AbstractValue, site: ts.Node): string {
  if (value.kind === 'constant') return typeof value.value === 'string' ? value.value : '';
  let node = value.kind === 'unknown' ? value.node : undefined;
  if (!node || enclosingFunction(node) !== enclosingFunction(site)) return '';
  while (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) node = node.left;
  return ts.isTemplateExpression(node) ? node.head.text : (stringOf(node) ?? '');
}

/** Returns the context in which a call of a closure is evaluated. Calls with equal arguments and `this` share one. */
export function enterFunction(
  interpreter: Interpreter,
  { node, context, self }: Closure,
  args: ArgumentValues | undefined,
): CallContext {
  const { interner } = interpreter;
  const { parameters } = node;
  const contexts = interpreter.contextsOf(node);
  const hasTooManyContexts = contexts.size > MAX_CONTEXTS_PER_FUNCTION;
  const limitDepth = (limit: number, values: ValueSet | undefined): ValueSet | undefined =>
    values?.flatMap((value) => (interner.depthOf(value) > limit ? generalize(interpreter, value) : value));
  const trackedArgument = (values: ValueSet | undefined, index: number): ValueSet | undefined => {
    if (!values || !hasTooManyContexts) return limitDepth(MAX_ARGUMENT_DEPTH, values);
    const parameter = parameters.find((parameter) => parameterIndex(parameter) === index);
    return summarizeArgument(interpreter, values, parameter ?? parameters[parameters.length - 1]);
  };
  const trackedThis = (): ValueSet | undefined => {
    if (!hasTooManyContexts) return limitDepth(MAX_ARGUMENT_DEPTH, self);
    return limitDepth(MAX_SUMMARIZED_THIS_DEPTH, self)?.flatMap((value) =>
      value.kind === 'instance' && !ts.isConstructorDeclaration(node)
        ? representativeOf(interpreter, node, value)
        : value,
    );
  };
  const count = parameters.some(({ dotDotDotToken }) => dotDotDotToken) ? Infinity : parameters.length;
  const entered = interner.intern({
    scope: node,
    parent: interner.depthOf(context) > MAX_CLOSURE_DEPTH ? contextAt(interpreter, node) : context,
    args: count > 0 ? args?.slice(0, count).map(trackedArgument) : undefined,
    // If `this` may be any instance of the class, it tells this call apart from no other, and so is left out.
    self: isDefaultThis(interpreter, node, self) ? undefined : trackedThis(),
  });
  contexts.add(entered);
  return entered;
}
