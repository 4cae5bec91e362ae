// Works out which code receives a hazard's failure today. A fix must give the failure to the same code, in the same
// order, and is refused where something downstream relies on the stream's ending.
import ts from 'typescript';
import { callbacksIn, isReportable, outcomeOfFailure, siteOf } from '../../analysis';
import type { Hazard, Interpreter, Route, RouteStep } from '../../analysis';
import { chainOf, errorCallbackIn, modelAt, pipeAround, subscriptionAt } from '../../project/pipes';
import { contains, hasDescendant } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import { refuseDisturbing } from './disturbingCalls';
import { leave } from './fix';

/** An operator downstream that sees the failure: a `catchError` or its like, or a `tap` with an error callback. */
export interface Handler {
  readonly node: ts.CallExpression;
  readonly callback: ts.Node | undefined;
  readonly isTap: boolean;
  readonly mayEmit: boolean;
  readonly mayFail: boolean;
  /** Whether it may finish without a value. */
  readonly mayDrop: boolean;
}

export interface Receivers {
  /** In the order in which they see the failure. */
  readonly handlers: readonly Handler[];
  /** The other steps that the failure passes before it is handled, in order. */
  readonly passed: readonly RouteStep[];
  /** Where the failure ends, if the handlers let it through: at an error callback, or unhandled. */
  readonly end: ts.Node | 'unhandled' | undefined;
}

function refuseWaiting({ steps, consumers }: Route): void {
  const waits = ({ model: { emits, returnsAs } }: RouteStep): boolean =>
    emits === 'one' || emits === 'count' || emits === 'shortest' || returnsAs === 'promise';
  const waiter =
    steps.find(waits)?.node ?? consumers.find(({ consumer }) => consumer.handling === 'once')?.consumer.node;
  if (waiter)
    leave(
      `${mentionOf(waiter)} waits for a value of this stream, and might then wait for ever. Handle the failure inside with a fallback value.`,
    );
}

function asHandler(
  interpreter: Interpreter,
  hazard: Hazard,
  { node, model }: RouteStep,
): Handler | undefined {
  const { checker } = interpreter;
  if (model.feedsSubject) {
    const callback = model.feedsSubject === 'asObserver' ? errorCallbackIn(node.arguments) : undefined;
    const [observer] = node.arguments;
    if (!callback && observer && checker.getTypeAtLocation(observer).getProperty('error'))
      leave(
        `${mentionOf(node)} gives the failure to an observer. Give it the failure inside the ${hazard.name} by hand.`,
      );
    return callback && { node, callback, isTap: true, mayEmit: false, mayFail: true, mayDrop: false };
  }
  if (!model.recovers || model.recovers === 'repeat' || model.recovers === 'repeatWhen') return undefined;
  const isMovable =
    ['fallback', 'finish', 'rename'].includes(model.recovers) && !model.hasOptions && pipeAround(node);
  if (!isMovable)
    leave(`${mentionOf(node)} would no longer see the failure. Move it inside the ${hazard.name} by hand.`);
  const [callback] = model.callbacks === 'values' ? [] : node.arguments;
  const functions = callback ? callbacksIn(interpreter, callback).map((closure) => closure.node) : [];
  if (functions.some(({ parameters }) => parameters.length > 1))
    leave(
      `${mentionOf(node)} can subscribe to the whole stream again. Retry the request inside the ${hazard.name} by hand.`,
    );
  const outcome = outcomeOfFailure(interpreter, node, hazard.failure);
  const neverEnds = (part: ts.Node): boolean => ts.isIdentifier(part) && !!modelAt(checker, part)?.neverEnds;
  if (outcome.longLivedSource || functions.some((body) => hasDescendant(body, neverEnds)))
    leave(
      `${mentionOf(node)} continues with a stream that does not end. Decide by hand when that should stop.`,
    );
  // What a fallback that is not known does cannot be said, so it may do anything.
  const isUnknown = outcome.unknownSources.length > 0;
  return {
    node,
    callback,
    isTap: false,
    mayEmit: outcome.values.length > 0,
    mayFail: !isUnknown && outcome.failures.some((failure) => isReportable(interpreter, failure)),
    mayDrop: isUnknown || outcome.droppedFailures.length > 0,
  };
}

function endOf(interpreter: Interpreter, hazard: Hazard, { consumers }: Route): Receivers['end'] {
  const { checker, project } = interpreter;
  const { declaration, composite } = project.program.getCompilerOptions();
  if (consumers.length === 0 && (declaration || composite))
    leave(
      'Nothing in this library subscribes to the stream, so its users may rely on the failure. Handle it by hand.',
    );
  const handling = consumers.find(
    ({ consumer, isFailing }) => isFailing && consumer.call && consumer.handling === 'handled',
  )?.consumer;
  if (!handling?.call) return 'unhandled';
  if (consumers.length > 1)
    leave(
      `The stream has several subscribers, and the one at ${mentionOf(handling.node)} has an error handler of its own. Emit the failure as a value, so that each can react to it.`,
    );
  const callback = errorCallbackIn(subscriptionAt(checker, handling.call)?.observer ?? []);
  if (!callback)
    leave(
      `The observer of ${mentionOf(handling.node)} is not written out there. Give it the failure inside the ${hazard.name} by hand.`,
    );
  const thrown = interpreter.thrownBy(callbacksIn(interpreter, callback)).find(({ by }) => by === 'project');
  if (thrown)
    leave(
      `The error callback can reach ${mentionOf(thrown.node)}, which would still end the stream. Report the error there without throwing, and run this again.`,
    );
  return callback;
}

export function findReceivers(interpreter: Interpreter, hazard: Hazard, route: Route): Receivers {
  const { checker } = interpreter;
  if (route.lostAt)
    leave(
      `It is not known what ${mentionOf(route.lostAt)} does with the failure. Handle it inside the ${hazard.name} by hand.`,
    );
  refuseWaiting(route);
  const chain = chainOf(checker, siteOf(hazard));
  const isElsewhere = ({ node }: { node: ts.Node }): boolean => !contains(chain, node);
  const steps = route.steps
    .filter(({ isFailing }) => isFailing)
    .sort((a, b) => Number(isElsewhere(a)) - Number(isElsewhere(b)) || a.node.end - b.node.end);
  const handlers = steps.flatMap((step) => asHandler(interpreter, hazard, step) ?? []);
  const passed = steps.filter(({ node }) => !handlers.some((handler) => handler.node === node));

  // A handler in the operator's own chain is on every path. One elsewhere is so only if the path never forks.
  const mayFork = route.consumers.length > 1 || passed.some((step) => isElsewhere(step) && step.model.merges);
  const isSureOfOrder =
    new Set(handlers.filter(isElsewhere).map(({ node }) => chainOf(checker, node))).size <= 1;
  const uncertain = handlers.find(
    (handler, index) =>
      !pipeAround(handler.node) ||
      (isElsewhere(handler) && (mayFork || !isSureOfOrder)) ||
      (!handler.mayFail && index < handlers.length - 1),
  );
  const isHandled = handlers.at(-1)?.mayFail === false;
  if (uncertain || (isHandled && route.consumers.some(({ isFailing }) => isFailing)))
    leave(
      `${mentionOf((uncertain ?? handlers[0]).node)} sees the failure only on some paths. Handle it inside the ${hazard.name} in a way that suits them all.`,
    );

  const end = isHandled ? undefined : endOf(interpreter, hazard, route);
  for (const callback of [...handlers.map(({ callback }) => callback), end])
    if (typeof callback === 'object') refuseDisturbing(interpreter, hazard, route, callback);
  return { handlers, passed, end };
}
