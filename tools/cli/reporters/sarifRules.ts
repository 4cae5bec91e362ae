// Describes the rules of `check` to a code scanning service, from their pages in the manual.
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Finding } from '../../check/findings';

const SHORT_DESCRIPTIONS: Readonly<Record<Finding['rule'], string>> = {
  'no-fatal-failure': 'One failure ends a long-lived stream',
  'no-lost-failure': "An interceptor's failure is not registered for the typed HttpClient",
  'no-unhandled-failure': 'A failure reaches a subscriber that does not handle it',
  'no-stuck-flag': 'A failure leaves a busy flag set',
  'no-cached-failure': 'A failure is kept for every later subscriber',
};

export const RULE_IDS = Object.keys(SHORT_DESCRIPTIONS);

/** GitHub takes no longer description. */
const MAX_DESCRIPTION_LENGTH = 1024;

const withoutLinks = (markdown: string): string => markdown.replace(/\[([^\]\n]+)\]\([^)\s]+\)/g, '$1');

/** The `reportingDescriptor` of each rule. `manual` is the folder of the installed manual. */
export function sarifRules(manual: string): object[] {
  return Object.entries(SHORT_DESCRIPTIONS).map(([id, summary]) => {
    const path = `${manual}/rules/${id}.md`;
    // Some tools delete the documentation of installed packages, to save space.
    const markdown = existsSync(path) ? readFileSync(path, 'utf8') : `# ${id}\n\n${summary}.\n`;
    const text = withoutLinks(markdown);
    const [, firstParagraph] = text.split(/\r?\n\r?\n/);
    return {
      id,
      shortDescription: { text: summary },
      fullDescription: { text: firstParagraph.replace(/\s+/g, ' ').trim().slice(0, MAX_DESCRIPTION_LENGTH) },
      help: { text, markdown },
      helpUri: pathToFileURL(path).href,
    };
  });
}
