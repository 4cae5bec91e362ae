// A stream that asks for its own next request was stopped by its failure. After a fix, it would go on asking.
import type ts from 'typescript';
import { ACTION_FILTER } from '../../../models/libraries/ngrx';
import type { Project } from '../../../project/project';
import { callWithCallee, hasDescendant, lastNameOf, referenceOf, stringOf } from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { causesOf } from '../flow/causes';
import { Reach } from '../flow/reach';
import { readsAmong, variableAt, variablesOf, writesAmong } from '../flow/state';
import { hasListeners } from './effects';
import { subscriptionsOf } from './plainHandler';
import type { Stream } from './plainHandler';

function refuseLoop(node: ts.Node): never {
  return leave(
    `A failure may lead to ${mentionOf(node)}, which may cause the next request, and so a loop. Handle the failure by hand, with a limit.`,
  );
}

/** `code` is what may run for a failing request besides the handlers: the inner stream, and all that gets a fallback. */
export function requireNoLoop(project: Project, stream: Stream, code: readonly ts.Node[]): void {
  const reach = new Reach(project, code);
  const sends = writesAmong(reach.names).filter((name) => hasListeners(project.checker, name));
  const causes =
    sends.length > 0 ? readsAmong(causesOf(project, stream.sources, subscriptionsOf(stream)).names) : [];
  const sources = variablesOf(project, causes);
  const cause =
    sends.find((name) => sources.has(variableAt(project, name))) ??
    subscriptionsOf(stream).find((call) => reach.nodes.has(call));
  if (cause) refuseLoop(cause);
}

/** What an effect emits is dispatched, so a fallback must be an action that no effect listens for. */
export function requireUnheardActions(project: Project, handlers: readonly ts.Node[]): void {
  const wordOf = (node: ts.Node): string | undefined => stringOf(node) ?? lastNameOf(node)?.text;
  const names = new Reach(project, handlers).names.map(({ text }) => text);
  const isEmitted = (word: string | undefined): boolean =>
    !word ||
    names.includes(word) ||
    handlers.some((handler) => hasDescendant(handler, (node) => stringOf(node) === word));
  const listener = project
    .usesOfName('call', ACTION_FILTER)
    .flatMap((name) => callWithCallee(referenceOf(name)) ?? [])
    .find((call) => call.arguments.map(wordOf).some(isEmitted));
  if (listener) refuseLoop(listener);
}
