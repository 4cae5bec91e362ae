// Finds the operators whose exceptions would reach a handler that looks for them. Such a handler would notice if the
// exception became a Defect.
//
// Each operator with a callback is made to fail with a made-up failure, its probe. The project's streams are then
// evaluated, and each handler that a probe arrives at is compared with the real failures that arrive there too.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { findMethodModel } from '../../models/registry';
import { memoizeWeakly } from '../../project/collections';
import { fileIndexOf } from '../../project/fileIndex';
import { isMadeByCommand } from '../../project/programFactory';
import { enclosingCatch, isFunctionWithBody, nodesIn, receiverOf } from '../../project/syntax';
import { requestFailureTypes } from '../angular/httpFailures';
import { valuesOfKind } from '../domain/values';
import type { AbstractStream, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';
import { evaluateArguments } from '../javascript/arguments';
import { argumentAt } from '../streams/callArguments';
import type { AnalyzedFile } from './analyzedFile';
import { errorTestsOf } from './errorTests';
import { isExpectedBy, typesOfFailure } from './expectedErrors';
import { streamAt } from './expressionQueries';
import { filesToTraceFor } from './interpreterCache';
import { consumedStreamsIn, derivedStreamsIn } from './streamEnds';

/** The parameters that receive the error. The callback of `retryWhen` gets a stream, whose operators receive it. */
function errorParametersOf(handler: ValueSet, model?: LibraryModel): ts.NamedDeclaration[] {
  return valuesOfKind('function', handler).flatMap(({ node }) => {
    if (model?.recovers !== 'retryWhen') return node.parameters.slice(0, 1);
    return nodesIn(node.body).flatMap((inner) => (isFunctionWithBody(inner) ? [...inner.parameters] : []));
  });
}

class ErrorInspection {
  /** For each operator, the first test that looks for its exceptions. */
  private readonly testsByCall = new Map<ts.Node, ts.Node>();
  private readonly tracedFiles = new Set<ts.SourceFile>();
  private readonly arrivals: { errors: readonly ts.NamedDeclaration[]; stream: AbstractStream }[] = [];
  private readonly probing: Interpreter;

  constructor(private readonly interpreter: Interpreter) {
    this.probing = new ProjectInterpreter(
      interpreter.project,
      {
        pedantic: false,
        shouldProbe: (call) =>
          ts.isCallExpression(call) && call.arguments.length > 0 && !receiverOf(call, 'pipe'),
        onHandler: (handler, model, stream) =>
          this.arrivals.push({ errors: errorParametersOf(handler, model), stream }),
      },
      interpreter.subjectInputs,
    );
  }

  testFor(file: AnalyzedFile, call: ts.Node): ts.Node | undefined {
    const { project } = this.interpreter;
    const calls = file.rxjsCalls.map(({ node }) => node);
    const files = isMadeByCommand(project.program)
      ? project.files
      : filesToTraceFor(this.probing, file.source, calls);
    for (const source of files) if (!this.tracedFiles.has(source)) this.trace(source);
    for (const { errors, stream } of this.arrivals.splice(0)) this.judge(errors, stream);
    return this.testsByCall.get(call);
  }

  /** Evaluates the streams of a file. An operator reports its own handler, and the other handlers are found here. */
  private trace(source: ts.SourceFile): void {
    const { probing } = this;
    this.tracedFiles.add(source);
    for (const { consumer, stream } of consumedStreamsIn(probing, source)) {
      if (!consumer?.call) continue;
      const args = evaluateArguments(probing, consumer.call, contextAt(probing, consumer.call));
      const positions = findMethodModel(consumer.name)?.handler ?? [];
      const handler = positions.flatMap((position) => argumentAt(probing, { args }, position));
      this.arrivals.push({ errors: errorParametersOf(handler), stream });
    }
    derivedStreamsIn(probing, source);
    const { calls, awaits } = fileIndexOf(source);
    for (const call of calls)
      if (receiverOf(call, 'catch') ?? receiverOf(call, 'then')) streamAt(probing, call);
    for (const node of awaits) {
      const error = enclosingCatch(node)?.variableDeclaration;
      if (error) this.arrivals.push({ errors: [error], stream: streamAt(probing, node.expression) });
    }
  }

  private judge(errors: readonly ts.NamedDeclaration[], stream: AbstractStream): void {
    const { interpreter, testsByCall } = this;
    const { project, checker } = interpreter;
    const probes = stream.failures.filter(({ isProbe, origin }) => isProbe && !testsByCall.has(origin));
    const tests = probes.length > 0 ? errors.flatMap((error) => errorTestsOf(interpreter, error)) : [];
    if (tests.length === 0) return;
    const failures = stream.failures.filter(({ isProbe }) => !isProbe);
    const types = [
      ...new Set(failures.flatMap((failure) => typesOfFailure(project, failure))),
      // A source that the analysis cannot read may well be a request.
      ...(stream.unknownSources.length > 0 ? requestFailureTypes(project) : []),
    ];
    const unexpected = tests.find((test) => !isExpectedBy(checker, test, types, failures))?.node;
    if (unexpected) for (const { origin } of probes) testsByCall.set(origin, unexpected);
  }
}

const inspectionOf = memoizeWeakly((interpreter: Interpreter) => new ErrorInspection(interpreter));

/**
 * Finds the code in a handler that an exception from the callbacks of `call` would reach, and that looks for something
 * which none of the stream's known failures is or has.
 */
export function findTestForException(file: AnalyzedFile, call: ts.Node): ts.Node | undefined {
  return inspectionOf(file.interpreter).testFor(file, call);
}
