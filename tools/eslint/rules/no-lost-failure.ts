import ts from 'typescript';
import { operatorEffectOnFailure } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { wrapNode } from '../../edits/textEdit';
import { findAffectedThrow } from '../../edits/typedImports/moveSafety';
import { switchToTypedImport } from '../../edits/typedImports/switchToTypedImport';
import { frameworkCounterpartAt } from '../../edits/typedImports/typedCounterparts';
import { importMainNames } from '../../edits/typedImports/mainEntryFor';
import { isFlattening } from '../../models/model';
import {
  failureTypeAfter,
  failureTypeAt,
  failureTypeOf,
  failureTypeToString,
  hasKnownFailures,
} from '../../project/failureTypes';
import type { FailureType } from '../../project/failureTypes';
import {
  argumentParts,
  branchesOf,
  calleeOf,
  isAsync,
  isFunctionWithBody,
  receiverOf,
  returnedExpressions,
  shortLabel,
} from '../../project/syntax';
import { isObservableType } from '../../project/types';
import { unregisteredFindings } from '../../check/rules/no-lost-failure';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';
import type { RuleReport, Suggestion } from './rule';

type MessageId =
  | 'stock'
  | 'throwing'
  | 'operator'
  | 'failing'
  | 'source'
  | 'edge'
  | 'unregistered'
  | 'useTyped'
  | 'preserve';

interface Options {
  /** Whether to report only the interceptors, as `check` does. */
  interceptorsOnly: boolean;
}

/** An operator in a pipe whose input has a known failure type, and whose output does not. */
interface LostFailure {
  readonly step: ts.Expression;
  readonly failure: readonly ts.Type[];
}

function lostFailuresIn(file: AnalyzedFile, pipe: ts.CallExpression): LostFailure[] {
  const { checker } = file;
  const upstream = receiverOf(pipe, 'pipe');
  if (!upstream || !isObservableType(checker, file.typeOf(upstream))) return [];
  let before = failureTypeOf(checker, file.typeOf(upstream));
  return pipe.arguments.flatMap((step) => {
    const failure = before;
    before = failureTypeAfter(checker, step);
    return hasKnownFailures(failure) && before === 'unknown' ? [{ step, failure }] : [];
  });
}

/** The sources that a call is given, or that its callbacks return, each with its failure. */
function sourceArguments(
  file: AnalyzedFile,
  call: ts.CallExpression,
): { node: ts.Node; failure: FailureType }[] {
  const parts = call.arguments.flatMap(argumentParts);
  return parts
    .flatMap((part) =>
      isFunctionWithBody(part) && !isAsync(part) ? returnedExpressions(part) : branchesOf(part),
    )
    .flatMap((node) => {
      const failure = failureTypeAt(file.checker, node);
      return failure ? [{ node, failure }] : [];
    });
}

function suggestTypedImport(file: AnalyzedFile, node: ts.Node): Suggestion<MessageId> | undefined {
  const use = calleeOf(node);
  const edits = switchToTypedImport(file, use);
  return edits && { messageId: 'useTyped', data: { name: shortLabel(use) }, edits };
}

/** Reports a framework's name that has a typed counterpart in a framework entry. */
function frameworkEntryReport(
  file: AnalyzedFile,
  node: ts.Node,
  failure: string,
): RuleReport<MessageId> | undefined {
  const { use, name, module } = frameworkCounterpartAt(file, node) ?? {};
  return use && { node: use, messageId: 'edge', data: { name, module, failure } };
}

function suggestPreservingFailure(
  file: AnalyzedFile,
  step: ts.Expression,
): Suggestion<MessageId> | undefined {
  const call = file.asRxjsCall(step);
  // `preservingFailure` is not suggested for an operator with sources of its own, whose failures it would turn into
  // Defects.
  const hasOwnFailures =
    ts.isCallExpression(step) &&
    (sourceArguments(file, step).length > 0 || (call && isFlattening(call.model)));
  if (hasOwnFailures || ts.isSpreadElement(step)) return undefined;
  const { locals, edits } = importMainNames(file.source, 'preservingFailure');
  return { messageId: 'preserve', edits: [...edits, ...wrapNode(step, `${locals[0]}(`, ')')] };
}

