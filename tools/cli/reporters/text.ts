// Prints what `check` has found, for a person to read.
import type { CountedStream } from '../../check/findingCollector';
import type { Finding } from '../../check/findings';
import { groupBySize } from '../../project/collections';
import { printable } from '../printable';
import { paint } from '../terminal';
import {
  callPathSuffix,
  countUnknownSources,
  fileAndLine,
  isListedOnRequest,
  listedFindings,
  reasonNotFixed,
} from './checkReport';
import type { CheckReport } from './checkReport';
import { entriesToPaste } from './entriesToPaste';
import { summaryLine } from './summaryLine';

const dimmed = (text: string): string => paint('dim', printable(text));

function headline({ place, severity, message, rule }: Finding): string {
  const where = paint('bold', printable(`${fileAndLine(place)}:${place.column}`));
  return `${where}  ${paint(severity === 'error' ? 'red' : 'yellow', severity)}  ${printable(message)}  ${dimmed(rule)}`;
}

function findingLines(finding: Finding): string[] {
  const width = Math.max(...finding.trace.map(({ text }) => printable(text).length));
  const steps = finding.trace.map(
    (step) =>
      `  ${step.heading.padEnd(10)}  ${printable(step.text).padEnd(width)}   ${dimmed(fileAndLine(step.place) + callPathSuffix(step))}`,
  );
  const reason = reasonNotFixed(finding);
  const advice = reason ? `Not fixed: ${reason}` : finding.advice;
  return [headline(finding), ...steps, `  ${printable(advice)}`, ''];
}

function linesByOrigin(findings: readonly Finding[]): string[] {
  return groupBySize(
    findings,
    ({ trace: [origin] }) => `${printable(origin.text)}   ${dimmed(fileAndLine(origin.place))}`,
  ).flatMap(([origin, group]) => [origin, ...group.map((finding) => `  ${headline(finding)}`), '']);
}

function unknownSourceLines(streams: readonly CountedStream[]): string[] {
  const lines = countUnknownSources(streams).map(
    ({ place, text, streams: count }) =>
      printable(`  ${fileAndLine(place)}:${place.column}  ${text}`) +
      (count > 1 ? dimmed(`, in ${count} streams`) : ''),
  );
  return lines.length > 0 ? ['Sources and operators that are not known', ...lines, ''] : [];
}

export function textReport(report: CheckReport, all: boolean): string {
  const onRequest = (): string[] => [
    ...linesByOrigin(report.findings.filter(isListedOnRequest)),
    ...unknownSourceLines(report.streams),
    ...entriesToPaste(report.suggestedEntries),
  ];
  return [
    ...listedFindings(report, false).flatMap(findingLines),
    ...(all ? onRequest() : []),
    summaryLine(report, all),
    '',
  ].join('\n');
}
