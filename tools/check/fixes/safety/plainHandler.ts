// The condition that the handler is plain. An error handler was written for a stream that had died, and some things that
// it may do are harmful to one that goes on.
import ts from 'typescript';
import { declaringPackage } from '../../../project/librarySymbols';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { resolveSymbol } from '../../../project/symbols';
import { enclosingFunction, hasDescendant, lastNameOf, nodesIn, receiverOf } from '../../../project/syntax';
import { isObservableType } from '../../../project/types';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { causesOf, templateUsesAround } from '../flow/causes';
import type { Causes } from '../flow/causes';
import type { Path } from '../flow/paths';
import { Reach, sitesLeadingTo } from '../flow/reach';
import { conditionsIn, isConstant, readsAmong, variableAt, variablesOf, writesAmong } from '../flow/state';
import type { Variable } from '../flow/state';
import { hasListeners, plainEffectsOf } from './effects';
import type { Effects } from './effects';

/** A flattening operator, with what comes after it. */
export interface Stream {
  readonly operator: ts.Node;
  readonly paths: readonly Path[];
  /** The code that makes the values which the operator gets. */
  readonly sources: readonly ts.Node[];
  /** The code after the operator that runs for each value. */
  readonly onValue: readonly ts.Node[];
  /** What makes the source emit, or starts a subscription. Finding that is slow, and most fixes do not need it. */
  readonly causes: () => Causes;
}

export const subscriptionsOf = ({ paths }: Pick<Stream, 'paths'>): ts.Node[] =>
  paths.flatMap(({ consumer }) => (consumer.kind === 'subscription' ? consumer.node : []));

/**
 * The variables that say whether the stream has been started: those that are tested before it is, and those that the
 * starting function assigns and no value does, such as `polling` or the subscription itself.
 */
function startingState(project: Project, stream: Stream): Variable[] {
  const { operator, sources, onValue } = stream;
  const starters = subscriptionsOf(stream).map(
    (call) => enclosingFunction(call)?.body ?? call.getSourceFile(),
  );
  const named = starters.flatMap((body) => nodesIn(body, ts.isFunctionLike)).filter(ts.isMemberName);
  const forEachValue = variablesOf(
    project,
    writesAmong(new Reach(project, [...sources, operator, ...onValue]).names),
  );
  const once = [...variablesOf(project, writesAmong(named))].filter((one) => !forEachValue.has(one));
  return [...causesOf(project, [], subscriptionsOf(stream)).tested, ...once];
}

/** A button such as "Try again" replaced the subscription that had died. After the fix, it would add another. */
export function requireSingleStart(project: Project, stream: Stream): void {
  const unsubscribes = (node: ts.Node): boolean => !!receiverOf(node, 'unsubscribe');
  for (const call of subscriptionsOf(stream)) {
    const button = sitesLeadingTo(project, call).find((site) =>
      templateUsesAround(project, site).includes('event'),
    );
    if (button && !hasDescendant(enclosingFunction(call) ?? call, unsubscribes))
      leave(
        `An event in a template leads to ${mentionOf(button)}, which would start this stream a second time. Unsubscribe before you subscribe again, and run this again.`,
      );
  }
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
    if (stream.causes().names.some(isOfRouter))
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
  // An assignment such as `image.src = url` may make its object emit.
  const ownerOf = ({ parent }: ts.Node): ts.MemberName[] => {
    const owner = ts.isPropertyAccessExpression(parent) ? lastNameOf(parent.expression) : undefined;
    return owner && hasListeners(project.checker, owner) ? [owner] : [];
  };
  const writes = writesAmong(effects.reach.names).flatMap((name) => [name, ...ownerOf(name)]);

  if (writes.length === 0) return effects;

  // Whatever the stream reads up to its request may decide whether one is sent. After that, only conditions do.
  const { sources, operator, onValue, paths } = stream;
  const gates = paths.flatMap(({ steps }) =>
    steps.filter(({ model }) => model?.values === 'same' && !model.handler && !model.callsAtEnd),
  );
  const conditions = onValue.flatMap((code) => conditionsIn(code, true));
  const deciding = new Reach(project, [
    ...sources,
    operator,
    ...gates.map(({ node }) => node),
    ...conditions,
  ]);
  const variables = new Set([
    ...variablesOf(project, readsAmong(deciding.names)),
    ...startingState(project, stream),
    ...stream.causes().tested,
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
