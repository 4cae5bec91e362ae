// Prints the findings as the workflow commands that GitHub Actions turns into annotations.
import type { Finding } from '../../check/findings';
import { printable } from '../printable';
import { callPathSuffix, listedFindings } from './checkReport';
import type { CheckReport } from './checkReport';
import { pathFrom, reportRoot } from './reportRoot';
import { summaryLine } from './summaryLine';

// These are the only escapes that GitHub decodes. Without them, a name could end the command and start another.
const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string =>
  printable(escapeData(text).replace(/[:,]/g, encodeURIComponent));

function annotation(root: string, { severity, place, rule, message, trace, advice }: Finding): string {
  const properties = { file: pathFrom(root, place.file), line: place.line, col: place.column, title: rule };
  const steps = trace.map(
    (step) =>
      `${step.heading} ${step.text} (${pathFrom(root, step.place.file)}:${step.place.line}${callPathSuffix(step)})`,
  );
  const head = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${severity} ${head.join(',')}::${escapeData([message, ...steps, advice].map(printable).join('\n'))}`;
}

export function githubReport(report: CheckReport, all: boolean): string {
  const root = reportRoot(report);
  const annotations = listedFindings(report, all).map((finding) => annotation(root, finding));
  return [...annotations, summaryLine(report, all), ''].join('\n');
}
