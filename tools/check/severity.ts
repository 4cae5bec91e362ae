import type { RuleSetting } from './configuration/configuration';
import { isError } from './findings';
import type { Finding } from './findings';

/** A finding, with the severity that it has in this project. */
export type RatedFinding = Finding & { readonly severity: 'error' | 'warning' };

/** Applies the configuration's `rules`. A rule that is not set there keeps the severity that it gives each finding. */
export function rateFindings(
  findings: readonly Finding[],
  settings: Readonly<Record<string, RuleSetting>> = {},
): RatedFinding[] {
  return findings.flatMap((finding) => {
    const setting = settings[finding.rule] ?? (isError(finding) ? 'error' : 'warn');
    return setting === 'off' ? [] : { ...finding, severity: setting === 'error' ? 'error' : 'warning' };
  });
}

export const errorsAmong = (findings: readonly RatedFinding[]): RatedFinding[] =>
  findings.filter(({ severity }) => severity === 'error');