/** Where a call of this package's loses the failure type because of a source that it is given, reports that source. */
function* reportLoss(
  file: AnalyzedFile,
  node: ts.Expression,
  lost: readonly ts.Type[],
): Iterable<RuleReport<MessageId>> {
  const call = file.asRxjsCall(node);
  if (call?.model.catchesThrows) return;
  const failure = failureTypeToString(file.checker, lost);
  const sources =
    call && call.entry !== 'plain'
      ? sourceArguments(file, call.node).filter((source) => source.failure === 'unknown')
      : [];
  for (const source of sources) {
    const isReportedItself = ts.isCallExpression(source.node) && lostFailuresIn(file, source.node).length > 0;
    if (isReportedItself) continue;
    yield (
      frameworkEntryReport(file, source.node, failure) ?? {
        node: source.node,
        messageId: 'source',
        data: { name: isFunctionWithBody(source.node) ? 'this function' : shortLabel(source.node), failure },
        suggestions: [suggestTypedImport(file, source.node)],
      }
    );
  }
  if (sources.length > 0) return;
  const data = { name: shortLabel(node), failure };
  const isForeignOperator =
    call?.entry !== 'main' && call?.entry !== 'typed' && !isObservableType(file.checker, file.typeOf(node));
  const effect = isForeignOperator ? operatorEffectOnFailure(file.interpreter, node) : 'passes';
  // The failure has been handled, so there is no type to lose.
  if (effect === 'handles' && !call) return;
  const typed = effect === 'passes' && !call && frameworkEntryReport(file, node, failure);
  if (typed) return yield typed;
  const marked = calleeOf(node);
  if (call?.hasTypedCounterpart && findAffectedThrow(file, call))
    return yield { node: marked, messageId: 'throwing', data };
  const isSafeToWrap = isForeignOperator && effect === 'passes';
  yield {
    node: marked,
    messageId: call?.hasTypedCounterpart ? 'stock' : effect === 'passes' ? 'operator' : 'failing',
    data,
    suggestions: [
      suggestTypedImport(file, node) ?? (isSafeToWrap ? suggestPreservingFailure(file, node) : undefined),
    ],
  };
}

function* lostTypeReports(file: AnalyzedFile): Iterable<RuleReport<MessageId>> {
  for (const call of file.index.calls)
    for (const { step, failure } of lostFailuresIn(file, call)) yield* reportLoss(file, step, failure);
  // These are the functions that combine sources, such as `merge`.
  for (const { node, model } of file.rxjsCalls) {
    if (model.kind !== 'source' || !model.merges || model.returnsAs || model.recovers) continue;
    if (failureTypeOf(file.checker, file.typeOf(node)) !== 'unknown') continue;
    const lost = sourceArguments(file, node).flatMap(({ failure }) =>
      hasKnownFailures(failure) ? failure : [],
    );
    if (lost.length > 0) yield* reportLoss(file, node, [...new Set(lost)]);
  }
}

export const noLostFailure = defineRule<MessageId, Options>({
  offers: 'suggestion',
  messages: {
    stock:
      "The stock {{name}} turns the failure {{failure}} into unknown. Import it from 'rxjs-combine/rxjs'.",
    operator:
      '{{name}} turns the failure {{failure}} into unknown. Wrap it in preservingFailure, or follow it with narrowFailure.',
    throwing:
      'The stock {{name}} turns the failure {{failure}} into unknown, and its callback throws. Return throwError(…) or use tryMap, and then take the typed operator.',
    failing:
      '{{name}} turns the failure {{failure}} into unknown, and has failures of its own. Give it a type with them, or follow it with narrowFailure.',
    source:
      'The failure of {{name}} is unknown, which swallows {{failure}}. Type it with narrowFailure, mapError or assertNoFailure.',
    edge: "The stock {{name}} turns the failure {{failure}} into unknown. Import it from '{{module}}'.",
    unregistered: '{{text}}',
    useTyped: "Take {{name}} from 'rxjs-combine/rxjs'.",
    preserve: 'Wrap it in preservingFailure.',
  },
  options: { interceptorsOnly: { type: 'boolean' } },
  likeCheck: { interceptorsOnly: true },
  *find(file, { interceptorsOnly }): Iterable<RuleReport<MessageId>> {
    if (!interceptorsOnly) yield* lostTypeReports(file);
    for (const finding of unregisteredFindings(file.interpreter))
      if (finding.place.file === file.source.fileName) yield reportFinding(file, finding, 'unregistered');
  },
});
