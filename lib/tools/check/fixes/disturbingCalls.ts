// An error handler was written for a stream that had died. Some things that it may do are harmful to one that goes on:
// subscribing again doubles the stream, sending to its source makes a loop, and unsubscribing ends it all the same.
import type ts from 'typescript';
import { callbacksIn, callsFunctionAround, reachesCall, siteOf } from '../../analysis';
import type { Hazard, Interpreter, Route } from '../../analysis';
import { EMITTING_METHODS } from '../../models/registry';
import { resolveSymbol } from '../../project/symbols';
import { hasDescendant, holderNameOf, lastNameOf, receiverOf } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import { leave } from './fix';

/** What a call does to the stream of a hazard, as the end of a sentence. */
function disturbanceBy(
  checker: ts.TypeChecker,
  hazard: Hazard,
  route: Route,
  call: ts.CallExpression,
): string | undefined {
  const subscriptions = route.consumers.flatMap(({ consumer }) => consumer.call ?? []);
  if ([siteOf(hazard), ...subscriptions].some((node) => callsFunctionAround(checker, call, node)))
    return 'would start this stream a second time';
  const method = lastNameOf(call.expression)?.text ?? '';
  const receiver = receiverOf(call, method);
  const name = receiver && lastNameOf(receiver);
  if (!name) return undefined;
  const isReceiver = (node: ts.Node): boolean =>
    node.kind === name.kind &&
    node.getText() === name.text &&
    resolveSymbol(checker, node) === resolveSymbol(checker, name);
  const isIn = (node: ts.Node | undefined): boolean => !!node && hasDescendant(node, isReceiver);
  const isEmitting = EMITTING_METHODS.includes(method);
  if (isEmitting && isIn(hazard.longLivedSource?.node)) return 'would send to this stream, and so might loop';
  const isEnding =
    (method === 'error' && !!checker.getTypeAtLocation(receiver).getProperty('complete')) ||
    (method === 'unsubscribe' && subscriptions.map(holderNameOf).some(isIn)) ||
    (isEmitting && route.steps.some(({ node, model }) => model.emits === 'until' && isIn(node)));
  return isEnding ? 'would still end the stream' : undefined;
}

/** Gives up on the fix if `callback` can make such a call. */
export function refuseDisturbing(
  interpreter: Interpreter,
  hazard: Hazard,
  route: Route,
  callback: ts.Node,
): void {
  const { checker } = interpreter;
  for (const body of [callback, ...callbacksIn(interpreter, callback).map(({ node }) => node)])
    reachesCall(checker, body, (call) => {
      const disturbance = disturbanceBy(checker, hazard, route, call);
      return (
        !!disturbance &&
        leave(
          `The error handler calls ${mentionOf(call)}, which ${disturbance}. Decide by hand what should follow a failure.`,
        )
      );
    });
}
