import type ts from 'typescript';
import type { File } from '../analysis/file';
import { knownSymbol, resolve } from '../analysis/origin';
import type { Tracer } from '../analysis/trace/tracer';
import { isTestFile, tracerFor } from '../analysis/tracers';
import { Census } from './census';
import { inOneLine } from './findings';
import type { TracedFinding } from './findings';
import { defineRule } from './rule';

interface Options {
  /** Whether the doubtful origins count. */
  pedantic: boolean;
}

const projectFindings = new WeakMap<Tracer, TracedFinding[]>();

/** Any file may end a stream with `take(1)`, or give a function a source that lives on, so all are traced, once. */
function findingsAround({ program, source }: File, pedantic: boolean | undefined): TracedFinding[] {
  const tracer = tracerFor(program, source, pedantic);
  let findings = projectFindings.get(tracer);
  if (!findings) {
    const isTest = isTestFile(program, source);
    const files = tracer.project.files.filter((file) => isTestFile(program, file) === isTest);
    projectFindings.set(tracer, (findings = new Census().add(tracer, files).findings));
  }
  return findings;
}

function subscribesForEachValue(file: File, call: ts.CallExpression): boolean {
  const { fact } = file.knownCall(call) ?? knownSymbol(resolve(file.checker, call.expression)) ?? {};
  return fact?.kind === 'operator' && (fact.flattens ?? fact.waits) !== undefined;
}

export const noFatalFailure = defineRule<'fatal', Options>({
  name: 'no-fatal-failure',
  description: 'Handle a failure inside the flattening operator, where it would end a stream that lives on',
  messages: { fatal: '{{text}}' },
  schema: [{ type: 'object', properties: { pedantic: { type: 'boolean' } }, additionalProperties: false }],
  find(file, { pedantic }) {
    if (!file.outline.calls.some((call) => subscribesForEachValue(file, call))) return [];
    return findingsAround(file, pedantic)
      .filter(({ rule, place }) => rule === 'no-fatal-failure' && place.file === file.source.fileName)
      .map((finding) => ({
        node: { getStart: () => finding.place.start, end: finding.place.end },
        messageId: 'fatal',
        data: { text: inOneLine(finding) },
      }));
  },
});
