// Describes the rules of `check` to a code scanning service, from their pages in the manual.
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { CHECK_RULES, RULES } from '../../check/rules/table';

/** GitHub takes no longer description. */
const MAX_DESCRIPTION_LENGTH = 1024;

const withoutLinks = (markdown: string): string => markdown.replace(/\[([^\]\n]+)\]\([^)\s]+\)/g, '$1');

/** The `reportingDescriptor` of each rule. `manual` is the folder of the installed manual. */
export function sarifRules(manual: string): object[] {
  return CHECK_RULES.map((id) => {
    const summary = RULES[id].finds;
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
