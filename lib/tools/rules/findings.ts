// What a trace has found, in words and places. It refers to no node, so that a program can be let go of.
import ts from 'typescript';
import type { End } from '../analysis/survey';
import { labelOf, nameOf } from '../analysis/syntax';
import { unregisteredFailures, usesTypedRequests } from '../analysis/registration';
import { counts } from '../analysis/trace/errors';
import type { Failure, Hazard } from '../analysis/trace/things';
import type { Tracer } from '../analysis/trace/tracer';

export interface Place {
  readonly file: string;
  /** From 1, as is the column. */
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

export interface Note {
  readonly place: Place;
  readonly heading: 'lives on' | 'fails with';
  readonly text: string;
  readonly through?: string;
}

export interface TracedFinding {
  readonly rule: 'no-fatal-failure' | 'no-unhandled-failure' | 'no-lost-failure';
  readonly place: Place;
  readonly message: string;
  readonly notes: readonly Note[];
  readonly advice: string;
}

export function placeOf(node: ts.Node): Place {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return { file: file.fileName, line: line + 1, column: character + 1, start, end: node.end };
}

export function keyOf({ file, start, end }: Place): string {
  return `${file}:${start}:${end}`;
}

/** How a trace refers to an origin, and where it points: at the name, which in a chain may be lines after the start. */
export function describe(node: ts.Node): { readonly place: Place; readonly text: string } {
  if (ts.isThrowStatement(node)) return { place: placeOf(node), text: 'a throw' };
  const subject = ts.isCallExpression(node) ? node.expression : node;
  const text = labelOf(node)
    .replace(/^this\s*\./, '')
    .replace(/ (?=\??\.)/g, '');
  return { place: placeOf(nameOf(subject) ?? node), text };
}

function failsWith({ origin, name, through }: Failure): Note {
  const { place, text } = describe(origin);
  const way = through && [...through].reverse().join(' and ');
  return { heading: 'fails with', place, text: `${name}, from ${text}`, ...(way && { through: way }) };
}

export function fatalFinding({ operator, name, failure, lives }: Hazard): TracedFinding {
  const callee = ts.isCallExpression(operator) ? operator.expression : operator;
  const takesCallback = ts.isCallExpression(operator) && operator.arguments.length > 0;
  return {
    rule: 'no-fatal-failure',
    place: placeOf(callee),
    message: 'One failure ends this stream for good',
    notes: [{ heading: 'lives on', ...describe(lives ?? operator) }, failsWith(failure)],
    advice: `Handle it ${takesCallback ? `inside the ${name}` : `in each stream that ${name} is given`}, so that the next value still arrives.`,
  };
}

/** The failures that reach a consumer without a handler, apart from those that end a stream which lives on. */
export function unhandledAt(t: Tracer, { node, consumer, stream }: End): TracedFinding | undefined {
  const fatal = new Set(stream.failures.filter(({ isFatal }) => isFatal).map(({ origin }) => origin));
  const failures = stream.failures.filter((failure) => counts(t, failure) && !fatal.has(failure.origin));
  if (consumer?.manner !== 'unhandled' || failures.length === 0) return undefined;
  const isSubscribe = consumer.name === 'subscribe';
  return {
    rule: 'no-unhandled-failure',
    place: placeOf(node),
    message: `A failure reaches ${consumer.name}, and nothing handles it`,
    notes: failures.map(failsWith),
    advice: isSubscribe
      ? 'Pass an error handler, or handle it first with catchError.'
      : 'Handle it first, with catchError.',
  };
}

/** The interceptors that make the type of every request a lie. */
export function unregisteredIn(t: Tracer): TracedFinding[] {
  return (usesTypedRequests(t.project) ? unregisteredFailures(t) : []).map((failure) => ({
    rule: 'no-lost-failure',
    place: describe(failure.origin).place,
    message: 'An interceptor fails with what is not registered',
    notes: [failsWith(failure)],
    advice: "Add its type to the interface HttpFailures of 'rxjs-combine/angular'.",
  }));
}

/** For ESLint, which has one line for a report. */
export function inOneLine({ message, notes, advice }: TracedFinding): string {
  const sentences = notes.slice(0, 2).map(({ heading, text, place, through }) => {
    const where = `${place.file.replace(/.*\//, '')}:${place.line}${through ? `, through ${through}` : ''}`;
    return `It ${heading === 'lives on' ? 'lives on through' : heading} ${text} (${where}).`;
  });
  return [`${message}.`, ...sentences, advice].join(' ');
}
