// A stream that asks for its own next request was stopped by its failure. After a fix, it would go on asking.
import ts from 'typescript';
import { ACTION_FILTER, REDUCER_FILTER, STORE_CLASS } from '../../../models/libraries/ngrx';
import type { Project } from '../../../project/project';
import { declarationAt } from '../../../project/symbols';
import { contains, isCallOf, lastNameOf, referenceOf, stringOf } from '../../../project/syntax';
import { isOrExtends } from '../../../project/types';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import type { Causes } from '../flow/causes';
import { stringsNamed } from '../flow/holders';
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
  const sources = variablesOf(project, sends.length > 0 ? readsAmong(stream.causes().names) : []);
  const cause =
    sends.find((name) => sources.has(variableAt(project, name))) ??
    subscriptionsOf(stream).find((call) => reach.nodes.has(call));
  if (cause) refuseLoop(cause);
}

/** Code that runs whenever state has changed, and tests a flag, would send the request again once that is reset. */
export function requireNoReaction(project: Project, { reaction, tested }: Causes, flag: ts.MemberName): void {
  if (reaction && tested.has(variableAt(project, flag))) refuseLoop(reaction);
}

/** The places that make one of the actions for which an effect listens. */
export function makersOfActions(project: Project, sources: readonly ts.Node[]): ts.Node[] {
  const actions = sources
    .filter(ts.isCallExpression)
    .flatMap((call) => (isCallOf(call, [ACTION_FILTER]) ? [...call.arguments] : []));
  return actions
    .flatMap((action): readonly ts.Node[] => {
      const type = stringOf(action);
      const creator = declarationAt(project.checker, action);
      if (type) return stringsNamed(project, type);
      return creator
        ? project.uses('mention', creator)
        : project.usesOfName('mention', lastNameOf(action)?.text ?? '');
    })
    .filter((site) => !isCallOf(referenceOf(site).parent, [ACTION_FILTER, REDUCER_FILTER]));
}

/**
 * What an effect emits is dispatched, and so changes the store and runs other effects. A fallback is therefore safe only
 * if neither of those is among the causes of the effect, and if it is not itself one of the actions that run the effect.
 */
export function requireNoDispatchLoop(
  project: Project,
  { operator, sources, causes }: Stream,
  handlers: readonly ts.Node[],
): void {
  const isOwn = (node: ts.Node): boolean => sources.some((source) => contains(source, node));
  const isFeedback = (name: ts.MemberName): boolean =>
    isOrExtends(project.checker.getTypeAtLocation(name), STORE_CLASS) ||
    (name.text === ACTION_FILTER && !isOwn(name));
  const reached = [...handlers, ...new Reach(project, handlers).functions];
  const cause =
    causes().reaction ??
    causes().names.find(isFeedback) ??
    makersOfActions(project, sources).find((site) => reached.some((code) => contains(code, site)));
  if (cause || !sources.some((node) => isCallOf(node, [ACTION_FILTER]))) refuseLoop(cause ?? operator);
}
