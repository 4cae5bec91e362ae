import type ts from 'typescript';
import { interpreterFor } from '../../analysis';
import type { AnalyzedFile, Interpreter } from '../../analysis';
import { modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import { isTestFile } from '../../project/testFiles';
import { isAnyOrUnknown, isObservableType, returnTypeOf } from '../../project/types';
import { FindingCollector } from '../findingCollector';
import { findingToLine } from '../findings';
import type { Finding } from '../findings';
import { defineRule } from './rule';

interface Options {
  /** Whether unlikely failures count, as with `--pedantic`. */
  pedantic: boolean;
}

const projectFindings = new WeakMap<Interpreter, Finding[]>();

/**
 * Analyses the whole project once, because any file may limit a stream with `take(1)`, or pass a long-lived source to
 * a function.
 */
function findingsOfProject({ program, source }: AnalyzedFile, pedantic: boolean | undefined): Finding[] {
  const interpreter = interpreterFor(program, source, pedantic);
  let findings = projectFindings.get(interpreter);
  if (!findings) {
    const isTest = isTestFile(program, source);
    const files = interpreter.project.files.filter((file) => isTestFile(program, file) === isTest);
    projectFindings.set(interpreter, (findings = new FindingCollector().add(interpreter, files).findings));
  }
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

export const noFatalFailure = defineRule<'fatal', Options>({
  name: 'no-fatal-failure',
  description: 'Handle a failure inside the flattening operator, where it would end a stream that lives on',
  messages: { fatal: '{{text}}' },
  schema: [{ type: 'object', properties: { pedantic: { type: 'boolean' } }, additionalProperties: false }],
  find(file, { pedantic }) {
    if (!file.index.calls.some((call) => mayBeReported(file, call))) return [];
    return findingsOfProject(file, pedantic)
      .filter(({ rule, place }) => rule === 'no-fatal-failure' && place.file === file.source.fileName)
      .map((finding) => ({
        node: finding.place,
        messageId: 'fatal',
        data: { text: findingToLine(finding) },
      }));
  },
});
