// Decides whether a handler's test is about one of a stream's known failures. Any other test is there for an
// exception, and would stop matching if that exception arrived as a Defect.
import ts from 'typescript';
import { memoizeFor } from '../../project/collections';
import { modelAt } from '../../project/pipes';
import type { Project } from '../../project/project';
import { isOrExtends, propertyType, unionMembers } from '../../project/types';
import { requestFailureTypes } from '../angular/httpFailures';
import type { Failure } from '../domain/streams';
import type { ErrorTest } from './errorTests';

/** A Defect is an instance of these classes, and has these properties, as the exception inside it most likely does. */
const DEFECT = {
  classes: ['Object', 'Error', 'Defect'],
  properties: ['name', 'message', 'stack', 'cause', 'toString', 'hasOwnProperty'],
};

/** The language and most libraries throw these. A test for one of them is never only about the project's own use of it. */
const BUILT_IN_ERRORS = ['TypeError', 'RangeError', 'SyntaxError', 'ReferenceError', 'URIError'];

export const typesOfFailure = memoizeFor((project: Project, failure: Failure): readonly ts.Type[] => {
  const { origin, name, value, isRaised } = failure;
  if (isRaised && BUILT_IN_ERRORS.includes(name)) return [];
  return [
    ...(value ? unionMembers(project.checker.getTypeAtLocation(value)) : []),
    ...name.split(' | ').flatMap((member) => project.typesNamed(member.replace(/<.*/, ''))),
    ...(modelAt(project.checker, origin)?.isIntercepted ? requestFailureTypes(project) : []),
  ];
});

/** Whether one type is the other, or inherits from it. The failure may be declared as a base of what is looked for. */
function isRelated(failure: ts.Type, wanted: ts.Type): boolean {
  const [failureName, wantedName] = [failure, wanted].map((type) => type.getSymbol()?.name ?? '');
  if (failure === wanted) return true;
  if (wantedName.startsWith('__') || failureName.startsWith('__')) return false;
  return (
    isOrExtends(failure, wantedName) ||
    (!DEFECT.classes.includes(failureName) && isOrExtends(wanted, failureName))
  );
}

function hasText(checker: ts.TypeChecker, failure: ts.Type, text: string): boolean {
  const name = propertyType(checker, failure, 'name');
  const { name: className, valueDeclaration } = failure.getSymbol() ?? {};
  return (
    className === text ||
    (!!name && unionMembers(name).some((member) => member.isStringLiteral() && member.value === text)) ||
    (!!valueDeclaration && isQuotedIn(valueDeclaration, text))
  );
}

function isQuotedIn(node: ts.Node, text: string): boolean {
  return ["'", '"', '`'].some((quote) => node.getText().includes(quote + text + quote));
}

/** Whether a test looks for something that one of the `types` is or has, or for something that any Defect has too. */
export function isExpectedBy(
  checker: ts.TypeChecker,
  test: ErrorTest,
  types: readonly ts.Type[],
  failures: readonly Failure[] = [],
): boolean {
  switch (test.kind) {
    case 'class':
      return unionMembers(test.type).some(
        (wanted) =>
          DEFECT.classes.includes(wanted.getSymbol()?.name ?? '') ||
          types.some((type) => isRelated(type, wanted)),
      );
    case 'property':
      return (
        DEFECT.properties.includes(test.name) || types.some((type) => propertyType(checker, type, test.name))
      );
    case 'text':
      return (
        test.text === 'Defect' ||
        types.some((type) => hasText(checker, type, test.text)) ||
        failures.some(({ value, origin, isRaised }) => isRaised && isQuotedIn(value ?? origin, test.text))
      );
  }
}
