import type { AnalyzedFile } from '../../analysis';
import { findingToLine } from '../findings';
import type { Finding } from '../findings';
import { editsOf } from '../fixes/applyFixes';
import { isFix } from '../fixes/fix';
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
