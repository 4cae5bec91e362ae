// Writes docs/reference and the look-up tables from the doc comments. With --check, fails if any is stale.
import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { syncFiles } from '../generated.cjs';
import { readApi, readTypedNames } from './api.mjs';

const rxjs = await import('rxjs');
const api = readApi();
const values = api.filter(({ isValue }) => isValue);
const groups = [...new Set(api.map(({ group }) => group))];
const pictures = readdirSync('marbles/svg').sort();
const NOTICE = '<!-- Generated from the doc comments by `npm run docs`. -->';

const pretty = async (text, filepath) => format(text, { ...(await resolveConfig(filepath)), filepath });
const pageOf = (group) => `${group.toLowerCase()}.md`;
const linkTo = ({ name, group }, folder = '') =>
  `[\`${name}\`](${folder}${pageOf(group)}#${name.toLowerCase()})`;
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

async function section({ name, prose, notes, example, signatures }) {
  const labels = { RxJS: "Compared with RxJS's" };
  return [
    `## ${name}`,
    prose,
    Object.entries(notes)
      .map(([label, text]) => `- **${labels[label] ?? label}:** ${text}`)
      .join('\n'),
    ...pictures
      .filter((file) => file.split(/[_.]/)[0] === name)
      .map((file) => `![Marble diagram of ${name}](../../marbles/svg/${file})`),
    `\`\`\`typescript\n${(await pretty(signatures.join('\n'), 'signature.d.ts')).replace(/^declare /gm, '')}\`\`\``,
    example ?? '',
  ].join('\n\n');
}

const files = {};
for (const group of groups) {
  const members = api.filter((item) => item.group === group).sort((a, b) => b.isValue - a.isValue);
  const contents = members.map((item) => `[\`${item.name}\`](#${item.name.toLowerCase()})`).join(' · ');
  const sections = await Promise.all(members.map(section));
  files[`docs/reference/${pageOf(group)}`] = [
    NOTICE,
    `# ${group}`,
    `[Index](README.md) · ${contents}`,
    ...sections,
  ].join('\n\n');
}

files['docs/reference/README.md'] = `${NOTICE}

# Reference

Everything here is imported from \`rxjs-combine\`, except that [Testing](testing.md) comes from \`rxjs-combine/testing\`.
Each name of \`rxjs-combine\` that RxJS does not have is also in \`rxjs-combine/rxjs\`.
[RxJS's own names](../rxjs.md) and [those of Angular and NgRx](../angular.md) have their own pages, and the supporting
types are in [Types](types.md).

The examples leave out their imports. In them, \`// =>\` shows a line of output and \`// name: Type\` shows an inferred
type. Times are in milliseconds. A wrong argument throws a \`TypeError\` or a \`RangeError\` at the call, and
\`Infinity\` is accepted where it means "no limit".

In the pictures, each line is one subscription. It starts at a dot. It ends in a bar if the stream finishes, a red cross
if it fails, a yellow triangle for a Defect, or a dashed bar if the subscriber leaves.

${table(
  ['Export', 'Group', 'Failure type'],
  values.map((item) => [linkTo(item), item.group, item.notes.Failure ?? '']),
)}`;

/** These pages are written by hand, except for their last part. */
function withRest(path, ...parts) {
  const marker = '<!-- The rest is generated from the doc comments by `npm run docs`. -->';
  const text = readFileSync(path, 'utf8');
  if (!text.includes(marker)) throw new Error(`${path} lacks the line ${marker}`);
  files[path] = `${text.split(marker)[0]}${marker}\n\n${parts.join('\n\n')}`;
}
const noting = (label) => values.filter(({ notes }) => notes[label]);
const byEffect = new Map();
for (const { name, failure } of readTypedNames())
  byEffect.set(failure, [...(byEffect.get(failure) ?? []), `\`${name}\``]);

withRest(
  'docs/combine.md',
  table(
    ['Combine', 'rxjs-combine'],
    noting('Combine').map((item) => [item.notes.Combine.replace(/\.$/, ''), linkTo(item, 'reference/')]),
  ),
);
withRest(
  'docs/rxjs.md',
  '### Names that both have',
  table(
    ['Main entry point', "Compared with RxJS's"],
    noting('RxJS')
      .filter(({ name }) => name in rxjs)
      .map((item) => [linkTo(item, 'reference/'), item.notes.RxJS]),
  ),
  '## What each name does to the failure type',
  'These are the operators and creation functions of `rxjs-combine/rxjs`.',
  table(
    ['Failure type', 'Names'],
    [...byEffect]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([failure, names]) => [failure, names.sort().join(', ')]),
  ),
);

const unexplained = values.filter(({ name, notes }) => name in rxjs && !notes.RxJS).map(({ name }) => name);
if (unexplained.length)
  throw new Error(`These share a name with RxJS and need an "RxJS:" note: ${unexplained}`);

for (const path in files) files[path] = await pretty(files[path], path);
syncFiles(files, 'docs/reference', 'npm run docs');
