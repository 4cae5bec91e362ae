// Follows a stream backward, to all that may make it emit: its sources, the code that writes to the subjects and signals
// among those, the streams and timers that run that code, and so on.
import ts from 'typescript';
import { modelAt, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { projectDeclarationOf, resolveSymbol } from '../../../project/symbols';
import { contains, functionOf, lastNameOf, receiverOf, referenceOf } from '../../../project/syntax';
import { codeBefore } from './paths';
import { Reach, sitesLeadingTo } from './reach';
import { accessAt } from './state';

/** The call that a function, a subject or an observer's member is given to. */
function callTaking(site: ts.Node): ts.CallExpression | undefined {
  const takesIt = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.arguments.some((argument) => contains(argument, site));
  const call = ts.findAncestor(site.parent, (node) => (ts.isFunctionLike(node) ? 'quit' : takesIt(node)));
  return call as ts.CallExpression | undefined;
}

/** Whether a call is a `setInterval`, or a `setTimeout` with which a function schedules itself. */
function isRepeating({ checker }: Project, call: ts.CallExpression, sites: readonly ts.Node[]): boolean {
  const name = lastNameOf(call.expression)?.text;
  const isOfOwnFunction = (site: ts.Node): boolean =>
    ts.isMemberName(site) &&
    contains(call, site) &&
    contains(functionOf(projectDeclarationOf(resolveSymbol(checker, site))) ?? site, call);
  return name === 'setInterval' || (name === 'setTimeout' && sites.some(isOfOwnFunction));
}

function isClock(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const { emitsOn, longLived, recovers } = modelAt(checker, call) ?? {};
  const hasPeriod = longLived === true || call.arguments.length > Number(longLived);
  return (emitsOn === 'clock' && hasPeriod) || !!recovers?.startsWith('repeat');
}

export interface Causes {
  readonly names: readonly ts.MemberName[];
  /** One of the causes that comes again and again by itself. */
  readonly timer: ts.Node | undefined;
}

/** What may make `sources` emit, or run one of `triggers`. */
export function causesOf(
  project: Project,
  sources: readonly ts.Node[],
  triggers: readonly ts.Node[] = [],
): Causes {
  const { checker } = project;
  const reach = new Reach(project, sources);
  const timers: ts.Node[] = [];
  const addTrigger = (trigger: ts.Node): void => {
    const sites = sitesLeadingTo(project, trigger);
    for (const call of sites.flatMap((site) => callTaking(site) ?? [])) {
      const subscribed = subscriptionAt(checker, call)?.stream;
      reach.add(subscribed ? [subscribed] : codeBefore(call));
      if (isRepeating(project, call, sites)) timers.push(call);
    }
  };
  triggers.forEach(addTrigger);

  const seen = new Set<ts.Node>();
  // The map grows while it is read, as the streams that feed its subjects are added.
  for (const node of reach.nodes.keys()) {
    if (ts.isCallExpression(node) && isClock(checker, node)) timers.push(node);
    const holder = ts.isMemberName(node) && projectDeclarationOf(resolveSymbol(checker, node));
    if (!holder || seen.has(holder) || accessAt(node) !== 'read') continue;
    seen.add(holder);
    if (!['next', 'update'].some((method) => checker.getTypeAtLocation(node).getProperty(method))) continue;
    for (const mention of project.uses('mention', holder))
      if (accessAt(mention) !== 'read' || receiverOf(referenceOf(mention).parent, 'subscribe'))
        addTrigger(mention);
  }
  return { names: reach.names, timer: timers[0] };
}
