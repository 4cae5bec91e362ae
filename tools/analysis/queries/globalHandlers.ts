// Finds the handlers that receive every error which no stream has handled, such as Angular's `ErrorHandler`.
import ts from 'typescript';
import { GLOBAL_HANDLERS } from '../../models/registry';
import { fileIndexOf } from '../../project/fileIndex';
import { isAssignment, isFunctionWithBody, referenceOf, stringOf } from '../../project/syntax';
import { requestFailureTypes } from '../angular/httpFailures';
import { valuesOfKind } from '../domain/values';
import type { ValueSet } from '../domain/values';
import { instancesOf, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { errorTestsOf } from './errorTests';
import { isExpectedBy } from './expectedErrors';

interface GlobalHandler {
  /** What the handler is registered as, such as `ErrorHandler`. */
  readonly name: string;
  readonly parameter: ts.ParameterDeclaration;
  /** The code that tells errors apart. */
  readonly test: ts.Node;
}

/** The functions that are registered where a handler's name is mentioned. */
function handlersAt(interpreter: Interpreter, mention: ts.Node, method: string | undefined): ValueSet {
  const use = referenceOf(mention);
  const { parent } = use;
  if (!method) return isAssignment(parent) && parent.left === use ? valuesAt(interpreter, parent.right) : [];
  const owner = ts.isHeritageClause(parent.parent) ? parent.parent.parent : undefined;
  // In a provider, the name is the token, and one of the other properties has the class or the object.
  const provided = ts.isPropertyAssignment(parent)
    ? interpreter.force(interpreter.itemsOf(valuesAt(interpreter, parent.parent)))
    : [];
  const classes = [
    ...(owner && ts.isClassLike(owner) ? [owner] : []),
    ...valuesOfKind('class', provided).map(({ node }) => node),
  ];
  const objects = [...valuesOfKind('object', provided), ...valuesOfKind('instance', provided)];
  return interpreter.member(
    [...objects, ...classes.flatMap((node) => instancesOf(interpreter, node))],
    method,
  );
}

function listenersOf(interpreter: Interpreter, event: string): ValueSet {
  return interpreter.project.files
    .filter(({ text }) => text.includes(event))
    .flatMap((source) => fileIndexOf(source).calls)
    .flatMap(({ arguments: [name, listener] }) =>
      stringOf(name) === event && listener ? valuesAt(interpreter, listener) : [],
    );
}

/** The global handlers that look for something other than the failure of a request, and do not unwrap a Defect. */
export function discerningGlobalHandlers(interpreter: Interpreter): GlobalHandler[] {
  const { project, checker } = interpreter;
  const expected = requestFailureTypes(project);
  const found = new Map<ts.Node, GlobalHandler>();
  for (const { name, method, isEvent } of GLOBAL_HANDLERS) {
    const handlers = isEvent
      ? listenersOf(interpreter, name)
      : project.usesOfName('mention', name).flatMap((mention) => handlersAt(interpreter, mention, method));
    for (const { node } of valuesOfKind('function', interpreter.force(handlers))) {
      const [error] = node.parameters;
      if (!error || !isFunctionWithBody(node)) continue;
      const test = errorTestsOf(interpreter, error).find(
        (one) => !isExpectedBy(checker, one, expected),
      )?.node;
      if (test) found.set(node, { name, parameter: error, test });
    }
  }
  return [...found.values()];
}
