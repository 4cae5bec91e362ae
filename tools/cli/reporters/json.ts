import { isError } from '../../check/findings';
import type { Place } from '../../project/places';
import { displayPath } from '../paths';
import { printableJson } from '../printable';
import { callPathSuffix, countUnknownSources, reasonNotFixed } from './checkReport';
import type { CheckReport } from './checkReport';

export function jsonReport({ streams, findings, baseline, fixes }: CheckReport): string {
  const located = ({ file, line, column }: Place): object => ({ file: displayPath(file), line, column });
  const errors = findings.filter(isError).length;
  const report = {
    findings: findings.map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      ...located(finding.place),
      message: finding.message,
      advice: finding.advice,
      notFixed: reasonNotFixed(finding),
      trace: finding.trace.map((step) => ({
        file: displayPath(step.place.file),
        line: step.place.line,
        note: `${step.heading === 'lives on' ? 'lives on:' : step.heading} ${step.text}${callPathSuffix(step)}`,
      })),
    })),
    unknownSources: countUnknownSources(streams).map(({ place, text, streams }) => ({
      ...located(place),
      name: text,
      streams,
    })),
    summary: {
      streams: streams.length,
      errors,
      warnings: findings.length - errors,
      unknown: streams.filter(({ unknown }) => unknown.length > 0).length,
      ...(baseline && { baseline: baseline.excused.size, staleBaseline: baseline.stale }),
      ...(fixes && { fixed: fixes.errors + fixes.warnings }),
    },
  };
  return printableJson(report);
}
