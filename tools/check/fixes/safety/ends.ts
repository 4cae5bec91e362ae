// The condition that nothing depends on the end of the stream, which no longer comes after the fix.
import ts from 'typescript';
import { isInTemplate, templateOf } from '../../../analysis';
import type { FlagWrite } from '../../../analysis';
import type { LibraryModel } from '../../../models/model';
import { REFRESHING_METHODS } from '../../../models/registry';
import type { Project } from '../../../project/project';
import { declarationAt } from '../../../project/symbols';
import {
  callWithCallee,
  enclosingFunction,
  holderNameOf,
  isCallOf,
  isFunctionWithBody,
  namingDeclaration,
  receiverOf,
  referenceOf,
  unwrapExpression,
  withWrappers,
} from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { BY_HAND, leave } from '../fix';
import type { Consumer, Path, Step } from '../flow/paths';

export interface PassedStep {
  readonly node: ts.CallExpression;
  readonly model: LibraryModel;
}

export function requireIndifferent({ node, model, takes }: Step): PassedStep {
  if (!model || !ts.isCallExpression(node))
    leave(`It is not known what ${mentionOf(node)} does with the failure. ${BY_HAND}`);
  const isHandler = model.isMovable || model.callsAtEnd;
  const isIndifferent = {
    // `share` can be told to do something about the end.
    upstream: isHandler || (model.ignoresEnd && !(model.keepsFailure && node.arguments.length > 0)),
    argument: model.ignoresEnd && model.emits !== 'until',
    inner: model.kind === 'source' ? model.ignoresEnd : model.ignoresInnerEnd && node.arguments.length === 1,
  }[takes];
  if (isIndifferent) return { node, model };
  if (model.emits)
    leave(
      `${mentionOf(node)} waits for a value of this stream, and might then wait for ever. Handle the failure inside with a fallback value.`,
    );
  return leave(
    model.recovers?.startsWith('retry')
      ? `${mentionOf(node)} would no longer see the failure. Move it inside the flattening operator by hand.`
      : `${mentionOf(node)} may depend on the end of this stream, which would no longer come. ${BY_HAND}`,
  );
}

/** After a failure, `shareReplay` starts its source again for the next subscriber. After the fix, that one would wait. */
export function requireNoLateSubscriber({ steps }: Path, consumers: readonly Consumer[]): void {
  const replay = steps.find(({ model }) => model?.replays)?.node;
  if (!replay) return;
  const owner = ts.findAncestor(replay, ts.isClassLike);
  const isLocal = consumers.length === 1 && consumers[0].node.getSourceFile() === replay.getSourceFile();
  if (!isLocal && !(owner && templateOf(owner)))
    leave(
      `${mentionOf(replay)} tries again for the next subscriber after a failure, and that subscriber might then wait for ever. Handle the failure inside with a fallback value.`,
    );
}

/** What is added to a subscription, or asks whether it is closed, depends on its end as a `finalize` does. */
export function usesOfEnd(project: Project, subscription: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  const { parent } = withWrappers(callWithCallee(subscription) ?? subscription);
  if (ts.isPropertyAccessExpression(parent)) {
    if (parent.name.text === 'closed') return [parent];
    return receiverOf(parent.parent, 'add') ? [...(parent.parent as ts.CallExpression).arguments] : [];
  }
  const returner =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(subscription) : undefined;
  const name = returner ? ts.getNameOfDeclaration(namingDeclaration(returner)) : holderNameOf(subscription);
  const holder = name && declarationAt(project.checker, name);
  if (!holder || seen.has(holder)) return [];
  seen.add(holder);
  return project
    .uses('mention', holder)
    .flatMap((use) => usesOfEnd(project, referenceOf(use), seen))
    .concat(isInTemplate(holder, '\\b') && !returner ? name : []);
}

/** Whether all that a callback does is to reset busy flags, which the fix repeats, and to refresh the view. */
function onlyResets(given: ts.Node, resets: readonly FlagWrite[]): boolean {
  const callback = unwrapExpression(given);
  if (!isFunctionWithBody(callback)) return false;
  const { body } = callback;
  return (ts.isBlock(body) ? [...body.statements] : [body]).every((statement) => {
    const code = unwrapExpression(ts.isExpressionStatement(statement) ? statement.expression : statement);
    return resets.some(({ write }) => write === code) || isCallOf(code, REFRESHING_METHODS);
  });
}

/** `atEnd` is the code that runs when the stream ends, and `resets` are those of its busy flags. */
export function requireOnlyResets(atEnd: readonly ts.Node[], resets: readonly FlagWrite[]): void {
  const other = atEnd.find((code) => !onlyResets(code, resets));
  if (other)
    leave(
      `The code at ${mentionOf(other.parent)} depends on the end of the stream, which would no longer come. Move what it does into the inner stream by hand.`,
    );
}
