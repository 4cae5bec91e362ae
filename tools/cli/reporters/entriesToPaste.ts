import { CONFIGURATION_FILE } from '../../check/configuration/configuration';
import type { SuggestedEntry } from '../../check/configuration/suggestedEntries';
import { groupBySize } from '../../project/collections';
import { printable } from '../printable';

const quoted = (value: unknown): string => printable(JSON.stringify(value));

function entryLine({ name, fails, longLived, operator }: SuggestedEntry): string {
  const fields = Object.entries({ fails, longLived, operator }).filter(([, value]) => value);
  return `      ${quoted(name)}: { ${fields.map(([key, value]) => `"${key}": ${quoted(value)}`).join(', ')} }`;
}

/** A configuration that describes the libraries' unknown sources and operators, with the most used first. */
export function entriesToPaste(entries: readonly SuggestedEntry[]): string[] {
  if (entries.length === 0) return [];
  const libraries = groupBySize(entries, ({ module }) => module).map(([module, ofModule]) => {
    const lines = groupBySize(ofModule, ({ name }) => name).map(([, [entry]]) => entryLine(entry));
    return `    ${quoted(module)}: {\n${lines.join(',\n')}\n    }`;
  });
  return [
    `To describe those that come from libraries, paste this into ${CONFIGURATION_FILE}, and correct the guesses.`,
    'A source without "fails" cannot fail. An operator either "passes" a failure on or "handles" it.',
    `{\n  "libraries": {\n${libraries.join(',\n')}\n  }\n}`,
    '',
  ];
}
