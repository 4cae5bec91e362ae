// Fixes generated programs, and runs them before and after on RxJS, with requests that succeed and that fail.
import * as rx from 'rxjs';
import ts from 'typescript';
import { textsIn } from '../migrate/projects';
import { cli, config, installed, project } from '../support/command';
import { FIX_WORLD, generatePages } from './fixPrograms';
import { projectOf } from './projects';
import { load, PACKAGES } from './world';

const SEED = Number(process.env.SEED ?? 7);
const COUNT = Number(process.env.PROGRAMS ?? 80);

/** Sends the queries one by one, each answered before the next. The server fails for the query `bad`. */
function run(text, sent) {
  const { onUnhandledError } = rx.config;
  const steps = [];
  const log = (event) => steps.at(-1).events.push(event);
  const answer = (url) => (url === 'bad' ? rx.throwError(() => new Error('down')) : rx.of(url));
  const http = {
    get: (url) => rx.defer(() => (steps.at(-1).requests++, rx.timer(1))).pipe(rx.mergeMap(() => answer(url))),
  };
  const queries = new rx.BehaviorSubject('');
  const unhandled = (error) => log(['unhandled', error.message]);
  const logged = jest.spyOn(console, 'error').mockImplementation(unhandled);
  rx.config.onUnhandledError = unhandled;
  jest.useFakeTimers();
  try {
    const { Page } = load({ 'page.ts': text }, 'page.ts', {
      ...PACKAGES,
      'world.ts': { http, log, queries },
    });
    const page = new Page();
    sent.forEach((query, index) => {
      steps.push({ events: [], requests: 0 });
      // Like a route or a store, the source replays its last value to a new subscriber.
      queries.next(query);
      if (index === 0) page.start();
      jest.advanceTimersByTime(50);
      steps.at(-1).busy = page.busy;
    });
    return steps;
  } finally {
    jest.clearAllTimers();
    jest.useRealTimers();
    logged.mockRestore();
    rx.config.onUnhandledError = onUnhandledError;
  }
}

const distinct = (events) => [...new Set(events.map((event) => JSON.stringify(event)))];
const isOfFailure = ([who]) => ['tap', 'catch', 'error', 'unhandled'].includes(who);

/** The promises that a fixed program breaks. */
function brokenPromises(before, after) {
  const succeeding = ['a', 'blank', 'b', 'c'];
  const failing = ['a', 'bad', 'c', 'bad'];
  const [old, now] = [run(before, failing), run(after, failing)];
  const [, , served] = run(before, ['a', 'c', 'c']);
  const kinds = ({ events }) => events.map(([who]) => who);
  // A stream with two subscribers used to report an unhandled failure for each of them.
  const reached = ({ events }) => events.filter(isOfFailure);
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const isShared = before.includes("'copy'");
  return Object.entries({
    'the next value is served': same(kinds(now[2]), kinds(served)),
    'the failure reaches the same code, once': [now[1], now[3]].every((step) =>
      isShared
        ? same(distinct(reached(step)), distinct(reached(old[1]))) &&
          reached(step).length <= reached(old[1]).length
        : same(step.events, old[1].events),
    ),
    'the flag is reset': !now[1].busy && !now[3].busy,
    'successful runs are the same': same(run(after, succeeding), run(before, succeeding)),
    'nothing is restarted': now.every(({ requests }) => requests <= 1),
  }).flatMap(([promise, isKept]) => (isKept ? [] : promise));
}

/** The compile errors of a project, and the type of each stream that its pages subscribe to. */
function compile(folder, names) {
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(config()), ts.sys, folder);
  const program = ts.createProgram(
    [...names, 'frameworks.d.ts'].map((name) => `${folder}/${name}`),
    options,
  );
  const checker = program.getTypeChecker();
  const types = [];
  const visit = (node) => {
    if (ts.isPropertyAccessExpression(node) && node.name.text === 'subscribe')
      types.push(checker.typeToString(checker.getTypeAtLocation(node.expression)));
    ts.forEachChild(node, visit);
  };
  const sources = names.map((name) => program.getSourceFile(`${folder}/${name}`));
  const errors = sources.flatMap((source) => [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]);
  sources.forEach(visit);
  return { errors: errors.map(({ file, messageText }) => [file.fileName, messageText]), types };
}

it.each([
  ['without the package', {}, SEED],
  ['with the package', { 'rxjs-combine': installed() }, SEED + 1],
])('every fix keeps the five promises, %s', (_, packages, seed) => {
  const before = generatePages(COUNT, seed);
  const names = Object.keys(before);
  const folder = project(projectOf({ ...before, 'world.ts': FIX_WORLD }), {
    rxjs: 'rxjs',
    typescript: 'typescript',
    ...packages,
  });
  const compiled = compile(folder, names);
  expect(compiled.errors).toEqual([]);

  const { stdout, stderr } = cli(folder, 'check', '--fix', '--format', 'json');
  expect(stderr).toMatch(/^rxjs-combine: Fixed/);
  const left = JSON.parse(stdout).findings.filter(({ rule }) => rule === 'no-fatal-failure');
  expect(left.filter(({ notFixed }) => !notFixed || /compile|overlaps/.test(notFixed))).toEqual([]);
  const after = textsIn(folder, names);
  const fixed = names.filter((name) => !left.some(({ file }) => file === name));
  expect(fixed.length).toBeGreaterThan(COUNT / 2);

  const broken = fixed.flatMap((name) => {
    const promises = brokenPromises(before[name], after[name]);
    return promises.length > 0
      ? `${promises.join('; ')}:\n${before[name].split('find(text);')[1]}\n${after[name].split('find(text);')[1]}`
      : [];
  });
  expect(broken).toEqual([]);
  expect(compile(folder, names)).toEqual(compiled);
  expect(cli(folder, 'check', '--fix').stdout).toContain('Nothing to change.');
  // The oracle has teeth: every program breaks the first promise as long as it is not fixed.
  expect(
    fixed.filter((name) => !brokenPromises(before[name], before[name]).includes('the next value is served')),
  ).toEqual([]);
});
