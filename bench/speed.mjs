// Run time against stock RxJS and Effect, and how time and memory grow. Name workloads to run only those.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, pairedRatio, printTable, withSpread } from './tools.mjs';
import { handling } from './workloads.handling.mjs';
import { queued, workloads } from './workloads.mjs';

const RUNS = 3;
const ROUNDS = Number(process.env.ROUNDS ?? 31);
const script = fileURLToPath(new URL('side.mjs', import.meta.url));
const names = process.argv.slice(2);
const chosen = (all) => Object.entries(all).filter(([name]) => !names.length || names.includes(name));
const label = ({ size, title }) => `${size.toLocaleString('en')} ${title}`;
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(0);

/** Each `[side, size]` gets its own processes. They take turns, so that a slow spell hits all of them. */
function measure(name, count, variants) {
  const rounds = Array.from({ length: count }, () =>
    variants.map(([side, size]) =>
      JSON.parse(execFileSync(process.execPath, [script, name, side, size, RUNS].map(String))),
    ),
  );
  return variants.map((_, i) => ({
    result: rounds[0][i].result,
    ms: rounds.map((round) => median(round[i].times)),
    peakBytes: median(rounds.map((round) => round[i].peakBytes)),
  }));
}

/** Measures our side against a peer's, and makes sure that both give the same result. */
function race(name, size, peer, rounds, side = 'combine') {
  const [ours, theirs] = measure(name, rounds, [
    [side, size],
    [peer, size],
  ]);
  if (!ours.result || ours.result !== theirs.result)
    throw new Error(`${name}: ${ours.result} differs from ${peer}'s ${theirs.result}`);
  return { ours: median(ours.ms), theirs: median(theirs.ms), pairs: [ours.ms, theirs.ms] };
}

printTable(
  'Speed',
  [
    'Workload',
    'rxjs-combine, ms',
    'RxJS, ms',
    'Effect, ms',
    'Ratio to RxJS',
    'Ratio to Effect',
    'rxjs-combine/rxjs to RxJS',
  ],
  chosen(workloads).map(([name, workload]) => {
    const against = (peer, rounds, side) => race(name, workload.size, peer, rounds, side);
    // The close race needs many rounds to rise above the noise.
    const [rxjs, effect] = [against('rxjs', ROUNDS), against('effect', 3)];
    const times = [rxjs.ours, rxjs.theirs, effect.theirs].map((ms) => ms.toFixed(1));
    return [
      label(workload),
      ...times,
      withSpread(...rxjs.pairs, 1),
      pairedRatio(...effect.pairs).toFixed(2),
      workload.hasCallbacks ? withSpread(...against('rxjs', ROUNDS, 'typed').pairs, 1.15) : '',
    ];
  }),
);

printTable(
  'Handling failures',
  ['Workload', 'rxjs-combine, ms', 'RxJS, ms', 'Ratio to RxJS'],
  chosen(handling).map(([name, workload]) => {
    const { ours, theirs, pairs } = race(name, workload.size, 'rxjs', ROUNDS);
    return [label(workload), ours.toFixed(1), theirs.toFixed(1), withSpread(...pairs, 1.1)];
  }),
);

printTable(
  'At ten times the size',
  ['Workload', 'ms', 'ms at 10×', 'Growth', 'Peak memory, MiB', 'At 10×, MiB'],
  chosen({ ...workloads, ...handling, ...queued }).map(([name, workload]) => {
    const [small, large] = measure(name, 5, [
      ['combine', workload.size],
      ['combine', workload.size * 10],
    ]);
    if (name in queued && large.result !== workload.size * 10)
      throw new Error(`${name} lost values: ${large.result}`);
    return [
      label(workload),
      median(small.ms).toFixed(1),
      median(large.ms).toFixed(1),
      pairedRatio(large.ms, small.ms).toFixed(1),
      megabytes(small.peakBytes),
      megabytes(large.peakBytes),
    ];
  }),
);
