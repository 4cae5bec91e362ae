import type ts from 'typescript';
import { filesToTraceFor, interpreterFor } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import { isAnyOrUnknown, isObservableType, returnTypeOf } from '../../project/types';
import { FindingCollector } from '../../check/findingCollector';
import type { Finding } from '../../check/findings';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

interface Options {
  /** Whether unlikely failures count, as with `--pedantic`. */
  pedantic: boolean;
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
  const findings = findingsByFiles.get(files) ?? new FindingCollector(true).add(interpreter, files).findings;
  findingsByFiles.set(files, findings);
  return findings;
}

/** Whether a call is a flattening operator, or passes arguments to a function of the project that may contain one. */
function mayBeReported(file: AnalyzedFile, call: ts.CallExpression): boolean {
  const symbol = resolveSymbol(file.checker, call.expression);
  const { model } = file.asRxjsCall(call) ?? modelledSymbol(symbol) ?? {};
  if (model) return model.kind === 'operator' && (model.flattens ?? model.waitsFor) !== undefined;
  if (call.arguments.length === 0 || !projectDeclarationOf(symbol)) return false;
  const result = file.typeOf(call);
  const stream = returnTypeOf(result) ?? result;
  return isAnyOrUnknown(stream) || isObservableType(file.checker, stream);
}

export const noFatalFailure = defineRule<'fatal' | 'handleInside', Options>({
  name: 'no-fatal-failure',
  description: 'Handle a failure inside the flattening operator, where it would end a stream that lives on',
  messages: { fatal: '{{text}}', handleInside: 'Handle the failure inside the flattening operator.' },
  offers: 'suggestion',
  schema: [{ type: 'object', properties: { pedantic: { type: 'boolean' } }, additionalProperties: false }],
  find(file, { pedantic }) {
    const calls = file.index.calls.filter((call) => mayBeReported(file, call));
    if (calls.length === 0) return [];
    return findingsAround(file, calls, pedantic)
      .filter(({ rule, place }) => rule === 'no-fatal-failure' && place.file === file.source.fileName)
      .map((finding) => reportFinding(file, finding, 'fatal', 'handleInside'));
  },
});
