// The time of `check` on a generated app, against `tsc --noEmit`, and the time that ESLint takes after an edit.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import combine from 'rxjs-combine/eslint';
import { parser } from 'typescript-eslint';
import { generateApp } from './generated.mjs';
import { judged, median, pairedRatio, printTable } from './tools.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const COMPONENTS = 2000;
const EDITS = 7;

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
    judged(ratio, 1),
    (ours / rows[0].ours).toFixed(1),
  ]),
);

/** Lints a file as an editor does, once for each change to its text, and returns the median time in seconds. */
async function secondsPerEdit(cwd, name, rules, reports) {
  const languageOptions = { parser, parserOptions: { projectService: true, tsconfigRootDir: cwd } };
  const overrideConfig = [{ files: ['**/*.ts'], languageOptions }, rules];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const filePath = resolve(cwd, name);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const text = `${readFileSync(filePath, 'utf8')}export const edit = ${edit};\n`;
    const start = performance.now();
    const [{ messages }] = await eslint.lintText(text, { filePath });
    times.push((performance.now() - start) / 1000);
    if (messages.length !== reports) throw new Error(JSON.stringify(messages));
  }
  return median(times);
}

// Otherwise, where CI is set, typescript-eslint takes this for a single run and never updates its program.
process.env.TSESTREE_SINGLE_RUN = 'false';
const app = resolve(generateApp(2 * COMPONENTS));
const edits = [];
for (const [what, name, reports] of [
  ['A component with an error', 'feature10/page.ts', 1],
  ['A component without one', 'feature11/page.ts', 0],
  ['A service', 'feature10/service.ts', 0],
]) {
  const withoutRules = await secondsPerEdit(app, name, {}, 0);
  const withRules = await secondsPerEdit(app, name, combine.configs.recommended, reports);
  edits.push([what, judged(withRules, 1), withoutRules.toFixed(2)]);
}

printTable(
  `ESLint after an edit, in an app of ${COMPONENTS.toLocaleString('en')} components`,
  ['The edited file', 'With the recommended rules, s', 'With no rules, s'],
  edits,
);
