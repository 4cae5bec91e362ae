// The condition that the handler is plain. An error handler was written for a stream that had died, and some things that
// it may do are harmful to one that goes on.
import ts from 'typescript';
import { declaringPackage } from '../../../project/librarySymbols';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { resolveSymbol } from '../../../project/symbols';
import { enclosingFunction, hasDescendant } from '../../../project/syntax';
import { isObservableType } from '../../../project/types';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { causesOf } from '../flow/causes';
import type { Path } from '../flow/paths';
import { Reach, sitesLeadingTo } from '../flow/reach';
import { conditionsIn, isConstant, readsAmong, variableAt, variablesOf, writesAmong } from '../flow/state';
import type { Variable } from '../flow/state';
import { plainEffectsOf } from './effects';
import type { Effects } from './effects';

/** A flattening operator, with what comes after it. */
export interface Stream {
  readonly operator: ts.Node;
  readonly paths: readonly Path[];
  /** The code that makes the values which the operator gets. */
  readonly sources: readonly ts.Node[];
  /** The code after the operator that runs for each value. */
  readonly onValue: readonly ts.Node[];
}

/** The conditions that are tested on the way to a node, in the function around it and in that function's callers. */
export function guardsOf(project: Project, node: ts.Node): ts.Node[] {
  return sitesLeadingTo(project, node).flatMap((site) =>
    conditionsIn(enclosingFunction(site)?.body ?? site.getSourceFile(), false).filter(
      ({ end }) => end <= site.pos,
    ),
  );
}

export const subscriptionsOf = ({ paths }: Stream): ts.Node[] =>
  paths.flatMap(({ consumer }) => (consumer.kind === 'subscription' ? consumer.node : []));

/**
 * The variables that say whether the stream has been started: those that are tested before it is, and those that the
 * starting function assigns and no value does, such as `polling` or the subscription itself.
 */
function startingState(project: Project, stream: Stream): Set<Variable> {
  const { operator, sources, onValue } = stream;
  const guards = new Reach(
    project,
    subscriptionsOf(stream).flatMap((call) => guardsOf(project, call)),
  );
  const assigned: ts.MemberName[] = [];
  for (const body of subscriptionsOf(stream).map(
    (call) => enclosingFunction(call)?.body ?? call.getSourceFile(),
  ))
    hasDescendant(body, (node) => ts.isMemberName(node) && !assigned.push(node), ts.isFunctionLike);
  const forEachValue = variablesOf(
    project,
    writesAmong(new Reach(project, [...sources, operator, ...onValue]).names),
  );
  const once = [...variablesOf(project, writesAmong(assigned))].filter((one) => !forEachValue.has(one));
  return new Set([...variablesOf(project, readsAmong(guards.names)), ...once]);
}

/** Gives up on the fix if code sends to the stream, or starts or stops it. */
export function requireNoFeedback(
  project: Project,
  { reach, sends, navigations, refuse }: Effects,
  stream: Stream,
): void {
  const steps = new Set(stream.paths.flatMap((path) => path.steps.map(({ node }) => node)));
  for (const [call, paths] of sends)
    for (const path of paths) {
      const isOurs = path.steps.some(({ node }) => node === stream.operator || steps.has(node));
      if (isOurs && path.steps.some(({ takes, model }) => takes === 'argument' && model?.emits === 'until'))
        refuse(call, 'would still end the stream');
      if (path.steps.some(({ node }) => node === stream.operator))
        refuse(call, 'would send to this stream, and so might loop');
    }
  const start = [...subscriptionsOf(stream), stream.operator].find((node) => reach.nodes.has(node));
  if (start) refuse(start, 'would start this stream a second time');

  const packageAt = (name: ts.Node | undefined): string | undefined =>
    name && resolveSymbol(project.checker, name)?.declarations?.map(declaringPackage)[0]?.[0];
  for (const call of navigations) {
    const isOfRouter = (name: ts.Node): boolean =>
      isObservableType(project.checker, project.checker.getTypeAtLocation(name)) &&
      packageAt(name) === packageAt(call.expression);
    if (causesOf(project, stream.sources, subscriptionsOf(stream)).names.some(isOfRouter))
      refuse(call, 'may send to this stream or start it again, and so might loop');
  }
}

/** Requires the handlers to be plain, and returns what they do. */
export function requirePlainHandlers(
  project: Project,
  stream: Stream,
  callbacks: readonly ts.Node[],
): Effects {
  const varying = callbacks.find((callback) => !isConstant(project, callback));
  if (varying)
    leave(
      `${mentionOf(varying)} is computed or can change, and the fix would evaluate it for every request. Put it in a constant, and run this again.`,
    );
  const effects = plainEffectsOf(project, callbacks, 'The error handler');
  requireNoFeedback(project, effects, stream);
  const writes = writesAmong(effects.reach.names);
  if (writes.length === 0) return effects;

  // Whatever the stream reads before its request may decide whether one is sent. After that, only conditions do.
  const { sources, operator, onValue, paths } = stream;
  const gates = paths.flatMap(({ steps }) =>
    steps.filter(({ model }) => model?.values === 'same' && !model.handler && !model.callsAtEnd),
  );
  const conditions = [operator, ...onValue].flatMap((code) => conditionsIn(code, true));
  const deciding = new Reach(project, [...sources, ...gates.map(({ node }) => node), ...conditions]);
  const variables = new Set([
    ...variablesOf(project, readsAmong(deciding.names)),
    ...startingState(project, stream),
  ]);
  const inTemplates = paths.flatMap(({ consumer }) =>
    consumer.kind === 'template' ? consumer.read.conditions.flatMap(({ names }) => names) : [],
  );
  const write = writes.find(
    (name) => variables.has(variableAt(project, name)) || inTemplates.includes(name.text),
  );
  if (write)
    leave(
      `The error handler writes ${mentionOf(write)}, which may decide whether the stream runs. Decide by hand what should follow a failure.`,
    );
  return effects;
}

/** A flag that a fix resets is written like a handler's variables. But it may well hold back the next request. */
export function requireNotRunningState(project: Project, stream: Stream, flag: ts.MemberName): void {
  const steps = [...stream.sources, ...stream.onValue];
  const stops = steps.filter((node) => modelAt(project.checker, node)?.emits === 'until');
  const state = [...startingState(project, stream), ...variablesOf(project, new Reach(project, stops).names)];
  if (state.includes(variableAt(project, flag)))
    leave(
      `${mentionOf(flag)} may say whether the stream runs, and not whether a request is under way. Decide by hand what it should be after a failure.`,
    );
}
