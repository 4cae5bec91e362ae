// Finds out whether the code around a subscription makes up for a failure that has ended its stream. The stream itself
// does not show this, and it decides whether a hazard is an error or only a warning.
import ts from 'typescript';
import { errorCallbackIn, modelAt, subscriptionAt } from '../../project/pipes';
import { stringOf } from '../../project/syntax';
import { handlesEvent } from '../angular/templates';
import type { Consumer } from '../domain/consumer';
import type { Hazard } from '../domain/streams';
import type { Interpreter } from '../engine/interpreter';
import { MAX_CALLER_LEVELS } from '../engine/limits';
import { callbacksIn } from './expressionQueries';
import { alwaysCalls, callsFunctionAround } from './reachedCalls';

export type Mitigation =
  | { readonly kind: 'outerStream' } // An enclosing long-lived stream subscribes again with its next value.
  | { readonly kind: 'framework'; readonly times: number } // The consumer subscribes again, as NgRx does.
  | { readonly kind: 'handler' } // An error handler calls the function that subscribes.
  | { readonly kind: 'event' } // An event handler subscribes again on each click or key press.
  | { readonly kind: 'navigation' }; // An error handler leaves the page that the stream belongs to.

/** The functions that get a hazard's failure: that of the last operator which saw it, and that of the subscriber. */
function handlersOf(interpreter: Interpreter, { state, handledBy }: Hazard, call: ts.Node): ts.Node[] {
  const observer = state === 'failing' ? subscriptionAt(interpreter.checker, call)?.observer : undefined;
  const callbacks = [
    handledBy && ts.isCallExpression(handledBy) ? handledBy.arguments[0] : undefined,
    observer && errorCallbackIn(observer),
  ];
  return callbacks.flatMap((callback) =>
    callback ? callbacksIn(interpreter, callback).map(({ node }) => node.body) : [],
  );
}

/** Whether a call navigates to another path. With `[]` or `['.']`, the router changes only the query. */
export function leavesPage(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const [path] = call.arguments;
  if (!path || !modelAt(checker, call)?.navigates) return false;
  return (
    !ts.isArrayLiteralExpression(path) || !path.elements.every((part) => /^\.\/?$/.test(stringOf(part) ?? ''))
  );
}

/** Whether `node` is in a method that is called only by event bindings, directly or through other methods. */
function runsOnlyForEvents(interpreter: Interpreter, node: ts.Node, levels = MAX_CALLER_LEVELS): boolean {
  const method = ts.findAncestor(node, ts.isClassElement);
  if (!method || !ts.isMethodDeclaration(method) || levels === 0) return false;
  const uses = interpreter.project.referencesTo(method);
  return (
    (uses.length > 0 || handlesEvent(method)) &&
    uses.every((use) => runsOnlyForEvents(interpreter, use, levels - 1))
  );
}

export function mitigationOf(
  interpreter: Interpreter,
  hazard: Hazard,
  consumer: Consumer | undefined,
): Mitigation | undefined {
  const { checker } = interpreter;
  const { state, longLivedSource: source } = hazard;
  const { call, resubscribes } = consumer ?? {};
  if (state === 'interrupted') return { kind: 'outerStream' };
  if (state === 'failing' && resubscribes) return { kind: 'framework', times: resubscribes };
  if (!call || !source) return undefined;
  const handlers = handlersOf(interpreter, hazard, call);
  const isCalled = (test: (call: ts.CallExpression) => boolean): boolean =>
    handlers.some((handler) => alwaysCalls(checker, handler, test));
  if (isCalled((other) => callsFunctionAround(checker, other, call))) return { kind: 'handler' };
  if (modelAt(checker, source.node)?.belongsToPage && isCalled((other) => leavesPage(checker, other)))
    return { kind: 'navigation' };
  return source.emitsOn === 'state' && runsOnlyForEvents(interpreter, call) ? { kind: 'event' } : undefined;
}
