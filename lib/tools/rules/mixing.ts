// The checks of `no-misused-source` that are about a pipe with operators of both entries.
import ts from 'typescript';
import type { File, KnownCall } from '../analysis/file';
import { streamAt } from '../analysis/probing';
import { bare, labelOf, receiverOf } from '../analysis/syntax';
import type { Finding } from './rule';

type Mixed = Finding<'demand' | 'namesake'>;

function isLimit(file: File, call: KnownCall | undefined): boolean {
  if (!call?.fact.limits) return false;
  const options = call.node.arguments[1];
  return !!call.fact.consumes || (!!options && !!file.typeOf(options).getProperty('maxPublishers'));
}

function lostDemand(
  file: File,
  pipe: ts.CallExpression,
  upstream: ts.Node,
  steps: readonly (KnownCall | undefined)[],
): Mixed[] {
  const breaker = steps.findIndex((step) => step && step.entry !== 'main');
  const later = [...steps.slice(breaker), file.knownCall(pipe.parent)];
  if (breaker < 0 || !later.some((call) => isLimit(file, call)) || !streamAt(file.tracer, upstream).isPulled)
    return [];
  const { expression } = (steps[breaker] as KnownCall).node;
  return [{ node: expression, messageId: 'demand', data: { name: labelOf(expression) } }];
}

function namesakes(steps: readonly KnownCall[]): Mixed[] {
  const ours = steps.filter(({ entry }) => entry === 'main');
  if (2 * ours.length > steps.length) return [];
  // Options that RxJS's does not take show that the choice was meant.
  return ours
    .filter(
      ({ fact, node }) =>
        fact.differs && !node.arguments.some((one) => ts.isObjectLiteralExpression(bare(one))),
    )
    .map(({ name, fact, node }) => ({
      node: node.expression,
      messageId: 'namesake',
      data: { name, difference: fact.differs },
    }));
}

export function mixedIn(file: File, pipe: ts.CallExpression): Mixed[] {
  const upstream = receiverOf(pipe, 'pipe');
  if (!upstream) return [];
  const steps = pipe.arguments.map((step) => file.knownCall(step));
  return [
    ...lostDemand(file, pipe, upstream, steps),
    ...namesakes(steps.filter((step) => step !== undefined)),
  ];
}
