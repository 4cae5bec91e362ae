// Decides whether a fix is safe. It is only if every condition has been shown to hold, and each has a file here:
//
// - Every consumer is known: receivers.ts.
// - Nothing depends on the end of the stream: ends.ts.
// - The handler is plain: plainHandler.ts. Nothing else asks for the next request either: loops.ts.
// - No timer repeats the handler: timers.ts.
// - The report stays as harmless as it was: report.ts.
// - The flag uncovers nothing broken: resets.ts.
//
// The last condition, that the whole project compiles, is in ../newErrors.ts. The facts come from ../flow.
import type ts from 'typescript';
import { siteOf } from '../../../analysis';
import type { FlagWrite, Hazard } from '../../../analysis';
import { chainOf, errorCallbackIn, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { enclosingFunction, namingDeclaration } from '../../../project/syntax';
import { causesOf } from '../flow/causes';
import type { Causes } from '../flow/causes';
import type { Path } from '../flow/paths';
import { Reach } from '../flow/reach';
import { variableAt } from '../flow/state';
import { requireOnlyResets } from './ends';
import { makersOfActions, requireNoDispatchLoop, requireNoLoop, requireNoReaction } from './loops';
import {
  requireNoFeedback,
  requireNotRunningState,
  requirePlainHandlers,
  requireSingleStart,
  subscriptionsOf,
} from './plainHandler';
import type { Stream } from './plainHandler';
import type { Receivers } from './receivers';
import { ownErrorHandlerOf } from './report';
import { flagOf, readsOfFlag, requireHarmlessReset, requireNoLaterReader } from './resets';
import { isRepeatable, mayReactToFallback, requireNoTimer } from './timers';

export type { PassedStep } from './ends';
export type { Handler } from './handlers';
export { findReceivers } from './receivers';
export type { Receivers } from './receivers';
export { reportFor } from './report';

/** `resets` are those of every busy flag that the stream has, and `repeated` those that the fix would write. */
export function requireSafeMove(
  project: Project,
  hazard: Hazard,
  paths: readonly Path[],
  { handlers, end, sources, onValue, atEnd }: Receivers,
  { resets, repeated }: Record<'resets' | 'repeated', readonly FlagWrite[]>,
): void {
  const operator = siteOf(hazard);
  const consumers = paths.flatMap(({ consumer }) => (consumer.kind === 'library' ? consumer : []));
  const triggers = [
    ...subscriptionsOf({ paths }),
    ...makersOfActions(project, sources),
    ...consumers.flatMap(({ node }) => project.uses('mention', namingDeclaration(node))),
  ];
  let causes: Causes | undefined;
  const stream: Stream = {
    operator,
    paths,
    sources,
    onValue,
    causes: () => (causes ??= causesOf(project, sources, triggers)),
  };
  const callbacks = [
    ...handlers.flatMap(({ node, callback }) => callback ?? [...node.arguments]),
    ...(typeof end === 'object' ? [end] : []),
  ];
  requireOnlyResets(atEnd, resets);
  const { reach } = requirePlainHandlers(project, stream, callbacks);

  requireSingleStart(project, stream);

  const hasFallback = handlers.some(({ mayEmit }) => mayEmit);
  const isDispatched = hasFallback && consumers.some(({ model }) => model.dispatches);
  requireNoLoop(project, stream, [operator, ...(hasFallback ? onValue : [])]);
  if (isDispatched) requireNoDispatchLoop(project, stream, callbacks);

  const { emitsOn, node: source } = hazard.longLivedSource ?? {};
  const isNoticed =
    isDispatched ||
    !isRepeatable(project, reach) ||
    (hasFallback && mayReactToFallback(project, new Reach(project, onValue))) ||
    (end === 'unhandled' && ownErrorHandlerOf(project));
  if (isNoticed) requireNoTimer(emitsOn === 'clock' ? source : stream.causes().timer);

  for (const reset of repeated) {
    requireNoFeedback(
      project,
      requireHarmlessReset(project, reset, [operator, ...onValue], callbacks),
      stream,
    );
    requireNotRunningState(project, stream, flagOf(reset));
    if (readsOfFlag(project, reset).length > 0) requireNoReaction(project, stream.causes(), flagOf(reset));
  }
}

/** The same for a fix that only resets a flag, and lets the failure go on. `step` is where the reset would go. */
export function requireSafeReset(
  project: Project,
  reset: FlagWrite,
  step: ts.Node,
  isAwaited: boolean,
): void {
  const chain = chainOf(project.checker, step);
  const callback = errorCallbackIn(subscriptionAt(project.checker, chain)?.observer ?? []);
  const handlers = callback ? [callback] : [];
  requireHarmlessReset(project, reset, [(isAwaited && enclosingFunction(step)) || chain], handlers);
  requireNoLaterReader(project, reset, chain);

  // The stuck flag may be all that keeps the request from being sent again.
  if (readsOfFlag(project, reset).length === 0) return;
  const causes = causesOf(project, [], [chain]);
  requireNoReaction(project, causes, flagOf(reset));
  if (
    causes.tested.has(variableAt(project, flagOf(reset))) &&
    !isRepeatable(project, new Reach(project, handlers))
  )
    requireNoTimer(causes.timer);
}
