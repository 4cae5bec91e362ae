import type { CountedStream } from '../../check/findingCollector';
import { isError } from '../../check/findings';
import type { Finding, TraceStep } from '../../check/findings';
import type { Configuration } from '../../check/configuration/configuration';
import type { SuggestedEntry } from '../../check/configuration/suggestedEntries';
import { groupBySize } from '../../project/collections';
import { byPlace } from '../../project/places';
import type { Place } from '../../project/places';
import { displayPath } from '../paths';

export interface BaselineOutcome {
  /** The errors that the baseline has. */
  readonly excused: ReadonlySet<Finding>;
  /** How many of its entries no longer occur. */
  readonly stale: number;
  /** What has been done to the baseline, or should be. */
  readonly note?: string;
}

export interface FixOutcome {
  readonly dryRun: boolean;
  /** How many findings of each severity are gone. */
  readonly errors: number;
  readonly warnings: number;
  /** How many files have changed. */
  readonly files: number;
  /** For each failure that nothing handled and that now goes to `console.error`, why it does. */
  readonly loggedToConsole: readonly string[];
  readonly notes: readonly string[];
}

export interface CheckReport {
  readonly streams: readonly CountedStream[];
  /** The findings, without the errors that the baseline has. */
  readonly findings: readonly Finding[];
  readonly baseline: BaselineOutcome | undefined;
  /** With `--fix`, what has been fixed. The other members then describe the code after that. */
  readonly fixes?: FixOutcome | undefined;
  readonly ruleSettings: Configuration['rules'];
  readonly suggestedEntries: readonly SuggestedEntry[];
  /** What was not read, and which settings have had no effect. */
  readonly notes: readonly string[];
}

/** Most apps have hundreds of unhandled failures, so these warnings are only counted unless `--all` is given. */
export function isListedOnRequest({ rule, severity }: Finding): boolean {
  return rule === 'no-unhandled-failure' && severity === 'warning';
}

/** The findings to list, with the errors first, because GitHub shows only so many. */
export function listedFindings({ findings }: CheckReport, all: boolean): Finding[] {
  const listed = findings.filter((finding) => all || !isListedOnRequest(finding));
  return [...listed.filter(isError), ...listed.filter((finding) => !isError(finding))];
}

/** Why `--fix` has left a finding as it is. */
export function reasonNotFixed({ fix }: Finding): string | undefined {
  return fix && 'reason' in fix ? fix.reason : undefined;
}

/** A path that would read as a log command starts with `./`, which unlike an escape leaves it a path to the file. */
export function fileAndLine({ file, line }: Place): string {
  return `${displayPath(file).replace(/^(?=\s*::)/, './')}:${line}`;
}

export const callPathSuffix = ({ through }: TraceStep): string => (through ? `, through ${through}` : '');

export function countUnknownSources(
  streams: readonly CountedStream[],
): { place: Place; text: string; streams: number }[] {
  const sources = streams.flatMap(({ unknown }) => unknown).sort(byPlace);
  return groupBySize(sources, ({ place, text }) => fileAndLine(place) + text).map(([, group]) => ({
    ...group[0],
    streams: group.length,
  }));
}
