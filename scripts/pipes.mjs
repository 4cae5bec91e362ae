// Writes the overloads that scripts/pipes/ladders.mjs describes into lib/. With --check, it changes nothing, and fails
// if it would have. Only the lines between two marks are generated, and the rest of each file is written by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ladders } from './pipes/ladders.mjs';

const START = '// Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.';
const END = '// End of the generated overloads.';

/** The text of a file, with one list of overloads between each pair of marks. */
async function regenerate(path, text, lists) {
  const [head, ...regions] = text.split(START);
  const tails = regions.map((region) => region.split(END));
  if (regions.length !== lists.length || tails.some((parts) => parts.length !== 2))
    throw new Error(`${path} must have ${lists.length} of each of these marks, in pairs:\n${START}\n${END}`);
  const filled = lists.map((overloads, i) => [START, ...overloads, END].join('\n') + tails[i][1]);
  return format(head + filled.join(''), { ...(await resolveConfig(path)), filepath: path });
}

for (const [path, lists] of Object.entries(ladders)) {
  const text = readFileSync(path, 'utf8');
  const generated = await regenerate(path, text, lists);
  if (generated === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date: run \`npm run pipes\``);
    process.exitCode = 1;
  } else {
    writeFileSync(path, generated);
  }
}
if (!process.exitCode) console.log(`The overloads in ${Object.keys(ladders).length} files are up to date`);
