import { isError } from '../../check/findings';
import { paint, plural } from '../terminal';
import { isListedOnRequest } from './checkReport';
import type { CheckReport } from './checkReport';

/** The last line of a report, which counts what was found. */
export function summaryLine(
  { streams, findings, baseline, ruleSettings }: CheckReport,
  all: boolean,
): string {
  const errors = findings.filter(isError).length;
  const unhandled = findings.filter(isListedOnRequest).length;
  const warnings = findings.length - errors - unhandled;
  const unknown = streams.filter((stream) => stream.unknown.length > 0).length;
  const countsUnhandled = (ruleSettings['no-unhandled-failure'] ?? 'warn') === 'warn';
  const hint = !all && unhandled > 0 ? ` (--all lists ${unhandled === 1 ? 'it' : 'them'})` : '';
  const counts = [
    paint(errors > 0 ? 'red' : 'green', plural(errors, 'error')),
    ...(baseline ? [`${baseline.excused.size.toLocaleString('en')} in the baseline`] : []),
    ...(warnings > 0 ? [plural(warnings, 'warning')] : []),
    // If the rule is off or gives errors, a zero here would wrongly say that every failure is handled.
    ...(countsUnhandled ? [plural(unhandled, 'unhandled failure') + hint] : []),
    `${unknown.toLocaleString('en')} with a source that is not known`,
  ];
  return `${plural(streams.length, 'stream')}: ${counts.join(', ')}`;
}
