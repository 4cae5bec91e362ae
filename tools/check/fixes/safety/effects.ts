// Follows code to its end, through the subjects that it sends to as well, and gives up on the fix at the first thing in it
// that is not plain. What is left is code that assigns variables, and calls libraries that have no streams.
import ts from 'typescript';
import { leavesPage } from '../../../analysis';
import { ANGULAR_SIGNALS } from '../../../models/libraries/angular';
import { EMITTING_METHODS, findMethodModel, REFRESHING_METHODS } from '../../../models/registry';
import { modelAt, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { declarationAt, resolveSymbol } from '../../../project/symbols';
import {
  callWithCallee,
  enclosingCatch,
  holderNameOf,
  isCallOf,
  lastNameOf,
  referenceOf,
  withWrappers,
} from '../../../project/syntax';
import { isObservableType, propertyType } from '../../../project/types';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { watcherAround } from '../flow/causes';
import { observerOf } from '../flow/observers';
import { pathsFromHolder } from '../flow/paths';
import type { Path } from '../flow/paths';
import { isExternal, isFunction, Reach, sitesLeadingTo, valuesOf } from '../flow/reach';
import { accessAt } from '../flow/state';

export interface Effects {
  readonly reach: Reach;
  /** Each call that sends to a subject, with the paths on which its value travels. */
  readonly sends: ReadonlyMap<ts.Node, readonly Path[]>;
  /** The calls that show another page. They make the router's streams emit. */
  readonly navigations: readonly ts.CallExpression[];
  /** Gives up on the fix because of a node that was reached. `effect` completes "The code calls this, which". */
  refuse(node: ts.Node, effect: string): never;
}

/** An object with one of these members has listeners, which a call of any of its methods may run. */
const LISTENING_MEMBERS = [
  'subscribe',
  'unsubscribe',
  'complete',
  'addEventListener',
  'on',
  'abort',
  'reject',
];

const isSignal = (type: ts.Type): boolean =>
  type.getProperties().some(({ name }) => ANGULAR_SIGNALS.brand.test(name));

export function hasListeners(checker: ts.TypeChecker, node: ts.Node): boolean {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  return (
    LISTENING_MEMBERS.some((name) => type.getProperty(name)) ||
    type
      .getProperties()
      .map(checker.getTypeOfSymbol)
      .some((member) => isObservableType(checker, member) || isSignal(member))
  );
}

/** Whether a call is made for its result, as that of `translate.instant` is, and not for its effect. */
function isQuery(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const { parent } = withWrappers(call);
  const isUsed =
    ts.isCallOrNewExpression(parent) || ts.isPropertyAccessExpression(parent) || !!holderNameOf(call);
  const isTested = [ts.isTemplateSpan, ts.isIfStatement, ts.isPrefixUnaryExpression].some((test) =>
    test(parent),
  );
  if (isCallOf(call, EMITTING_METHODS)) return false;
  const type = checker.getTypeAtLocation(call);
  const hasResult =
    !(type.flags & ts.TypeFlags.VoidLike) && !type.getProperty('then') && !isFunction(checker, call);
  return hasResult && (isUsed || isTested || ts.isBinaryExpression(parent) || ts.isReturnStatement(parent));
}

/** Whether anything but a template reacts to a signal, as an `effect` or `toObservable` does. */
function isWatched(project: Project, signal: ts.Declaration, seen: readonly ts.Node[] = []): boolean {
  const { checker } = project;
  return project.uses('mention', signal).some((name) => {
    if (name.parent === signal || accessAt(name) !== 'read' || ts.isImportSpecifier(name.parent))
      return false;
    const reference = referenceOf(name);
    const watchers = sitesLeadingTo(project, name).flatMap((site) => watcherAround(site) ?? []);
    // `computed` and `asReadonly` only make another signal, which may be watched in its turn.
    const copies = ts.isPropertyAccessExpression(reference.parent) ? [reference.parent.parent] : [];
    if (copies.length === 0 && !callWithCallee(reference)) return true;
    return [...copies, ...watchers].some((call) => {
      const holder = declarationAt(checker, holderNameOf(call) ?? call);
      if (!holder || !(copies.includes(call) || modelAt(checker, call)?.signal)) return true;
      return !seen.includes(holder) && isWatched(project, holder, [...seen, holder]);
    });
  });
}

/** `subject` says in a reason whose code this is, such as "The error handler". */
export function plainEffectsOf(project: Project, roots: readonly ts.Node[], subject: string): Effects {
  const { checker } = project;
  const reach = new Reach(project, roots);
  const sends = new Map<ts.Node, readonly Path[]>();
  const navigations: ts.CallExpression[] = [];
  const refuse = (node: ts.Node, effect: string): never => {
    const start = reach.nodes.get(node) ?? node;
    const through = start === node ? '' : `${mentionOf(referenceOf(start))}, and through that `;
    const verb = ts.isThrowStatement(node) ? 'can reach' : 'calls';
    return leave(
      `${subject} ${verb} ${through}${mentionOf(referenceOf(node))}, which ${effect}. Decide by hand what should follow a failure.`,
    );
  };

  const followSend = (call: ts.Node, holder: ts.Declaration): void => {
    const paths = pathsFromHolder(project, holder);
    sends.set(call, paths);
    for (const { steps, consumer } of paths) {
      const observer = subscriptionAt(checker, consumer.node)?.observer ?? [];
      if (!['subscription', 'template', 'unused'].includes(consumer.kind) || !observerOf(checker, observer))
        refuse(call, `sends to a stream that cannot be followed beyond ${mentionOf(consumer.node)}`);
      const operators = steps.filter(({ takes }) => takes === 'upstream').map(({ node }) => node);
      reach.add([...operators, ...observer], reach.nodes.get(call));
    }
  };

  /** `name` is a function of a library, which is called or handed on. */
  const followLibrary = (name: ts.MemberName): void => {
    const callee = referenceOf(name);
    const call = callWithCallee(callee);
    const node = call ?? name;
    const model = modelAt(checker, callee);
    if ((model?.throws && !enclosingCatch(name)) || (model?.returnsAs === 'promise' && model.rarelyFails))
      refuse(node, 'would still end the stream');
    if (name.text === 'unsubscribe') refuse(node, 'would still end the stream, if it is this one');

    const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
    const isNamespace = owner && resolveSymbol(checker, owner)?.declarations?.some(ts.isSourceFile);
    const receiver = isNamespace ? undefined : owner;
    const holder = receiver && declarationAt(checker, lastNameOf(receiver) ?? receiver);
    const values = holder ? valuesOf(project, holder) : [];
    const has = (member: string): boolean =>
      !!receiver && !!propertyType(checker, checker.getTypeAtLocation(receiver).getNonNullableType(), member);
    const isOwnSubject = has('asObservable') && values.length > 0 && values.every(ts.isNewExpression);
    // Such a function only builds a stream or runs a callback, which is followed anyway.
    const { kind, callbacks, returnsResultOf, consumes, feedsSubject } =
      model ?? findMethodModel(name.text) ?? {};
    const isFeeding =
      (feedsSubject || consumes === 'receiver') && !observerOf(checker, call?.arguments ?? []);
    const isInert = (kind && !receiver) || kind === 'method' || callbacks || returnsResultOf !== undefined;

    if (isFeeding) refuse(node, 'may send to a stream, and so might loop');
    else if (holder && isOwnSubject && name.text === 'next') followSend(node, holder);
    else if (call && leavesPage(checker, call)) navigations.push(call);
    else if (receiver && isFunction(checker, receiver) && has(ANGULAR_SIGNALS.setMethod)) {
      if (!holder || isWatched(project, holder)) refuse(node, 'may make other code run');
    } else if (!isInert && !REFRESHING_METHODS.includes(name.text) && !(call && isQuery(checker, call))) {
      const touched = [...(receiver ? [receiver] : []), ...(call?.arguments.filter(lastNameOf) ?? [])];
      if (touched.some((one) => hasListeners(checker, one)))
        refuse(node, 'may send to a stream or end one, and so might loop or lose values');
    }
  };

  // The map grows while it is read, as the subscribers of subjects are added.
  for (const node of reach.nodes.keys()) {
    if (ts.isThrowStatement(node) && !enclosingCatch(node)) refuse(node, 'would still end the stream');
    if (!ts.isMemberName(node) || !resolveSymbol(checker, node)?.declarations?.some(isExternal)) continue;
    if (isFunction(checker, node) || ts.isNewExpression(referenceOf(node).parent)) followLibrary(node);
  }
  if (reach.unknown.length > 0) refuse(reach.unknown[0], 'cannot be followed, and might do anything');
  return { reach, sends, navigations, refuse };
}
