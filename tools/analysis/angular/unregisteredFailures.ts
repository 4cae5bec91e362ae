// Compares the failures that interceptors add to a request with the failure type that `rxjs-combine/angular` gives
// it.
import ts from 'typescript';
import { ANGULAR_HTTP } from '../../models/libraries/angular';
import { ANGULAR_ENTRY } from '../../models/typedEntries';
import { fileIndexOf } from '../../project/fileIndex';
import { modelledSymbolAt } from '../../project/librarySymbols';
import type { Project } from '../../project/project';
import { isAnyOrUnknown, isOrExtends, unionMembers } from '../../project/types';
import type { Failure } from '../domain/streams';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { failuresThrownBy, UNNAMED_FAILURE } from '../streams/failures';
import { registeredFailureTypes } from './httpFailures';
import { failureNamesAfterInterceptors, interceptorResults } from './interceptors';

function isRegistered(
  { checker }: Project,
  registered: readonly ts.Type[],
  { name, value }: Failure,
): boolean {
  if (registered.some(isAnyOrUnknown)) return true;
  if (!value) {
    if (name === UNNAMED_FAILURE) return registered.length > 0;
    const literal = name.startsWith('"')
      ? checker.getStringLiteralType(JSON.parse(name) as string)
      : undefined;
    const fits = (type: ts.Type): boolean =>
      literal
        ? checker.isTypeAssignableTo(literal, type)
        : checker.typeToString(type).replace(/<.*/, '') === name;
    return registered.length === 0 ? name === ANGULAR_HTTP.errorClass : registered.some(fits);
  }
  // `any` fits whatever is registered.
  return unionMembers(checker.getTypeAtLocation(value)).every((type) =>
    registered.length === 0
      ? isOrExtends(type, ANGULAR_HTTP.errorClass)
      : registered.some((candidate) => checker.isTypeAssignableTo(type, candidate)),
  );
}

/** The failures that the project's interceptors add, and that are not in the type of a request. */
export function unregisteredFailures(interpreter: Interpreter): Failure[] {
  const results = interceptorResults(interpreter);
  if (results.length === 0) return [];
  const registered = registeredFailureTypes(interpreter.project.program);
  const isRequest = (origin: ts.Node): boolean =>
    ts.isCallExpression(origin) &&
    !!modelledSymbolAt(interpreter.checker, origin.expression)?.model.isIntercepted;
  return results
    .flatMap(({ createdAt, failures }) => {
      const thrown = createdAt
        ? failuresThrownBy(interpreter, valuesAt(interpreter, createdAt), undefined, false)
        : [];
      return [...failures, ...thrown].filter(({ origin }) => origin !== createdAt);
    })
    .filter(
      (failure) =>
        !failure.isUnlikely &&
        !isRequest(failure.origin) &&
        !isRegistered(interpreter.project, registered, failure),
    );
}

/** Whether a request can still fail with Angular's own error after the project's interceptors have run. */
export function keepsDefaultFailure(interpreter: Interpreter): boolean {
  const { errorClass } = ANGULAR_HTTP;
  const isRaised = interceptorResults(interpreter).some(({ createdAt, failures }) =>
    failures.some(({ name, origin }) => name === errorClass && origin !== createdAt),
  );
  return isRaised || failureNamesAfterInterceptors(interpreter, errorClass).includes(errorClass);
}

/** Whether the project imports the typed `HttpClient`, whose failure type depends on `HttpFailures`. */
export function usesTypedRequests({ files }: Project): boolean {
  const importsClient = new RegExp(`\\b${ANGULAR_HTTP.clientClass}\\b|\\*`);
  return files.some((file) =>
    fileIndexOf(file).modules.some(
      ({ text, parent }) => text === ANGULAR_ENTRY && importsClient.test(parent.getText()),
    ),
  );
}
