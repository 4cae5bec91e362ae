// The testing entry, installed from the tarball, under real test runners and in real browsers.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync, transformSync } from 'esbuild';
import { browsers } from './browser.mjs';
import { commandsIn, currentRxjs, pack, project } from './projects.mjs';

// Under this variable, a nested `node --test` would report to this process instead of printing.
const { spawn } = commandsIn({ ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1' });

const RUNNERS = ['jest@30', 'jest-environment-jsdom@30', 'vitest@4', 'jasmine@7', 'zone.js@0.16'];
const folder = project(pack(), currentRxjs, ...RUNNERS);
cpSync('spec/package/marbles/suite.mjs', `${folder}/suite.mjs`);
writeFileSync(
  `${folder}/suite.cjs`,
  transformSync(readFileSync(`${folder}/suite.mjs`, 'utf8'), { format: 'cjs' }).code,
);

writeFileSync(`${folder}/idle.test.cjs`, `it('passes', () => {});`);

const IMPORTS = {
  cjs: `const rx = require('rxjs'), kit = require('rxjs-combine/testing'), { suite } = require('./suite.cjs');`,
  mjs: `import * as rx from 'rxjs'; import * as kit from 'rxjs-combine/testing'; import { suite } from './suite.mjs';`,
};

const register = (matchers) =>
  `for (const [name, run] of Object.entries(suite(rx, kit, ${matchers}))) it(name, async () => { await run(); });`;

/** The suite, with the runner's fake timers off and then on. Their clock must not move. */
const withFakeTimers = (api) => `
  describe('real timers', () => { ${register('expect')} });
  describe('fake timers', () => {
    beforeEach(() => { ${api}.useFakeTimers({ now: 7 }); setTimeout(() => {}, 1); });
    afterEach(() => { expect([Date.now(), ${api}.getTimerCount()]).toEqual([7, 1]); ${api}.clearAllTimers(); ${api}.useRealTimers(); });
    ${register('expect')}
  });`;

const NOT_AWAITED = `it('forgets to await', () => {
  kit.runMarblesAsync(({ cold, expectPublisher }) => expectPublisher(cold('a')).toBe('a'));
});`;

const jest = (...flags) => ({ command: ['jest', '--testRegex', 'test.cjs$', ...flags], format: 'cjs' });
const vitest = (...flags) => ({ command: ['vitest', 'run', '--globals', ...flags], format: 'mjs' });
const jasmine = (...flags) => ({ command: ['jasmine', ...flags], format: 'cjs' });
const nodeTest = {
  command: ['node', '--test', '--test-reporter=tap'],
  format: 'mjs',
  preamble: `import { it } from 'node:test';`,
};

let files = 0;

/** Writes a test file and runs it. */
function runFile({ command: [program, ...flags], format, preamble = '' }, body) {
  const file = `case${++files}.test.${format}`;
  writeFileSync(`${folder}/${file}`, preamble + IMPORTS[format] + body);
  const path = program === 'node' ? program : `node_modules/.bin/${program}`;
  const { status, stdout, stderr } = spawn(
    folder,
    path,
    ...flags,
    ...(program === 'jest' ? ['--'] : []),
    file,
  );
  return { status, output: stdout + stderr };
}

for (const [name, runner, body, summary] of [
  ['Jest, with fake timers off and on', jest(), withFakeTimers('jest'), /Tests: +12 passed, 12 total/],
  [
    'Jest in jsdom, with fake timers that are on before it is loaded',
    jest('--config', JSON.stringify({ testEnvironment: 'jsdom', fakeTimers: { enableGlobally: true } })),
    register('expect'),
    /Tests: +6 passed, 6 total/,
  ],
  [
    'Jest in jsdom and zone.js, as Angular projects set it up',
    { ...jest('--env=jsdom'), preamble: `require('zone.js'); require('zone.js/testing');` },
    withFakeTimers('jest'),
    /Tests: +12 passed, 12 total/,
  ],
  ['Vitest, with fake timers off and on', vitest(), withFakeTimers('vi'), /Tests +12 passed \(12\)/],
  ['Jasmine', jasmine(), register('jasmine'), /6 specs, 0 failures/],
  [
    'Jasmine with its mock clock',
    jasmine(),
    `beforeEach(() => { jasmine.clock().install().mockDate(); }); afterEach(() => jasmine.clock().uninstall());
    ${register('jasmine')}`,
    /6 specs, 0 failures/,
  ],
  [
    'Jasmine and zone.js',
    { ...jasmine(), preamble: `require('zone.js/node');` },
    register('jasmine'),
    /6 specs, 0 failures/,
  ],
  ['node:test', nodeTest, register(), /# pass 5\n# fail 0/],
]) {
  test(`marble tests run under ${name}`, () => {
    const { status, output } = runFile(runner, body);
    assert.match(output, summary);
    assert.equal(status, 0, output);
  });
}

for (const [name, runner] of Object.entries({
  Jest: jest(),
  // Jest uses its workers only for several files, and a rejection in one fails nothing once the file has ended.
  "Jest's workers": jest('--no-cache', '--maxWorkers=2', 'idle'),
  Vitest: vitest(),
  Jasmine: jasmine(),
  'node:test': nodeTest,
})) {
  test(`a runMarblesAsync that is not awaited fails under ${name}`, () => {
    const { status, output } = runFile(runner, NOT_AWAITED);
    assert.match(output, /its promise was not awaited/);
    assert.notEqual(status, 0, output);
  });
}

for (const [name, launch] of Object.entries(browsers)) {
  test(`marble tests run in ${name}, with and without zone.js`, async () => {
    const browser = await launch();
    try {
      for (const preamble of ['', `import 'zone.js';`]) {
        const contents = `${preamble} ${IMPORTS.mjs}
          globalThis.outcome = (async () => {
            const outcomes = [];
            for (const run of Object.values(suite(rx, kit))) outcomes.push(await (async () => run())().then(() => 'passed', String));
            return outcomes;
          })();`;
        // As Angular's build does, this turns `await` into calls of `then` where zone.js has to see them.
        const supported = { 'async-await': !preamble };
        const stdin = { contents, resolveDir: folder };
        const [bundle] = buildSync({ stdin, bundle: true, supported, write: false }).outputFiles;
        const tab = await browser.newPage();
        await tab.addScriptTag({ content: bundle.text });
        const outcomes = await tab.evaluate(async () => await globalThis.outcome);
        assert.deepEqual(outcomes, Array(5).fill('passed'), preamble);
      }
    } finally {
      await browser.close();
    }
  });
}
