// Which operators have a handler downstream that looks at the error, and would notice if a throw became a Defect.
import ts from 'typescript';
import { methodNamed } from './facts/table';
import type { File } from './file';
import { originOf } from './origin';
import type { Project } from './project';
import { builtIn, consumedIn } from './survey';
import { receiverOf, wrapped } from './syntax';
import { argumentsOf } from './trace/arguments';
import { catchOf } from './trace/flow';
import { frameAt } from './trace/frames';
import { isCallable } from './trace/lists';
import { argumentAt } from './trace/places';
import type { Failure, Thing, Value } from './trace/things';
import { Tracer } from './trace/tracer';

/** Whether a use of an error only logs it, or fails with it again. */
function isPassing({ checker }: Project, use: ts.Node): boolean {
  const { parent } = wrapped(use);
  if (ts.isThrowStatement(parent)) return true;
  const call = ts.isArrowFunction(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call)) return false;
  return (
    call.expression.getText().startsWith('console.') ||
    originOf(checker, call.expression)?.fact.failsWith === 0
  );
}

function reads(
  project: Project,
  error: ts.ParameterDeclaration | ts.VariableDeclaration | undefined,
): boolean {
  if (!error) return false;
  const uses = project.uses('mention', error).filter((use) => use !== error.name);
  return !ts.isIdentifier(error.name) || uses.some((use) => !isPassing(project, use));
}

function looks(project: Project, handler: Thing): boolean {
  if (handler.kind === 'function') return reads(project, handler.node.parameters[0]);
  return handler.kind === 'unknown' ? !handler.node?.getText().startsWith('console.') : isCallable(handler);
}

function inspectedIn({ project, sends }: Tracer): Set<ts.Node> {
  const inspected = new Set<ts.Node>();
  const note = (failures: readonly Failure[]): void =>
    failures.forEach(({ origin }) => inspected.add(origin));
  const onHandler = (handler: Value, failures: readonly Failure[]): void => {
    if (handler.some((thing) => looks(project, thing))) note(failures);
  };
  const marks = (call: ts.Node): boolean =>
    ts.isCallExpression(call) && call.arguments.length > 0 && !receiverOf(call, 'pipe');
  const t = new Tracer(project, { pedantic: false, marks, onHandler }, sends);

  for (const file of project.files) {
    for (const { consumer, stream } of consumedIn(t, file)) {
      if (!consumer?.call) continue;
      const step = { args: argumentsOf(t, consumer.call, frameAt(t, consumer.call)) };
      const places = methodNamed(consumer.name)?.handler ?? [];
      onHandler(
        places.flatMap((place) => argumentAt(t, step, place)),
        stream.failures,
      );
    }
    // A promise is caught by whoever awaits it, as a rule further up than can be seen.
    for (const { node, stream } of builtIn(t, file)) {
      const clause = catchOf(node);
      if (stream.isPromise && (!clause || reads(project, clause.variableDeclaration))) note(stream.failures);
    }
  }
  return inspected;
}

const cache = new WeakMap<Project, Set<ts.Node>>();

export function isInspected({ tracer }: File, call: ts.Node): boolean {
  const inspected = cache.get(tracer.project) ?? inspectedIn(tracer);
  cache.set(tracer.project, inspected);
  return inspected.has(call);
}
