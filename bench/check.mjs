// The time of `check` on a generated app, against `tsc --noEmit`, and at ten times the files.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { generateApp } from './generated.mjs';
import { judged, median, pairedRatio, printTable } from './tools.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

function timed(cwd, script, ...args) {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, [resolve(script), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

const rows = [500, 5000].map((files) => {
  const app = generateApp(files);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [ours, tsc] = [timed(app, 'dist/cli.cjs', 'check'), timed(app, 'node_modules/typescript/bin/tsc')];
    if (tsc.stdout || !ours.stdout.includes(`: ${files / 20} errors`))
      throw new Error(tsc.stdout || ours.stdout.slice(-200));
    return [ours.seconds, tsc.seconds];
  });
  const [ours, tsc] = [0, 1].map((side) => rounds.map((round) => round[side]));
  return { files, ours: median(ours), tsc: median(tsc), ratio: pairedRatio(ours, tsc) };
});

printTable(
  'check',
  ['Files', 'check, s', 'tsc --noEmit, s', 'Ratio', 'Growth'],
  rows.map(({ files, ours, tsc, ratio }) => [
    files.toLocaleString('en'),
    ours.toFixed(1),
    tsc.toFixed(1),
    judged(ratio, 1.5),
    (ours / rows[0].ours).toFixed(1),
  ]),
);
