// Reads what a project has added to the interface `HttpFailures` of `rxjs-combine/angular`. It goes by the project's
// own declarations, so that the framework entry need not be loaded.
import ts from 'typescript';
import { ANGULAR_HTTP } from '../../models/libraries/angular';
import { ANGULAR_ENTRY, HTTP_FAILURES_INTERFACE } from '../../models/typedEntries';
import { memoizeWeakly } from '../../project/collections';
import { Project } from '../../project/project';
import { unionMembers } from '../../project/types';

export function registeredMembers(program: ts.Program): ts.PropertySignature[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration))
    .flatMap(({ name, body }) =>
      name.text === ANGULAR_ENTRY && body && ts.isModuleBlock(body) ? [...body.statements] : [],
    )
    .flatMap((statement) =>
      ts.isInterfaceDeclaration(statement) && statement.name.text === HTTP_FAILURES_INTERFACE
        ? statement.members.filter(ts.isPropertySignature)
        : [],
    );
}

export const registeredFailureTypes = memoizeWeakly((program: ts.Program): readonly ts.Type[] =>
  registeredMembers(program).flatMap(({ type }) =>
    type ? unionMembers(program.getTypeChecker().getTypeFromTypeNode(type)) : [],
  ),
);

/** What a request may fail with, before and after the project's interceptors. */
export function requestFailureTypes(project: Project): ts.Type[] {
  if (project.usesOfName('mention', ANGULAR_HTTP.clientClass).length === 0) return [];
  return [...project.typesNamed(ANGULAR_HTTP.errorClass), ...registeredFailureTypes(project.program)];
}
