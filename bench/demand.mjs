// Rows from an async generator, eight asynchronous steps at a time. Each side runs once in a process of its own.
import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { judged, median, pairedRatio, printTable } from './tools.mjs';

const ROWS = 300_000;
const LIMIT = 8;
const ROUNDS = Number(process.env.ROUNDS ?? 7);

async function* rows(count) {
  for (let id = 0; id < count; id++) yield { id, text: `row ${id}`.padEnd(200) };
}

const save = (row) => new Promise((resolve) => setImmediate(resolve, row.id));

/** Each side loads its library, and gives the function that is timed. That adds up the ids that were saved. */
const sides = {
  'A hand-written pool': () => async (source) => {
    let sum = 0;
    const work = async () => {
      for await (const row of source) {
        const id = await save(row);
        sum += id;
      }
    };
    await Promise.all(Array.from({ length: LIMIT }, work));
    return sum;
  },
  async 'rxjs-combine'() {
    const c = await import('rxjs-combine');
    return (source) =>
      c.firstValue(
        c.pull(source).pipe(
          c.flatMap(save, { maxPublishers: LIMIT }),
          c.reduce((sum, id) => sum + id, 0),
        ),
      );
  },
  "Node's Readable.map": () => async (source) => {
    let sum = 0;
    for await (const id of Readable.from(source).map(save, { concurrency: LIMIT })) sum += id;
    return sum;
  },
  async Effect() {
    const { Effect, Stream } = await import('effect');
    const saving = Stream.mapEffect((row) => Effect.promise(() => save(row)), {
      concurrency: LIMIT,
      unordered: true,
    });
    return (source) =>
      Effect.runPromise(
        Stream.runFold(
          saving(Stream.fromAsyncIterable(source, String)),
          () => 0,
          (sum, id) => sum + id,
        ),
      );
  },
};

async function runSide(name, count) {
  const run = await sides[name]();
  const start = performance.now();
  const sum = await run(rows(count));
  const seconds = (performance.now() - start) / 1000;
  if (sum !== (count * (count - 1)) / 2) throw new Error(`${name} lost rows`);
  console.log(JSON.stringify({ seconds, mebibytes: process.resourceUsage().maxRSS / 1024 }));
}

function compare() {
  const variants = [
    ...Object.keys(sides).map((name) => [name, ROWS]),
    ...Object.keys(sides)
      .slice(0, 2)
      .map((name) => [name, ROWS * 10]),
  ];
  const measure = (variant) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...variant.map(String)]));
  const rounds = Array.from({ length: ROUNDS }, () => variants.map(measure));
  const column = (index, key) => rounds.map((round) => round[index][key]);
  printTable(
    'Demand',
    ['Side', 'Rows', 'Seconds', 'Peak memory, MiB', 'Ratio to the pool'],
    variants.map(([name, count], index) => {
      const ratio = (pairedRatio(column(index, 'seconds'), column(0, 'seconds')) * ROWS) / count;
      const figures = [
        median(column(index, 'seconds')).toFixed(2),
        median(column(index, 'mebibytes')).toFixed(0),
      ];
      return [
        name,
        count.toLocaleString('en'),
        ...figures,
        judged(ratio, name === 'rxjs-combine' ? 1.5 : Infinity),
      ];
    }),
  );
}

const [side, count] = process.argv.slice(2);
if (side) await runSide(side, Number(count));
else compare();
