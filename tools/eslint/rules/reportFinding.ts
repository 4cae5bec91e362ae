import type { AnalyzedFile } from '../../analysis';
import type { Finding } from '../../check/findings';
import { editsOf } from '../../check/fixes/applyFixes';
import { isFix } from '../../check/fixes/fix';
import type { RuleReport } from './rule';

/** Formats a finding for ESLint, which shows each report on one line. */
function findingToLine({ message, trace, advice }: Finding): string {
  const sentences = trace.slice(0, 2).map(({ heading, text, place, through }) => {
    const where = `${place.file.replace(/.*\//, '')}:${place.line}${through ? `, through ${through}` : ''}`;
    return `It ${heading === 'lives on' ? 'lives on through' : heading} ${text} (${where}).`;
  });
  return [`${message}.`, ...sentences, advice].join(' ');
}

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
