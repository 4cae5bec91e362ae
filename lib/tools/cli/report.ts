// Prints what `check` has found.
import { append } from '../analysis/outline';
import type { CountedStream } from '../rules/census';
import type { Note, Place, TracedFinding } from '../rules/findings';
import { shown } from './locating';
import { paint, plural } from './terminal';

export interface Report {
  readonly streams: readonly CountedStream[];
  readonly findings: readonly TracedFinding[];
}

export function isError({ rule }: TracedFinding): boolean {
  return rule !== 'no-unhandled-failure';
}

export function byPlace({ place: a }: { place: Place }, { place: b }: { place: Place }): number {
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}

const lineOf = ({ file, line }: Place): string => `${shown(file)}:${line}`;
const viaOf = ({ through }: Note): string => (through ? `, through ${through}` : '');

function headline(finding: TracedFinding): string {
  const { place, message, rule } = finding;
  const severity = isError(finding) ? paint('red', 'error') : paint('yellow', 'warning');
  return `${paint('bold', `${lineOf(place)}:${place.column}`)}  ${severity}  ${message}  ${paint('dim', rule)}`;
}

function errorLines(finding: TracedFinding): string[] {
  const width = Math.max(...finding.notes.map(({ text }) => text.length));
  const notes = finding.notes.map(
    (note) =>
      `  ${note.heading.padEnd(12)}${note.text.padEnd(width)}   ${paint('dim', lineOf(note.place) + viaOf(note))}`,
  );
  return [headline(finding), ...notes, `  ${finding.advice}`, ''];
}

/** The largest group first. */
function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

function warningLines(warnings: readonly TracedFinding[]): string[] {
  return grouped(
    warnings,
    ({ notes: [origin] }) => `${origin.text}   ${paint('dim', lineOf(origin.place))}`,
  ).flatMap(([origin, group]) => [origin, ...group.map((finding) => `  ${headline(finding)}`), '']);
}

function unknownSources(
  streams: readonly CountedStream[],
): { place: Place; text: string; streams: number }[] {
  const sources = streams.flatMap(({ unknown }) => unknown).sort(byPlace);
  return grouped(sources, ({ place, text }) => lineOf(place) + text).map(([, group]) => ({
    ...group[0],
    streams: group.length,
  }));
}

function unknownLines(streams: readonly CountedStream[]): string[] {
  const lines = unknownSources(streams).map(
    ({ place, text, streams: count }) =>
      `  ${lineOf(place)}:${place.column}  ${text}${count > 1 ? paint('dim', `, in ${count} streams`) : ''}`,
  );
  return lines.length > 0 ? ['Sources and operators that are not known', ...lines, ''] : [];
}

export function asText({ streams, findings }: Report, all: boolean): string {
  const errors = findings.filter(isError);
  const warnings = findings.filter((finding) => !isError(finding));
  const unknown = streams.filter((stream) => stream.unknown.length > 0).length;
  const hint = !all && warnings.length > 0 ? ` (--all lists ${warnings.length === 1 ? 'it' : 'them'})` : '';
  const summary = [
    paint(errors.length > 0 ? 'red' : 'green', plural(errors.length, 'error')),
    plural(warnings.length, 'unhandled failure') + hint,
    `${unknown.toLocaleString('en')} with a source that is not known`,
  ];
  const lines = [
    ...errors.flatMap(errorLines),
    ...(all ? [...warningLines(warnings), ...unknownLines(streams)] : []),
  ];
  return [...lines, `${plural(streams.length, 'stream')}: ${summary.join(', ')}`, ''].join('\n');
}

export function asJson({ streams, findings }: Report): string {
  const located = ({ file, line, column }: Place): object => ({ file: shown(file), line, column });
  const errors = findings.filter(isError).length;
  const report = {
    findings: findings.map((finding) => ({
      rule: finding.rule,
      severity: isError(finding) ? 'error' : 'warning',
      ...located(finding.place),
      message: finding.message,
      advice: finding.advice,
      trace: finding.notes.map((note) => ({
        file: shown(note.place.file),
        line: note.place.line,
        note: `${note.heading === 'lives on' ? 'lives on:' : note.heading} ${note.text}${viaOf(note)}`,
      })),
    })),
    unknownSources: unknownSources(streams).map(({ place, text, streams }) => ({
      ...located(place),
      name: text,
      streams,
    })),
    summary: {
      streams: streams.length,
      errors,
      warnings: findings.length - errors,
      unknown: streams.filter(({ unknown }) => unknown.length > 0).length,
    },
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
