// Reads failure types as the package's own `FailureOf` does.
import ts from 'typescript';
import {
  isAnyOrUnknown,
  isObservableType,
  propertyType,
  resultTypeOf,
  returnTypeOf,
  unionMembers,
} from './types';

/** What a source can fail with. An empty list stands for `never`. */
export type FailureType = readonly ts.Type[] | 'unknown';

function failureTypeOfMember(checker: ts.TypeChecker, type: ts.Type): FailureType | undefined {
  const carrier = propertyType(checker, type, '~failure');
  if (carrier) {
    const tags = unionMembers(carrier).filter((member) => member.getSymbol()?.name === 'FailureTag');
    const failure = tags.length ? returnTypeOf(tags[0]) : undefined;
    if (!failure || isAnyOrUnknown(failure)) return 'unknown';
    return failure.flags & ts.TypeFlags.Never ? [] : unionMembers(failure);
  }
  const error = type.getProperty('ok') && propertyType(checker, type, 'error');
  if (error)
    return isAnyOrUnknown(error)
      ? 'unknown'
      : unionMembers(error).filter(({ flags }) => !(flags & ts.TypeFlags.Never));
  return isObservableType(checker, type) || type.getProperty('then') ? 'unknown' : undefined;
}

/** The failure type of a stream, a promise or a Result, or of a union of them. Any other type gives `undefined`. */
export function failureTypeOf(checker: ts.TypeChecker, type: ts.Type | undefined): FailureType | undefined {
  const failures = (type ? unionMembers(type) : []).map((member) => failureTypeOfMember(checker, member));
  if (failures.every((failure) => failure === undefined)) return undefined;
  return failures.includes('unknown')
    ? 'unknown'
    : [...new Set(failures.flatMap((failure) => (failure ?? []) as ts.Type[]))];
}

/** The failure type of an expression or, if that is a function, of its result. */
export function failureTypeAt(checker: ts.TypeChecker, node: ts.Node): FailureType | undefined {
  return failureTypeOf(checker, resultTypeOf(checker.getTypeAtLocation(node)));
}

/** Whether there is a failure, and its type is known. */
export function hasKnownFailures(failure: FailureType | undefined): failure is readonly ts.Type[] {
  return Array.isArray(failure) && failure.length > 0;
}

export function failureTypeToString(checker: ts.TypeChecker, failure: FailureType): string {
  return failure === 'unknown' ? failure : failure.map((member) => checker.typeToString(member)).join(' | ');
}

/** The failure type of the stream after one of the operators in a call of `pipe`. */
export function failureTypeAfter(checker: ts.TypeChecker, step: ts.Node): FailureType | undefined {
  const pipe = step.parent as ts.CallExpression;
  const parameter =
    checker.getResolvedSignature(pipe)?.parameters[pipe.arguments.indexOf(step as ts.Expression)];
  const operator =
    parameter && unionMembers(checker.getTypeOfSymbol(parameter)).find((member) => returnTypeOf(member));
  return failureTypeOf(checker, operator && returnTypeOf(operator));
}
