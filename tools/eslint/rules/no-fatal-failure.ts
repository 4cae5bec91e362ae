import type ts from 'typescript';
import { filesToTraceFor, interpreterFor } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { cached } from '../../project/collections';
import { modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import { isAnyOrUnknown, isObservableType, resultTypeOf } from '../../project/types';
import { withoutDisabled } from '../../check/disableComments';
import { FindingCollector } from '../../check/findingCollector';
import type { Finding } from '../../check/findings';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

interface Options {
  /** Whether unlikely failures count, as with `--pedantic`. */
  pedantic: boolean;
  /** Limits the rule to the findings that have this severity in `check`. */
  only: Finding['severity'];
}

const findingsByFiles = new WeakMap<readonly ts.SourceFile[], Finding[]>();

/** Analyses the files that use the streams of `calls`. When many files are linted, that is the whole project, once. */
function findingsAround(
  { program, source }: AnalyzedFile,
  calls: readonly ts.CallExpression[],
  pedantic: boolean | undefined,
): Finding[] {
  const interpreter = interpreterFor(program, source, pedantic);
  const files = filesToTraceFor(interpreter, source, calls);
  return cached(findingsByFiles, files, () => new FindingCollector(true).add(interpreter, files).findings);
}

/** Whether a call is a flattening operator, or passes arguments to a function of the project that may contain one. */
function mayBeReported(file: AnalyzedFile, call: ts.CallExpression): boolean {
  const symbol = resolveSymbol(file.checker, call.expression);
  const { model } = file.asRxjsCall(call) ?? modelledSymbol(symbol) ?? {};
  if (model) return model.kind === 'operator' && (model.flattens ?? model.waitsFor) !== undefined;
  if (call.arguments.length === 0 || !projectDeclarationOf(symbol)) return false;
  const stream = resultTypeOf(file.typeOf(call));
  return isAnyOrUnknown(stream) || isObservableType(file.checker, stream);
}

export const noFatalFailure = defineRule<'fatal' | 'handleInside', Options>({
  messages: { fatal: '{{text}}', handleInside: 'Handle the failure inside the flattening operator.' },
  offers: 'suggestion',
  options: { pedantic: { type: 'boolean' }, only: { type: 'string', enum: ['error', 'warning'] } },
  likeCheck: { only: 'error' },
  find(file, { pedantic, only }) {
    const calls = file.index.calls.filter((call) => mayBeReported(file, call));
    if (calls.length === 0) return [];
    const findings = findingsAround(file, calls, pedantic).filter(
      ({ rule, place, severity }) =>
        rule === 'no-fatal-failure' && place.file === file.source.fileName && severity === (only ?? severity),
    );
    // The warnings run under a second prefix, so ESLint does not apply a comment that has the usual one.
    const enabled = only === 'warning' ? withoutDisabled(findings, () => file.source.text) : findings;
    return enabled.map((finding) => reportFinding(file, finding, 'fatal', 'handleInside'));
  },
});
