import type { AnalyzedFile } from '../../analysis';
import { findingToLine } from '../../check/findings';
import type { Finding } from '../../check/findings';
import { editsOf } from '../../check/fixes/applyFixes';
import { isFix } from '../../check/fixes/fix';
import type { RuleReport } from './rule';

/** Turns a finding of `check` into a lint report. Its fix becomes a suggestion with the message `suggestionId`. */
export function reportFinding<Id extends string>(
  { source }: AnalyzedFile,
  finding: Finding,
  messageId: Id,
  suggestionId?: Id,
): RuleReport<Id> {
  const { place, fix } = finding;
  return {
    node: place,
    messageId,
    data: { text: findingToLine(finding) },
    suggestions:
      suggestionId && isFix(fix) ? [{ messageId: suggestionId, edits: editsOf(source, [fix]) }] : [],
  };
}
