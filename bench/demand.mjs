// Rows from an async generator, through steps of eight at a time. Each side runs once in a process of its own.
import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { median, printTable, withSpread } from './tools.mjs';

const ROWS = 300_000;
const LIMIT = 8;
const ROUNDS = Number(process.env.ROUNDS ?? 15);
const [POOL, OURS] = ['A hand-written pool', 'rxjs-combine'];
const [OURS_IN_ORDER, EFFECT_IN_ORDER] = ['rxjs-combine, in order', 'Effect, in order'];

async function* rows(count) {
  for (let id = 0; id < count; id++) yield { id, text: `row ${id}`.padEnd(200) };
}

const enrich = (row) => new Promise((resolve) => setImmediate(resolve, row));
const save = (row) => new Promise((resolve) => setImmediate(resolve, row.id));
const add = (sum, id) => sum + id;

async function ours(operator) {
  const c = await import('rxjs-combine');
  const limited = (step) => c[operator](step, { maxPublishers: LIMIT });
  return (source, steps) => c.firstValue(c.pull(source).pipe(...steps.map(limited), c.reduce(add, 0)));
}

async function effect(options) {
  const { Effect, Stream } = await import('effect');
  const limited = (step) =>
    Stream.mapEffect((row) => Effect.promise(() => step(row)), { concurrency: LIMIT, ...options });
  return (source, steps) =>
    Effect.runPromise(
      Stream.runFold(Stream.fromAsyncIterable(source, String).pipe(...steps.map(limited)), () => 0, add),
    );
}

/** Each side loads its library, and gives the function that is timed. That adds up what the last step returns. */
const sides = {
  [POOL]:
    () =>
    async (source, [step]) => {
      let sum = 0;
      const work = async () => {
        for await (const row of source) {
          const id = await step(row);
          sum += id;
        }
      };
      await Promise.all(Array.from({ length: LIMIT }, work));
      return sum;
    },
  [OURS]: () => ours('flatMap'),
  [OURS_IN_ORDER]: () => ours('flatMapInOrder'),
  "Node's Readable.map": () => async (source, steps) => {
    const limited = (stream, step) => stream.map(step, { concurrency: LIMIT });
    let sum = 0;
    for await (const id of steps.reduce(limited, Readable.from(source))) sum += id;
    return sum;
  },
  Effect: () => effect({ unordered: true }),
  [EFFECT_IN_ORDER]: () => effect({}),
};

async function runSide(name, count, stepCount) {
  const run = await sides[name]();
  const start = performance.now();
  const sum = await run(rows(count), [enrich, save].slice(-stepCount));
  const seconds = (performance.now() - start) / 1000;
  if (sum !== (count * (count - 1)) / 2) throw new Error(`${name} lost rows`);
  console.log(JSON.stringify({ seconds, mebibytes: process.resourceUsage().maxRSS / 1024 }));
}

/** Each variant is `[side, rows, the aim for its ratio]`. The first is what the others are compared with. */
function compare(title, stepCount, variants) {
  const script = fileURLToPath(import.meta.url);
  const measure = ([name, count]) =>
    JSON.parse(execFileSync(process.execPath, [script, name, count, stepCount].map(String)));
  const rounds = Array.from({ length: ROUNDS }, () => variants.map(measure));
  const column = (index, key) => rounds.map((round) => round[index][key]);
  const perRow = (index) => column(index, 'seconds').map((seconds) => seconds / variants[index][1]);
  printTable(
    title,
    ['Side', 'Rows', 'Seconds', 'Peak memory, MiB', 'Ratio to the first'],
    variants.map(([name, count, aim], index) => [
      name,
      count.toLocaleString('en'),
      median(column(index, 'seconds')).toFixed(2),
      median(column(index, 'mebibytes')).toFixed(0),
      index === 0 ? '' : withSpread(perRow(index), perRow(0), aim),
    ]),
  );
}

const [side, count, stepCount] = process.argv.slice(2);
const peers = [
  ["Node's Readable.map", ROWS],
  ['Effect', ROWS],
];
if (side) {
  await runSide(side, Number(count), Number(stepCount));
} else {
  compare('One step', 1, [[POOL, ROWS], [OURS, ROWS, 1.15], ...peers, [POOL, ROWS * 10], [OURS, ROWS * 10]]);
  compare('Two steps', 2, [[OURS, ROWS], ...peers]);
  compare('One step, in order', 1, [
    [OURS_IN_ORDER, ROWS],
    ["Node's Readable.map", ROWS],
    [EFFECT_IN_ORDER, ROWS],
    [OURS_IN_ORDER, ROWS * 10],
  ]);
}
