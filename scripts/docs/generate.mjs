// Writes docs/reference and the last table of docs/combine.md from the doc comments. With --check, fails if any is stale.
import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { syncFiles } from '../generated.cjs';
import { readApi, readCounterparts } from './api.mjs';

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

const LABELS = { RxJS: 'Compared with RxJS' };
const listOf = (notes) =>
  Object.entries(notes)
    .map(([label, text]) => `- **${LABELS[label] ?? label}:** ${text}`)
    .join('\n');
const contentsOf = (items) => items.map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`).join(' · ');
const noting = (label) => values.filter(({ notes }) => notes[label]);

async function section({ name, prose, notes, example, signatures }) {
  return [
    `## ${name}`,
    prose,
    listOf(notes),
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
  const sections = await Promise.all(members.map(section));
  files[`docs/reference/${pageOf(group)}`] = [
    NOTICE,
    `# ${group}`,
    `[Index](README.md) · ${contentsOf(members)}`,
    ...sections,
  ].join('\n\n');
}

/** A page for names that another package documents in full. It has no signatures, since those are the original's. */
function counterpartsPage(title, introduction, items) {
  const sections = [...new Set(items.map(({ entry }) => entry))].flatMap((entry) => {
    const members = items
      .filter((item) => item.entry === entry)
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
    return [
      `## From \`${entry}\``,
      members.length > 1 ? contentsOf(members) : '',
      ...members.flatMap(({ name, prose, notes, example = '' }) => [
        `### ${name}`,
        prose,
        listOf(notes),
        example,
      ]),
    ];
  });
  return [NOTICE, `# ${title}`, '[Index](README.md)', introduction, ...sections].join('\n\n');
}

const counterparts = readCounterparts();
const isAngular = ({ entry }) => /angular|ngrx/.test(entry);
files['docs/reference/rxjs.md'] = counterpartsPage(
  "RxJS's names",
  `These take the same arguments as in RxJS. Each entry says what becomes of the failure type, and
[the guide](../rxjs.md) has the rules that they share. RxJS's other exports are passed on as they are.`,
  counterparts.filter((item) => !isAngular(item)),
);
files['docs/reference/angular.md'] = counterpartsPage(
  'Angular and NgRx',
  'These take the same arguments as in Angular and NgRx. [The guide](../angular.md) shows them in use.',
  counterparts.filter(isAngular),
);

const comparison = (items) =>
  table(
    ['Main entry point', LABELS.RxJS],
    items.map((item) => [linkTo(item), item.notes.RxJS]),
  );
files['docs/reference/compared.md'] = `${NOTICE}

# Compared with RxJS

[Index](README.md)

These are functions of the main entry point, \`rxjs-combine\`, which follows Apple's Combine. None of them gives its
callback an index.

## The same name

Under these names, \`rxjs-combine/rxjs\` exports RxJS's function, and not the one that is described here.

${comparison(noting('RxJS').filter(({ name }) => name in rxjs))}

## Another name

${comparison(noting('RxJS').filter(({ name }) => !(name in rxjs)))}`;

files['docs/reference/README.md'] = `${NOTICE}

# Reference

If you do not know the name that you need, start from [Which operator?](../which-operator.md)

| Page | Has |
| --- | --- |
| [RxJS's names](rxjs.md) | \`switchMap\`, \`catchError\`, \`ajax\` and the rest, each with its effect on the failure type |
| [Angular and NgRx](angular.md) | \`HttpClient\`, \`Store\`, \`Actions\` and their operators |
| [Compared with RxJS](compared.md) | The nearest RxJS function to each of the main entry point's, and how they differ |
| [Types](types.md) | \`Publisher\`, \`TypedOperator\` and the other supporting types |

The table below lists the functions and classes of \`rxjs-combine\`, and under Testing those of \`rxjs-combine/testing\`.
Each name of \`rxjs-combine\` that RxJS does not have is also in \`rxjs-combine/rxjs\`.

The examples leave out their imports. In them, \`// =>\` shows a line of output and \`// name: Type\` shows an inferred
type. Times are in milliseconds. A wrong argument throws a \`TypeError\` or a \`RangeError\` at the call, and
\`Infinity\` is accepted where it means "no limit".

In the pictures, each line is one subscription. It starts at a dot. It ends in a bar if the stream finishes, a red cross
if it fails, a yellow triangle for a Defect, or a dashed bar if the subscriber leaves.

${table(
  ['Export', 'Group', 'Failure type'],
  values.map((item) => [linkTo(item), item.group, item.notes.Failure ?? '']),
)}`;

// This page is written by hand, except for its last table.
const MARKER = '<!-- The rest is generated from the doc comments by `npm run docs`. -->';
const [byHand, generated] = readFileSync('docs/combine.md', 'utf8').split(MARKER);
if (generated === undefined) throw new Error(`docs/combine.md lacks the line ${MARKER}`);
files['docs/combine.md'] = `${byHand}${MARKER}\n\n${table(
  ['Combine', 'rxjs-combine'],
  noting('Combine').map((item) => [item.notes.Combine.replace(/\.$/, ''), linkTo(item, 'reference/')]),
)}`;

const unexplained = values.filter(({ name, notes }) => name in rxjs && !notes.RxJS).map(({ name }) => name);
if (unexplained.length)
  throw new Error(`These share a name with RxJS and need an "RxJS:" note: ${unexplained}`);

for (const path in files) files[path] = await pretty(files[path], path);
syncFiles(files, 'docs/reference', 'npm run docs');
