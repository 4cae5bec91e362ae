// The condition that no timer repeats the handler. One that was written to run once must not run at every tick of an outage.
import type ts from 'typescript';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { definitionsOf, isFunction } from '../flow/reach';
import type { Reach } from '../flow/reach';
import { conditionsIn, readsAmong, variableAt, variablesOf, writesAmong } from '../flow/state';

/** Whether running a handler again changes nothing: it only assigns what it does not read, and makes a fallback. */
export function isRepeatable(project: Project, { names }: Reach): boolean {
  const { checker } = project;
  const written = variablesOf(project, writesAmong(names));
  const isForeign = (name: ts.MemberName): boolean =>
    isFunction(checker, name) &&
    !definitionsOf(project, name)?.length &&
    modelAt(checker, name)?.values !== 'arguments';
  return !names.some(isForeign) && !readsAmong(names).some((name) => written.has(variableAt(project, name)));
}

/** Whether the code that gets a fallback may tell it from a value, and then do something that does not bear repeating. */
export function mayReactToFallback(project: Project, reach: Reach): boolean {
  const isFilter = (call: ts.Node): boolean => {
    const model = modelAt(project.checker, call);
    return model?.eachValue === 'stateless' && model.values === 'same' && !model.feedsSubject;
  };
  const isChoosy =
    reach.calls.some(isFilter) || reach.functions.some((code) => conditionsIn(code, false).length > 0);
  return isChoosy && !isRepeatable(project, reach);
}

export function requireNoTimer(timer: ts.Node | undefined): void {
  if (timer)
    leave(
      `${mentionOf(timer)} would run the error handler at every tick for as long as the request fails, where it ran once. Handle the failure inside by hand, in a way that bears repeating.`,
    );
}
