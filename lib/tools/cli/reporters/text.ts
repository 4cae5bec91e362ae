// Prints what `check` has found.
import type { CountedStream } from '../../check/findingCollector';
import { isError } from '../../check/findings';
import type { Finding } from '../../check/findings';
import { groupBySize } from '../../project/collections';
import { paint, plural } from '../terminal';
import { callPathSuffix, countUnknownSources, fileAndLine } from './checkReport';
import type { CheckReport } from './checkReport';

function headline(finding: Finding): string {
  const { place, message, rule } = finding;
  const severity = isError(finding) ? paint('red', 'error') : paint('yellow', 'warning');
  return `${paint('bold', `${fileAndLine(place)}:${place.column}`)}  ${severity}  ${message}  ${paint('dim', rule)}`;
}

function errorLines(finding: Finding): string[] {
  const width = Math.max(...finding.trace.map(({ text }) => text.length));
  const notes = finding.trace.map(
    (step) =>
      `  ${step.heading.padEnd(12)}${step.text.padEnd(width)}   ${paint('dim', fileAndLine(step.place) + callPathSuffix(step))}`,
  );
  return [headline(finding), ...notes, `  ${finding.advice}`, ''];
}

function warningLines(warnings: readonly Finding[]): string[] {
  return groupBySize(
    warnings,
    ({ trace: [origin] }) => `${origin.text}   ${paint('dim', fileAndLine(origin.place))}`,
  ).flatMap(([origin, group]) => [origin, ...group.map((finding) => `  ${headline(finding)}`), '']);
}

function unknownSourceLines(streams: readonly CountedStream[]): string[] {
  const lines = countUnknownSources(streams).map(
    ({ place, text, streams: count }) =>
      `  ${fileAndLine(place)}:${place.column}  ${text}${count > 1 ? paint('dim', `, in ${count} streams`) : ''}`,
  );
  return lines.length > 0 ? ['Sources and operators that are not known', ...lines, ''] : [];
}

export function textReport({ streams, findings }: CheckReport, all: boolean): string {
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
    ...(all ? [...warningLines(warnings), ...unknownSourceLines(streams)] : []),
  ];
  return [...lines, `${plural(streams.length, 'stream')}: ${summary.join(', ')}`, ''].join('\n');
}
