// What the types say of a stream that cannot be seen into.
import ts from 'typescript';
import type { Fact } from '../facts/fact';
import { failureAfter, failureOf, isLoose, isNamed, isStream, membersOf, resultOf } from '../failures';
import type { Failure as FailureType } from '../failures';
import { knownSymbol } from '../origin';
import { receiverOf } from '../syntax';
import type { Failure, Stream, Value } from './things';
import type { Tracer } from './tracer';

export function rejectionAt(origin: ts.Node): Failure {
  return { origin, name: 'a rejection', isDoubtful: true };
}

/** The failures of a known type. A type parameter stands for the upstream's, and is left out. */
export function failuresOf(t: Tracer, type: FailureType | undefined, origin: ts.Node): Failure[] {
  const members = isNamed(type) ? type.filter((member) => !member.isTypeParameter()) : [];
  return members.length > 0
    ? [{ origin, name: members.map((one) => t.checker.typeToString(one)).join(' | ') }]
    : [];
}

/** What a source fails with by its type, or what an operator adds. */
export function declaredBy(t: Tracer, node: ts.Node): FailureType | undefined {
  const type = t.checker.getTypeAtLocation(node);
  return failureOf(t.checker, resultOf(type) ?? type);
}

/** The failure type after a step of a pipe. */
export function declaredAfter(t: Tracer, step: ts.Node): FailureType | undefined {
  return receiverOf(step.parent, 'pipe') ? failureAfter(t.checker, step) : declaredBy(t, step);
}

/** The row of a class, or of the nearest base that has one. */
function rowOf(type: ts.Type): Fact | undefined {
  const fact = knownSymbol(type.getSymbol())?.fact;
  if (fact?.kind === 'stream' || fact?.kind === 'subject') return fact;
  const bases = type.isIntersection()
    ? type.types
    : (((type as ts.TypeReference).target ?? type).getBaseTypes() ?? []);
  const rows = bases.map(rowOf);
  return rows.find((row) => row?.lives) ?? rows.find(Boolean);
}

/** What the type of `node` says. Of a function, that is its result. `place` is where the project uses it. */
export function streamsByType(t: Tracer, node: ts.Node, place = node): Stream[] {
  const { checker, heap } = t;
  const whole = checker.getTypeAtLocation(node);
  return membersOf(resultOf(whole) ?? whole).map((member) => {
    if (isLoose(member)) return heap.stream({ unknown: [place] });
    const type = checker.getApparentType(member);
    const failure = failureOf(checker, type);
    if (!isStream(checker, type) && type.getProperty('then'))
      return heap.stream({ failures: [rejectionAt(place)], isPromise: true });
    const row = rowOf(type);
    const isUnknown =
      row?.kind !== 'stream' && (failure === 'unknown' || (!failure && member.isTypeParameter()));
    return heap.stream({
      failures: row?.fails ? [{ origin: place, name: row.fails }] : failuresOf(t, failure, place),
      lives: row?.lives ? place : undefined,
      unknown: isUnknown ? [place] : [],
    });
  });
}

/** Where nothing can be traced, an annotation such as `Publisher<T, E>` is taken at its word. */
export function withDeclared(t: Tracer, value: Value, annotation: ts.TypeNode | undefined): Value {
  if (!annotation || !ts.isTypeReferenceNode(annotation)) return value;
  const isTraced = value.some((thing) =>
    thing.kind === 'stream'
      ? thing.unknown.length === 0
      : thing.kind !== 'unknown' && thing.kind !== 'constant',
  );
  if (isTraced) return value;
  const isKnown = isNamed(failureOf(t.checker, t.checker.getTypeAtLocation(annotation)));
  const isBlank = !value.some(({ kind }) => kind !== 'constant');
  return isKnown || isBlank ? [...value, ...t.heap.blind] : value;
}
