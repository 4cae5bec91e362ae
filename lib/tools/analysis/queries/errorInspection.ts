// Finds the operators whose errors reach a handler that inspects them. Such a handler would notice if a throw became
// a Defect.
import ts from 'typescript';
import { isLoggingFunction } from '../../models/libraries/platform';
import { findMethodModel } from '../../models/registry';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import type { Project } from '../../project/project';
import { enclosingCatch, receiverOf, withWrappers } from '../../project/syntax';
import type { Failure } from '../domain/streams';
import { isCallable } from '../domain/values';
import type { AbstractValue, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';
import { evaluateArguments } from '../javascript/arguments';
import { argumentAt } from '../streams/callArguments';
import type { AnalyzedFile } from './analyzedFile';
import { consumedStreamsIn, derivedStreamsIn } from './streamEnds';

/** Whether a use of an error only logs it, or fails with it again. */
function onlyLogsOrRethrows({ checker }: Project, use: ts.Node): boolean {
  const { parent } = withWrappers(use);
  if (ts.isThrowStatement(parent)) return true;
  const call = ts.isArrowFunction(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call)) return false;
  return (
    isLoggingFunction(call.expression.getText()) ||
    rxjsSymbolAt(checker, call.expression)?.model.failsWith === 0
  );
}

function readsError(
  project: Project,
  error: ts.ParameterDeclaration | ts.VariableDeclaration | undefined,
): boolean {
  if (!error) return false;
  const uses = project.uses('mention', error).filter((use) => use !== error.name);
  return !ts.isIdentifier(error.name) || uses.some((use) => !onlyLogsOrRethrows(project, use));
}

function inspectsError(project: Project, handler: AbstractValue): boolean {
  if (handler.kind === 'function') return readsError(project, handler.node.parameters[0]);
  return handler.kind === 'unknown' ? !isLoggingFunction(handler.node?.getText() ?? '') : isCallable(handler);
}

function findInspectedCalls({ project, subjectInputs }: Interpreter): Set<ts.Node> {
  const inspected = new Set<ts.Node>();
  const note = (failures: readonly Failure[]): void =>
    failures.forEach(({ origin }) => inspected.add(origin));
  const onHandler = (handler: ValueSet, failures: readonly Failure[]): void => {
    if (handler.some((value) => inspectsError(project, value))) note(failures);
  };
  const isOperatorCall = (call: ts.Node): boolean =>
    ts.isCallExpression(call) && call.arguments.length > 0 && !receiverOf(call, 'pipe');
  const interpreter = new ProjectInterpreter(
    project,
    { pedantic: false, shouldProbe: isOperatorCall, onHandler },
    subjectInputs,
  );

  for (const file of project.files) {
    for (const { consumer, stream } of consumedStreamsIn(interpreter, file)) {
      if (!consumer?.call) continue;
      const call = {
        args: evaluateArguments(interpreter, consumer.call, contextAt(interpreter, consumer.call)),
      };
      const positions = findMethodModel(consumer.name)?.handler ?? [];
      onHandler(
        positions.flatMap((position) => argumentAt(interpreter, call, position)),
        stream.failures,
      );
    }
    // A promise is usually caught by a caller that cannot be found, so that caller is assumed to inspect the error.
    for (const { node, stream } of derivedStreamsIn(interpreter, file)) {
      const clause = enclosingCatch(node);
      if (stream.isPromise && (!clause || readsError(project, clause.variableDeclaration)))
        note(stream.failures);
    }
  }
  return inspected;
}

const inspectedCalls = new WeakMap<Project, Set<ts.Node>>();

export function isErrorInspected({ interpreter }: AnalyzedFile, call: ts.Node): boolean {
  const inspected = inspectedCalls.get(interpreter.project) ?? findInspectedCalls(interpreter);
  inspectedCalls.set(interpreter.project, inspected);
  return inspected.has(call);
}
