// Follows a stream backward, to all that may make it emit: its sources, the code that writes to the subjects and signals
// among those, the streams and timers that run that code, and so on.
import ts from 'typescript';
import type { TemplateRead } from '../../../analysis';
import { ANGULAR_TEMPLATES } from '../../../models/angularTemplates';
import { ANGULAR_SIGNALS } from '../../../models/libraries/angular';
import { REPEATING_NAME } from '../../../models/libraries/platform';
import { modelAt, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { declarationAt } from '../../../project/symbols';
import {
  contains,
  decoratorsOf,
  enclosingFunction,
  functionOf,
  hasDescendant,
  isCallOf,
  lastNameOf,
  receiverOf,
  referenceOf,
} from '../../../project/syntax';
import { classOf, readsOfMember } from './holders';
import { codeBefore } from './paths';
import { Reach, sitesLeadingTo } from './reach';
import { accessAt, conditionsIn, readsAmong, variablesOf } from './state';
import type { Variable } from './state';

/** The call that a function, a subject or an observer's member is given to. */
function callTaking(site: ts.Node): ts.CallExpression | undefined {
  const takesIt = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.arguments.some((argument) => contains(argument, site));
  const call = ts.findAncestor(site.parent, (node) => (ts.isFunctionLike(node) ? 'quit' : takesIt(node)));
  return call as ts.CallExpression | undefined;
}

/** Whether a site runs again and again: by `setInterval` or its like, in a loop that waits, or by scheduling itself. */
function isRepeated({ checker }: Project, site: ts.Node): boolean {
  const owner = enclosingFunction(site);
  const calls = [callTaking(site), ...(owner ? decoratorsOf(owner) : [])];
  const names = calls.map(
    (call) => (call && ts.isCallExpression(call) && lastNameOf(call.expression)?.text) || '',
  );
  const loop = ts.findAncestor(site, (node) =>
    node === owner ? 'quit' : ts.isIterationStatement(node, false),
  );
  const timeout = ts.findAncestor(site, (node) => isCallOf(node, ['setTimeout']));
  const meant = timeout && functionOf(declarationAt(checker, site));
  return (
    names.some((name) => REPEATING_NAME.test(name)) ||
    (!!loop && hasDescendant(loop, ts.isAwaitExpression)) ||
    (!!meant && contains(meant, site))
  );
}

/** How the templates use the method or the getter around a site. */
export function templateUsesAround(project: Project, site: ts.Node): TemplateRead['use']['kind'][] {
  const member = ts.findAncestor(site, ts.isClassElement);
  const owner = member && functionOf(member) && classOf(member);
  const reads = owner && member.name ? readsOfMember(project, owner, member.name.getText()) : [];
  return reads.map(({ read }) => read.use.kind);
}

/** The call around a site that runs it again when a signal which it has read changes, as `effect` does. */
export function watcherAround(site: ts.Node): ts.Node | undefined {
  return ts.findAncestor(site, (node) => isCallOf(node, ANGULAR_SIGNALS.watchers));
}

/** Whether a site may run whenever some state has changed: in a watcher of signals, or while Angular checks a view. */
function isReaction(project: Project, site: ts.Node): boolean {
  return (
    !!watcherAround(site) ||
    ANGULAR_TEMPLATES.checkMethods.includes(
      ts.findAncestor(site, ts.isMethodDeclaration)?.name.getText() ?? '',
    ) ||
    templateUsesAround(project, site).some((use) => use !== 'event')
  );
}

function isClock(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const { emitsOn, longLived, recovers } = modelAt(checker, call) ?? {};
  const hasPeriod = longLived === true || call.arguments.length > Number(longLived);
  return (emitsOn === 'clock' && hasPeriod) || !!recovers?.startsWith('repeat');
}

export interface Causes {
  /** The names in the streams among the causes. */
  readonly names: readonly ts.MemberName[];
  /** The variables that are tested on the way from a cause. */
  readonly tested: ReadonlySet<Variable>;
  /** One of the causes that comes again and again by itself. */
  readonly timer: ts.Node | undefined;
  /** One that comes whenever some state has changed. */
  readonly reaction: ts.Node | undefined;
}

/** What may make `sources` emit, or run one of `triggers`. */
export function causesOf(
  project: Project,
  sources: readonly ts.Node[],
  triggers: readonly ts.Node[],
): Causes {
  const { checker } = project;
  const reach = new Reach(project, sources);
  const timers: ts.Node[] = [];
  const sites = new Set<ts.Node>();
  const addTrigger = (trigger: ts.Node): void => {
    for (const site of sitesLeadingTo(project, trigger)) {
      const call = callTaking(site);
      const subscribed = call && subscriptionAt(checker, call)?.stream;
      if (call) reach.add(subscribed ? [subscribed] : codeBefore(call));
      sites.add(site);
    }
  };
  triggers.forEach(addTrigger);

  const seen = new Set<ts.Node>();
  // The map grows while it is read, as the streams that feed its subjects are added.
  for (const node of reach.nodes.keys()) {
    if (ts.isCallExpression(node) && isClock(checker, node)) timers.push(node);
    const holder = ts.isMemberName(node) && declarationAt(checker, node);
    if (!holder || seen.has(holder) || accessAt(node) !== 'read') continue;
    seen.add(holder);
    if (!['next', 'update'].some((method) => checker.getTypeAtLocation(node).getProperty(method))) continue;
    for (const mention of project.uses('mention', holder))
      if (accessAt(mention) !== 'read' || receiverOf(referenceOf(mention).parent, 'subscribe'))
        addTrigger(mention);
  }
  const guards = [...sites].flatMap((site) =>
    conditionsIn(enclosingFunction(site)?.body ?? site.getSourceFile(), false).filter(
      ({ end }) => end <= site.pos,
    ),
  );
  return {
    names: reach.names,
    tested: variablesOf(project, readsAmong(new Reach(project, guards).names)),
    timer: timers[0] ?? [...sites].find((site) => isRepeated(project, site)),
    reaction: [...sites].find((site) => isReaction(project, site)),
  };
}
