// The check of `no-misused-source` for a pattern that no failure can match, as in `catchWhere({ kind: 'ofline' }, …)`.
// It reports only what the failure type rules out.
import ts from 'typescript';
import type { AnalyzedFile, RxjsCall } from '../../../analysis';
import { implementationsOf } from '../../../project/classHierarchy';
import {
  failureTypeAfter,
  failureTypeOf,
  failureTypeToString,
  hasKnownFailures,
} from '../../../project/failureTypes';
import { pipeAround } from '../../../project/pipes';
import { propertyOfLiteral, receiverOf } from '../../../project/syntax';
import { isFunctionTyped, isPrimitiveType, propertyType, unionMembers } from '../../../project/types';
import type { RuleReport } from '../rule';

const { Any, Unknown, Instantiable, StringLiteral, NumberLiteral, Undefined, Unit } = ts.TypeFlags;

/**
 * Whether a failure may have a field that its type does not list. As in the types of `catchWhere`, one with a tag is
 * taken to list them all. A subclass may still add one.
 */
function mayHaveField({ checker, interpreter }: AnalyzedFile, failure: ts.Type, name: string): boolean {
  const hasTag = failure.getProperties().some((field) => checker.getTypeOfSymbol(field).flags & Unit);
  const subclasses = (failure.getSymbol()?.declarations ?? [])
    .filter(ts.isClassLike)
    .flatMap((declaration) => implementationsOf(interpreter.project, declaration));
  return (
    (!hasTag && !isPrimitiveType(failure)) ||
    !!failure.getStringIndexType() ||
    subclasses.some((subclass) => checker.getTypeAtLocation(subclass).getProperty(name))
  );
}

function mayEqual(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  // A brand exists only in the types, and the member of an enum is its value.
  if (a.isIntersection()) return a.types.some((part) => mayEqual(checker, part, b));
  if (b.isIntersection()) return mayEqual(checker, b, a);
  if (a.flags & b.flags & (StringLiteral | NumberLiteral))
    return (a as ts.LiteralType).value === (b as ts.LiteralType).value;
  return checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
}

function mayMatch(
  file: AnalyzedFile,
  pattern: ts.Type,
  failure: ts.Type,
  seen: readonly ts.Type[] = [],
): boolean {
  const { checker } = file;
  if (pattern.isUnion() || failure.isUnion())
    return unionMembers(pattern).some((a) => unionMembers(failure).some((b) => mayMatch(file, a, b, seen)));
  const parts = failure.isIntersection() ? [pattern, ...failure.types] : [pattern, failure];
  if (parts.some(({ flags }) => flags & (Any | Unknown | Instantiable)) || seen.includes(pattern))
    return true;
  if (!(pattern.flags & ts.TypeFlags.Object)) return mayEqual(checker, pattern, failure);
  return pattern.getProperties().every((field) => {
    const [wanted, actual] = [checker.getTypeOfSymbol(field), propertyType(checker, failure, field.name)];
    if (actual) return mayMatch(file, wanted, actual, [...seen, pattern]);
    return (
      unionMembers(wanted).some(({ flags }) => flags & Undefined) || mayHaveField(file, failure, field.name)
    );
  });
}

export function unmatchedPatternReport(
  file: AnalyzedFile,
  { name, model: { chooses }, node }: RxjsCall,
): RuleReport<'unmatched'> | undefined {
  const { checker } = file;
  const pipe = pipeAround(node);
  const pattern =
    typeof chooses === 'number'
      ? node.arguments[chooses]
      : propertyOfLiteral(node.arguments.at(-1), `${chooses}`.slice(1));
  if (!pipe || !pattern || isFunctionTyped(checker, pattern)) return undefined;
  const previous = pipe.arguments[pipe.arguments.indexOf(node) - 1];
  const failures = previous
    ? failureTypeAfter(checker, previous)
    : failureTypeOf(checker, file.typeOf(receiverOf(pipe, 'pipe') as ts.Node));
  if (
    !hasKnownFailures(failures) ||
    failures.some((failure) => mayMatch(file, file.typeOf(pattern), failure))
  )
    return undefined;
  return {
    node: pattern,
    messageId: 'unmatched',
    data: { name, failure: failureTypeToString(checker, failures) },
  };
}
