// Fixes generated programs, many of which must not be fixed, and runs each changed one before and after on RxJS.
// SEED and PROGRAMS in the environment choose other programs, and more of them.
import * as rx from 'rxjs';
import { textsIn } from '../migrate/projects';
import { cli, installed, project } from '../support/command';
import { projectOf } from './projects';
import { generatePrograms, SAFETY_WORLD } from './safetyPrograms';
import { load, PACKAGES } from './world';

const SEED = Number(process.env.SEED ?? 11);
const COUNT = Number(process.env.PROGRAMS ?? 100);

/** The server stops answering after this many requests in a step, so that a loop ends. */
const FLOOD = 60;
/** Whether the server is down in each step of a run. The first request fails in one, and a later one in the other. */
const OUTAGES = [
  [false, true, true, false, false],
  [true, true, false, false, false],
];
const NO_OUTAGE = OUTAGES[0].map(() => false);

/** Runs a program for some steps of 100 ms, in each of which its source emits once. */
async function run({ isGuarded, hasAsyncPipe, render }, text, outage) {
  const { onUnhandledError } = rx.config;
  const steps = [];
  const log = (event) => void steps.at(-1).events.push(event);
  const get = () =>
    rx.defer(() => {
      const step = steps.at(-1);
      const answer = step.isDown ? rx.throwError(() => new Error('down')) : rx.of(`answer ${steps.length}`);
      return ++step.requests > FLOOD ? rx.NEVER : rx.timer(1).pipe(rx.mergeMap(() => answer));
    });
  const [queries, state] = [new rx.Subject(), new rx.BehaviorSubject('')];
  const consume = (stream) => stream.subscribe({ next: () => log('row'), error: () => log('error view') });
  const logged = jest.spyOn(console, 'error').mockImplementation(() => log('logged'));
  rx.config.onUnhandledError = () => log('thrown');
  jest.useFakeTimers();
  try {
    const { Page } = load({ 'page.ts': text.replace(/^@Component.*/m, '') }, 'page.ts', {
      ...PACKAGES,
      framework: { consume },
      'world.ts': { get, log, queries, state },
    });
    const page = new Page();
    for (const [index, isDown] of outage.entries()) {
      steps.push({ events: [], requests: 0, isDown });
      state.next(`query ${index}`);
      // A guard is there so that `start` can be called again while the stream runs.
      if (index === 0 || (isGuarded && !isDown)) page.start();
      if (index === 0 && hasAsyncPipe) page.rows.subscribe({ error: () => log('logged') });
      queries.next(`query ${index}`);
      for (const time of [5, index === 0 ? 94 : 95]) {
        jest.advanceTimersByTime(time);
        for (let turn = 0; turn < 4; turn++) await undefined;
      }
      steps.at(-1).busy = page.busy;
      try {
        render(page);
      } catch {
        log('the template throws');
      }
    }
    return steps;
  } finally {
    jest.clearAllTimers();
    jest.useRealTimers();
    logged.mockRestore();
    rx.config.onUnhandledError = onUnhandledError;
  }
}

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const isReport = (event) => event === 'thrown' || event === 'logged';

/** The promises that a changed program breaks. Only `isRevived` ones claim that the stream lives on. */
async function brokenPromises(program, after, { isRevived, isOnServer }) {
  const healthy = await run(program, program.text, NO_OUTAGE);
  const promises = [['successful runs are the same', same(await run(program, after, NO_OUTAGE), healthy)]];
  for (const outage of OUTAGES) {
    const [old, now] = [await run(program, program.text, outage), await run(program, after, outage)];
    const first = old.findIndex(({ isDown, requests }) => isDown && requests > 0);
    const events = (steps) => steps.flatMap((step) => step.events);
    const count = (steps, test) => events(steps).filter(test).length;
    const reached = ({ events }) => events.map((event) => (isReport(event) ? 'reported' : event));
    const isHandlers = (event) => !isReport(event) && event !== 'row';
    const isNoMore = (test, steps = (all) => all) => count(steps(now), test) <= count(steps(old), test);
    promises.push(
      [
        'the failure reaches the same code, once',
        first < 0 || same(reached(now[first]), reached(old[first])),
      ],
      ['nothing throws that did not', isNoMore((event) => event === 'the template throws')],
      [
        'no process ends',
        !isOnServer || count(old, (e) => e === 'thrown') > 0 || isNoMore((e) => e === 'thrown'),
      ],
      [
        'no request is sent but for the next value',
        now.every(({ requests }, n) => requests <= Math.max(healthy[n].requests, old[n].requests)),
      ],
      [
        'no timer repeats the handler',
        !program.isTimer || isNoMore(isHandlers, (all) => all.filter((step) => step.isDown)),
      ],
    );
    if (isRevived)
      promises.push(
        ['the next value is served', same(now.at(-1), healthy.at(-1))],
        ['the flag is reset', first < 0 || healthy[first].busy || !now[first].busy],
      );
  }
  return [...new Set(promises.flatMap(([promise, isKept]) => (isKept ? [] : promise)))];
}

