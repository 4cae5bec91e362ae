// The condition that resetting a busy flag does no harm: no handler notices, it starts nothing, and it uncovers nothing
// that is broken.
import ts from 'typescript';
import { runsOnFailure, timingsOf } from '../../../analysis';
import type { FlagWrite } from '../../../analysis';
import { chainOf, isSubscribed } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { lastNameOf, referenceOf } from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { Reach } from '../flow/reach';
import { readsAmong, variableAt } from '../flow/state';
import { plainEffectsOf } from './effects';
import type { Effects } from './effects';
import { requireNothingUncovered } from './uncovered';

/** The name of the flag in a reset. */
export function flagOf({ write }: FlagWrite): ts.MemberName {
  const target = ts.isBinaryExpression(write)
    ? write.left
    : ((write as ts.CallExpression).expression as ts.PropertyAccessExpression).expression;
  return lastNameOf(target) as ts.MemberName;
}

/** Where the code reads a flag. Most flags are read only by a template. */
export function readsOfFlag(project: Project, reset: FlagWrite): ts.MemberName[] {
  const flag = variableAt(project, flagOf(reset));
  const mentions =
    typeof flag === 'string' ? project.usesOfName('mention', flag) : project.uses('mention', flag);
  return readsAmong(mentions).filter(({ parent }) => parent !== flag);
}

/**
 * Requires that a reset does nothing but hide a spinner, and returns what it does. `onSuccess` is the code that a failure
 * skips, and `handlers` are the callbacks that run in its place.
 */
export function requireHarmlessReset(
  project: Project,
  reset: FlagWrite,
  onSuccess: readonly ts.Node[],
  handlers: readonly ts.Node[],
): Effects {
  const name = flagOf(reset);
  const flag = variableAt(project, name);

  const reader = readsAmong(new Reach(project, handlers).names).find(
    (read) => variableAt(project, read) === flag,
  );
  if (reader) refuseReader(reader);

  const effects = plainEffectsOf(project, [reset.write], 'The reset of the flag');
  const { request } = effects.reach;
  if (request) effects.refuse(request, 'would send a request');
  for (const call of effects.navigations) effects.refuse(call, 'would show another page');

  requireNothingUncovered(project, name, onSuccess, handlers);
  return effects;
}

/** The reset would come before the handler, which must see the state that it saw before. */
function refuseReader(read: ts.Node): never {
  return leave(
    `A failure leads to code that reads ${mentionOf(read)}, and would then find it reset. Reset the flag after that code by hand.`,
  );
}

/** The failure of `chain` may go on to handlers in other functions. One in another subscription does not get it. */
export function requireNoLaterReader(project: Project, reset: FlagWrite, chain: ts.Node): void {
  const { checker } = project;
  const getsFailure = (use: FlagWrite): boolean => {
    const own = use.step ? chainOf(checker, use.step) : chain;
    return (
      runsOnFailure(use) && (own === chain || !isSubscribed(checker, chain) || !isSubscribed(checker, own))
    );
  };
  const reader = readsOfFlag(project, reset).find((read) =>
    timingsOf(project, referenceOf(read) as ts.Expression).some(getsFailure),
  );
  if (reader) refuseReader(reader);
}
