// The condition that every consumer is known. Where it holds, this says which code receives the failure, so that the fix
// can give it to the same code in the same order.
import ts from 'typescript';
import { modelAt, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { lastNameOf } from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { BY_HAND, leave } from '../fix';
import { observerOf } from '../flow/observers';
import type { Path } from '../flow/paths';
import { requireIndifferent, requireNoLateSubscriber, usesOfEnd } from './ends';
import type { PassedStep } from './ends';
import { asHandler } from './handlers';
import type { Handler } from './handlers';

export interface Receivers {
  /** In the order in which they see the failure. */
  readonly handlers: readonly Handler[];
  /** The other steps that the failure passes before it is handled. */
  readonly passed: readonly PassedStep[];
  /** Where the failure ends, if the handlers let it through: at an error callback, or unhandled. */
  readonly end: ts.Node | 'unhandled' | undefined;
  /** The code in front of the operator, and the code after it that runs for each value. */
  readonly sources: readonly ts.Node[];
  readonly onValue: readonly ts.Node[];
  /** The callbacks that run when the stream ends. The caller has to show that it does what they did. */
  readonly atEnd: readonly ts.Node[];
}

function requireKnown(project: Project, { consumer }: Path, all: readonly Path[]): void {
  const { kind, node } = consumer;
  if (kind === 'exported')
    leave(
      `Nothing in this library tells who subscribes to ${mentionOf(node)}, and its users may rely on the failure. ${BY_HAND}`,
    );
  // A framework can find a member or a function without naming it. A variable that nothing reads has no consumers,
  // and the member that holds an effect has just the one that is known.
  const isVariable =
    ts.isVariableDeclaration(node.parent) && project.checker.getTypeAtLocation(node).getProperty('pipe');
  const isEffect = all.some(
    (path) => path.consumer.kind === 'library' && path.consumer.node.parent === node.parent,
  );
  const token = kind === 'library' ? consumer.model.redirectedBy : undefined;
  const [unknown] = token ? project.usesOfName('mention', token) : [];
  if (unknown || kind === 'unknown' || (kind === 'unused' && !isVariable && !isEffect))
    leave(
      `The stream cannot be followed beyond ${mentionOf(unknown ?? node)}, so it is not known whether a subscriber handles the failure or waits for a value. ${BY_HAND}`,
    );
}

function receiversOn(project: Project, { steps, upstream, consumer }: Path): Receivers {
  const { checker } = project;
  const handlers: Handler[] = [];
  const passed: PassedStep[] = [];
  const onValue: ts.Node[] = [];
  const atEnd: ts.Node[] = [];
  const isFailing = (): boolean => handlers.every(({ mayFail }) => mayFail);
  const observe = (call: ts.CallExpression, args: readonly ts.Expression[]): ts.Node | undefined => {
    const observer =
      observerOf(checker, args) ??
      leave(
        `The observer of ${mentionOf(lastNameOf(call.expression) ?? call)} is not written out there. ${BY_HAND}`,
      );
    onValue.push(...observer.next);
    atEnd.push(...observer.atEnd);
    return observer.error;
  };

  // The failure unsubscribes from the source, and so runs a `finalize` in front of the operator too.
  const finalizers = upstream
    .filter(ts.isCallExpression)
    .filter((call) => modelAt(checker, call)?.callsAtEnd);
  const sources = upstream.filter((node) => !finalizers.some((one) => one === node));
  atEnd.push(...finalizers.flatMap((call) => [...call.arguments]));
  for (const step of steps) {
    const { node, model } = requireIndifferent(step);
    const isTap = model.feedsSubject === 'asObserver';
    const tapped = isTap ? observe(node, node.arguments) : undefined;
    if (model.callsAtEnd) atEnd.push(...node.arguments);
    else if (step.takes === 'upstream' && !isTap && !model.isMovable) onValue.push(node);
    if (!isFailing()) continue;
    if (tapped || model.isMovable) handlers.push(asHandler(project, node, model, tapped));
    else passed.push({ node, model });
  }
  const subscription = consumer.kind === 'subscription' ? subscriptionAt(checker, consumer.node) : undefined;
  const callback = subscription && observe(consumer.node as ts.CallExpression, subscription.observer);
  if (subscription) atEnd.push(...usesOfEnd(project, consumer.node));
  return {
    handlers,
    passed,
    sources,
    onValue,
    atEnd,
    end: isFailing() ? (callback ?? 'unhandled') : undefined,
  };
}

export function findReceivers(project: Project, paths: readonly Path[]): Receivers {
  const each = paths.map((path) => receiversOn(project, path));
  const consumers = paths.map(({ consumer }) => consumer);
  for (const path of paths) {
    requireKnown(project, path, paths);
    requireNoLateSubscriber(path, consumers);
  }
  const [first = { handlers: [], end: 'unhandled' as const }] = each;
  const differing = each
    .flatMap(({ handlers }) => [...handlers.entries()])
    .find(([index, { node }]) => each.some(({ handlers }) => handlers[index]?.node !== node));
  if (differing)
    leave(
      `${mentionOf(differing[1].node)} sees the failure only on some paths. Handle it inside the flattening operator in a way that suits them all.`,
    );
  const own = each.findIndex(({ end }) => typeof end === 'object');
  if (own >= 0 && each.some(({ end }) => end !== first.end))
    leave(
      `The stream has several subscribers, and the one at ${mentionOf(consumers[own].node)} has an error handler of its own. Emit the failure as a value, so that each can react to it.`,
    );
  return {
    handlers: first.handlers,
    end: first.end,
    passed: each.flatMap(({ passed }) => passed),
    sources: each.flatMap(({ sources }) => sources),
    onValue: each.flatMap(({ onValue }) => onValue),
    atEnd: each.flatMap(({ atEnd }) => atEnd),
  };
}