const PLAIN = { rxjs: 'rxjs', typescript: 'typescript', '@angular/compiler': '@angular/compiler' };
const SERVER = { 'package.json': '{ "dependencies": { "@angular/ssr": "*" } }' };
const ownCode = (text) => text.split('// The program starts here.')[1];

it.each([
  ['without the package', SEED, {}, {}],
  ['with the package', SEED + 1, { 'rxjs-combine': installed() }, {}],
  ['with the package and a server build', SEED + 2, { 'rxjs-combine': installed() }, SERVER],
])(
  'no fix breaks a promise, %s',
  async (_, seed, packages, more) => {
    const programs = generatePrograms(COUNT, seed);
    const files = Object.fromEntries(programs.map(({ name, text }) => [name, text]));
    const folder = project(projectOf({ ...files, ...SAFETY_WORLD, ...more }), { ...PLAIN, ...packages });
    const fatalIn = ({ stdout }) =>
      JSON.parse(stdout).findings.filter(({ rule }) => rule === 'no-fatal-failure');
    const found = fatalIn(cli(folder, 'check', '--format', 'json'));
    const result = cli(folder, 'check', '--fix', '--format', 'json');
    expect(result.stderr).toMatch(/^rxjs-combine: Fixed/);
    const left = fatalIn(result);
    expect(left.filter(({ notFixed }) => !notFixed)).toEqual([]);

    const after = textsIn(folder, Object.keys(files));
    const changed = programs.filter(({ name, text }) => after[name] !== text);
    const isRevived = ({ name }) =>
      found.some(({ file }) => file === name) && !left.some(({ file }) => file === name);
    const broken = [];
    for (const program of changed) {
      const fixed = after[program.name];
      const promises = await brokenPromises(program, fixed, {
        isRevived: isRevived(program),
        isOnServer: more === SERVER,
      });
      if (promises.length > 0)
        broken.push(`${promises.join('; ')}:${ownCode(program.text)}${ownCode(fixed)}`);
    }
    if (process.env.PROGRAMS)
      process.stdout.write(
        `${COUNT} programs: ${changed.length} changed, ${changed.filter(isRevived).length} revived, ${broken.length} broke a promise\n`,
      );
    expect(broken.slice(0, 5)).toEqual([]);
    // A fixer that left everything would break no promise either.
    expect(changed.filter(isRevived).length).toBeGreaterThan(COUNT / 5);
  },
  1_800_000,
);

it('finds each promise broken by a fixer that edits every stream in the same way', async () => {
  const found = new Set();
  for (const [index, program] of generatePrograms(150, 1).entries()) {
    const [, handler = 'log("thrown")'] = /error: (\(error\) => \{[^}]*\})/.exec(program.text) ?? [];
    const inside = `catchError((error) => (${index % 2 ? 'this.busy = false, ' : ''}${handler.startsWith('(') ? `(${handler})(error)` : handler}, EMPTY))`;
    const fixed = program.text
      .replace('get(query)', `get(query).pipe(${inside})`)
      .replace("log('made');", '$& $&');
    if (fixed === program.text) continue;
    for (const promise of await brokenPromises(program, fixed, { isRevived: true, isOnServer: true }))
      found.add(promise);
  }
  expect(found.size).toBe(8);
});
