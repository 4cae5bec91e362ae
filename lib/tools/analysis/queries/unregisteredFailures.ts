// Compares the failures that interceptors add to a request with the failure type that `rxjs-combine/angular` gives
// it.
import ts from 'typescript';
import { ANGULAR_HTTP } from '../../models/libraries/angular';
import { ANGULAR_ENTRY, HTTP_FAILURES_INTERFACE } from '../../models/typedEntries';
import { fileIndexOf } from '../../project/fileIndex';
import { modelledSymbol } from '../../project/librarySymbols';
import type { Project } from '../../project/project';
import { resolveSymbol } from '../../project/symbols';
import { isAnyOrUnknown, unionMembers } from '../../project/types';
import type { Failure } from '../domain/streams';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { failuresThrownBy, UNNAMED_FAILURE } from '../streams/failures';
import { interceptorResults } from '../streams/interceptors';

/**
 * The types that the project has added to `HttpFailures`. They are read from the project's own declarations, so that
 * the framework entry need not be loaded.
 */
function registeredFailureTypes({ program, checker }: Project): ts.Type[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration))
    .flatMap(({ name, body }) =>
      name.text === ANGULAR_ENTRY && body && ts.isModuleBlock(body) ? [...body.statements] : [],
    )
    .flatMap((statement) =>
      ts.isInterfaceDeclaration(statement) && statement.name.text === HTTP_FAILURES_INTERFACE
        ? [...statement.members]
        : [],
    )
    .flatMap((member) =>
      ts.isPropertySignature(member) && member.type
        ? unionMembers(checker.getTypeFromTypeNode(member.type))
        : [],
    );
}

function isOrExtends(type: ts.Type, name: string): boolean {
  const bases = ((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [];
  return type.getSymbol()?.name === name || bases.some((base) => isOrExtends(base, name));
}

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
  const registered = registeredFailureTypes(interpreter.project);
  const isRequest = (origin: ts.Node): boolean =>
    ts.isCallExpression(origin) &&
    !!modelledSymbol(resolveSymbol(interpreter.checker, origin.expression))?.model.isIntercepted;
  return results
    .flatMap(({ createdAt, failures }) => {
      const thrown = createdAt
        ? failuresThrownBy(
            interpreter,
            interpreter.evaluate(createdAt, contextAt(interpreter, createdAt)),
            undefined,
            false,
          )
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

/** Whether the project imports the typed `HttpClient`, whose failure type depends on `HttpFailures`. */
export function usesTypedRequests({ files }: Project): boolean {
  const importsClient = new RegExp(`\\b${ANGULAR_HTTP.clientClass}\\b|\\*`);
  return files.some((file) =>
    fileIndexOf(file).modules.some(
      ({ text, parent }) => text === ANGULAR_ENTRY && importsClient.test(parent.getText()),
    ),
  );
}
