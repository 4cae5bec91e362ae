// The checks of `no-misused-source` that are about a pipe with operators of both entries.
import type ts from 'typescript';
import { streamAt } from '../../../analysis';
import type { AnalyzedFile, RxjsCall } from '../../../analysis';
import { mainEntryFor } from '../../../edits/typedImports/mainEntryFor';
import { findModel } from '../../../models/registry';
import { MAIN_ENTRY } from '../../../models/typedEntries';
import { failureTypeOf } from '../../../project/failureTypes';
import { receiverOf, shortLabel } from '../../../project/syntax';
import {
  isAnyOrUnknown,
  isObservableType,
  isPrimitiveType,
  returnTypeOf,
  unionMembers,
} from '../../../project/types';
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

/** Whether a step is the main entry's. The names that `rxjs-combine/rxjs` also has do not count if they come from there. */
function isCombineStyle(file: AnalyzedFile, { entry, name }: RxjsCall): boolean {
  return entry === 'main' && mainEntryFor(file.source, name) === MAIN_ENTRY;
}

/** Whether a pipe reads as RxJS: half of its steps are RxJS's, or its source is and all its steps have RxJS's names. */
function readsAsRxjs(file: AnalyzedFile, source: ts.Node | undefined, steps: readonly RxjsCall[]): boolean {
  const ours = steps.filter((step) => isCombineStyle(file, step));
  if (2 * ours.length <= steps.length) return true;
  const type = source && file.typeOf(source);
  const isPlain =
    !!type &&
    isObservableType(file.checker, type) &&
    unionMembers(type).every((member) => !member.getProperty('~publisher')) &&
    failureTypeOf(file.checker, type) === 'unknown';
  return isPlain && ours.every(({ name }) => findModel('rxjs', name));
}

function sameNameReports(
  file: AnalyzedFile,
  source: ts.Node | undefined,
  steps: readonly RxjsCall[],
): MixedOperatorReport[] {
  const ours = steps.filter(({ model }) => model.differenceFromRxjs);
  if (ours.length === 0 || !readsAsRxjs(file, source, steps)) return [];
  // An object is an argument that RxJS's operator does not accept or treats alike, such as options or a subject.
  const isObject = (node: ts.Node): boolean => {
    const type = file.typeOf(node);
    return !isPrimitiveType(type) && !isAnyOrUnknown(type) && !returnTypeOf(type.getNonNullableType());
  };
  return ours
    .filter(({ node }) => !node.arguments.some(isObject))
    .filter(({ model, node }) => !model.differsOnlyWithCallback || node.arguments.length > 0)
    .map(({ name, model, node }) => ({
      node: node.expression,
      messageId: 'namesake',
      data: { name, difference: model.differenceFromRxjs },
    }));
}

export function mixedOperatorReports(file: AnalyzedFile, pipe: ts.CallExpression): MixedOperatorReport[] {
  const upstream = receiverOf(pipe, 'pipe');
  if (!upstream && file.asRxjsCall(pipe)?.name !== 'pipe') return [];
  const steps = pipe.arguments.map((step) => file.asRxjsCall(step));
  return [
    ...(upstream ? lostDemandReports(file, pipe, upstream, steps) : []),
    ...sameNameReports(
      file,
      upstream,
      steps.filter((step) => step !== undefined),
    ),
  ];
}
