// The checks of `no-misused-source` that are about a pipe with operators of both entries.
import ts from 'typescript';
import { streamAt } from '../../../analysis';
import type { AnalyzedFile, RxjsCall } from '../../../analysis';
import { receiverOf, shortLabel, unwrapExpression } from '../../../project/syntax';
import type { RuleReport } from '../rule';

type MixedOperatorReport = RuleReport<'demand' | 'namesake'>;

function limitsDemand(file: AnalyzedFile, call: RxjsCall | undefined): boolean {
  if (!call?.model.appliesBackpressure) return false;
  const options = call.node.arguments[1];
  return !!call.model.consumes || (!!options && !!file.typeOf(options).getProperty('maxPublishers'));
}

function lostDemandReports(
  file: AnalyzedFile,
  pipe: ts.CallExpression,
  upstream: ts.Node,
  steps: readonly (RxjsCall | undefined)[],
): MixedOperatorReport[] {
  const firstPlainIndex = steps.findIndex((step) => step && step.entry !== 'main');
  const later = [...steps.slice(firstPlainIndex), file.asRxjsCall(pipe.parent)];
  if (
    firstPlainIndex < 0 ||
    !later.some((call) => limitsDemand(file, call)) ||
    !streamAt(file.interpreter, upstream).isPulled
  )
    return [];
  const { expression } = (steps[firstPlainIndex] as RxjsCall).node;
  return [{ node: expression, messageId: 'demand', data: { name: shortLabel(expression) } }];
}

function sameNameReports(steps: readonly RxjsCall[]): MixedOperatorReport[] {
  const ours = steps.filter(({ entry }) => entry === 'main');
  if (2 * ours.length > steps.length) return [];
  // If the call has options that RxJS's operator does not accept, the choice of operator was deliberate.
  return ours
    .filter(
      ({ model, node }) =>
        model.differenceFromRxjs &&
        !node.arguments.some((expression) => ts.isObjectLiteralExpression(unwrapExpression(expression))),
    )
    .map(({ name, model, node }) => ({
      node: node.expression,
      messageId: 'namesake',
      data: { name, difference: model.differenceFromRxjs },
    }));
}

export function mixedOperatorReports(file: AnalyzedFile, pipe: ts.CallExpression): MixedOperatorReport[] {
  const upstream = receiverOf(pipe, 'pipe');
  if (!upstream) return [];
  const steps = pipe.arguments.map((step) => file.asRxjsCall(step));
  return [
    ...lostDemandReports(file, pipe, upstream, steps),
    ...sameNameReports(steps.filter((step) => step !== undefined)),
  ];
}
