// Reads failure types as the package's own `FailureOf` does.
import ts from 'typescript';

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isLoose(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function memberType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const member = checker.getApparentType(type).getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

export function resultOf(type: ts.Type): ts.Type | undefined {
  return type.getCallSignatures().at(-1)?.getReturnType();
}

/** Whether a type is an Observable, in a program that may not have the package's types yet. */
export function isStream(checker: ts.TypeChecker, type: ts.Type): boolean {
  return membersOf(type).some((member) =>
    ['subscribe', 'lift'].every((name) => checker.getApparentType(member).getProperty(name)),
  );
}

/** What a source can fail with. An empty list stands for `never`. */
export type Failure = readonly ts.Type[] | 'unknown';

function failureOfOne(checker: ts.TypeChecker, type: ts.Type): Failure | undefined {
  const carrier = memberType(checker, type, '~failure');
  if (carrier) {
    const tags = membersOf(carrier).filter((member) => member.getSymbol()?.name === 'FailureTag');
    const failure = tags.length ? resultOf(tags[0]) : undefined;
    if (!failure || isLoose(failure)) return 'unknown';
    return failure.flags & ts.TypeFlags.Never ? [] : membersOf(failure);
  }
  const error = type.getProperty('ok') && memberType(checker, type, 'error');
  if (error)
    return isLoose(error) ? 'unknown' : membersOf(error).filter(({ flags }) => !(flags & ts.TypeFlags.Never));
  return isStream(checker, type) || type.getProperty('then') ? 'unknown' : undefined;
}

/** The failure of a stream, a promise or a Result, or of a union of them. Anything else has none. */
export function failureOf(checker: ts.TypeChecker, type: ts.Type | undefined): Failure | undefined {
  const failures = (type ? membersOf(type) : []).map((member) => failureOfOne(checker, member));
  if (failures.every((failure) => failure === undefined)) return undefined;
  return failures.includes('unknown')
    ? 'unknown'
    : [...new Set(failures.flatMap((failure) => (failure ?? []) as ts.Type[]))];
}

/** Whether there is a failure, and its type is known. */
export function isNamed(failure: Failure | undefined): failure is readonly ts.Type[] {
  return Array.isArray(failure) && failure.length > 0;
}

export function showFailure(checker: ts.TypeChecker, failure: Failure): string {
  return failure === 'unknown' ? failure : failure.map((member) => checker.typeToString(member)).join(' | ');
}

/** The failure after one of the arguments of `pipe`. */
export function failureAfter(checker: ts.TypeChecker, step: ts.Node): Failure | undefined {
  const pipe = step.parent as ts.CallExpression;
  const parameter =
    checker.getResolvedSignature(pipe)?.parameters[pipe.arguments.indexOf(step as ts.Expression)];
  const operator =
    parameter && membersOf(checker.getTypeOfSymbol(parameter)).find((member) => resultOf(member));
  return failureOf(checker, operator && resultOf(operator));
}
