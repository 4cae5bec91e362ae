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
import { enclosingFunction } from '../../../project/syntax';
import { causesOf } from '../flow/causes';
import type { Path } from '../flow/paths';
import { Reach } from '../flow/reach';
import { variableAt, variablesOf } from '../flow/state';
import { requireOnlyResets } from './ends';
import { requireNoLoop, requireUnheardActions } from './loops';
import { guardsOf, requireNoFeedback, requireNotRunningState, requirePlainHandlers } from './plainHandler';
import type { Stream } from './plainHandler';
import type { Receivers } from './receivers';
import { ownErrorHandlerOf } from './report';
import { flagOf, requireHarmlessReset, requireNoLaterReader } from './resets';
import { isRepeatable, requireNoTimer } from './timers';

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
  const stream: Stream = { operator, paths, sources, onValue };
  const callbacks = [
    ...handlers.flatMap(({ node, callback }) => callback ?? [...node.arguments]),
    ...(typeof end === 'object' ? [end] : []),
  ];
  requireOnlyResets(atEnd, resets);
  const { reach } = requirePlainHandlers(project, stream, callbacks);

  const hasFallback = handlers.some(({ mayEmit }) => mayEmit);
  requireNoLoop(project, stream, [operator, ...(hasFallback ? onValue : [])]);
  if (hasFallback && paths.some(({ consumer }) => consumer.kind === 'library' && consumer.model.dispatches))
    requireUnheardActions(project, callbacks);

  const { emitsOn, node: source } = hazard.longLivedSource ?? {};
  if (!isRepeatable(project, reach) || (end === 'unhandled' && ownErrorHandlerOf(project)))
    requireNoTimer(emitsOn === 'clock' ? source : causesOf(project, sources).timer);

  for (const reset of repeated) {
    requireNoFeedback(
      project,
      requireHarmlessReset(project, reset, [operator, ...onValue], callbacks),
      stream,
    );
    requireNotRunningState(project, stream, flagOf(reset));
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

  // The stuck flag may be all that keeps a timer from sending the request, and running its handler, again.
  if (isRepeatable(project, new Reach(project, handlers))) return;
  const tested = variablesOf(project, new Reach(project, guardsOf(project, chain)).names);
  if (tested.has(variableAt(project, flagOf(reset)))) requireNoTimer(causesOf(project, [], [chain]).timer);
}
