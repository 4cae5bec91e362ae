// Describes the results of the analysis in words and places. A finding refers to no node, so it does not keep its
// program in memory.
import type { Failure } from '../analysis';
import type { Place } from '../project/places';
import { describeNode } from './describeNode';
import type { Fix, NoFix } from './fixes/fix';
import { RULES } from './rules/table';
import type { CheckRuleName, RuleSetting } from './rules/table';

export interface TraceStep {
  readonly place: Place;
  readonly heading: 'lives on' | 'fails with' | 'ends at' | 'is set at' | 'is kept in' | 'is sent to';
  readonly text: string;
  readonly through?: string;
}

export interface Finding {
  readonly rule: CheckRuleName;
  readonly severity: 'error' | 'warning';
  readonly place: Place;
  readonly message: string;
  readonly trace: readonly TraceStep[];
  readonly advice: string;
  /** The repair, or why there is none. It is there only if fixes were asked for, and the rule has any. */
  readonly fix?: Fix | NoFix | undefined;
}

export function failureTraceStep({ origin, name, through }: Failure): TraceStep {
  const { place, text } = describeNode(origin);
  const way = through && [...through].reverse().join(' and ');
  return { heading: 'fails with', place, text: `${name}, from ${text}`, ...(way && { through: way }) };
}

const SEVERITIES = { error: 'error', warn: 'warning' } as const;

/** A finding has the severity that the table gives its rule, unless `details` have another. */
export function findingOf(
  rule: CheckRuleName,
  details: Omit<Finding, 'rule' | 'severity'> & Partial<Finding>,
): Finding {
  return { rule, severity: SEVERITIES[RULES[rule].check], ...details };
}

/** Applies the configuration's `rules`. A rule that is not set there keeps the severity that it gives each finding. */
export function rateFindings(
  findings: readonly Finding[],
  settings: Readonly<Partial<Record<string, RuleSetting>>> = {},
): Finding[] {
  return findings.flatMap((finding) => {
    const setting = settings[finding.rule];
    return setting === 'off' ? [] : setting ? { ...finding, severity: SEVERITIES[setting] } : finding;
  });
}

export const isError = ({ severity }: Finding): boolean => severity === 'error';
