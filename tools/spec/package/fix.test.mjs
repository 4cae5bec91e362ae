// Runs an app on the real Angular and NgRx before and after `check --fix`, for each library whose streams that may edit.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { commandsIn, currentRxjs, pack, project, run } from '../../../spec/package/projects.mjs';

const { spawn } = commandsIn(process.env);
const folder = project(
  pack(),
  currentRxjs,
  ...['common', 'compiler', 'core', 'forms', 'platform-browser'].map((name) => `@angular/${name}@21`),
  ...['component-store', 'effects', 'signals', 'store'].map((name) => `@ngrx/${name}@21`),
  'typescript@5.9',
);

/** Makes a copy of the app, changes it, and compiles it. */
function copy(name, change) {
  const app = `${folder}/${name}`;
  cpSync('tools/spec/package/fixed-app', app, { recursive: true });
  const result = change?.(app);
  run(app, 'node', '../node_modules/typescript/bin/tsc');
  return result;
}

const fix = (app) =>
  JSON.parse(
    spawn(app, 'node', '../node_modules/.bin/rxjs-combine', 'check', '--fix', '--format', 'json').stdout,
  );
const observe = (name) =>
  JSON.parse(run(`${folder}/${name}`, 'node', 'observe.mjs').trim().split('\n').at(-1));

copy('original');
copy('reset', (app) => {
  const text = readFileSync(`${app}/app.mts`, 'utf8');
  writeFileSync(
    `${app}/app.mts`,
    text.replace('.subscribe(', '.pipe(tap({ error: () => this.loading.set(false) }))$&'),
  );
});
// Until its package is installed, the project has no server build.
const reports = { browser: copy('browser', fix) };
run(folder, 'npm', 'install', '@angular/platform-server@21');
reports.server = copy('server', fix);
const [original, reset, browser, server] = ['original', 'reset', 'browser', 'server'].map(observe);

// NgRx logs ten failures of an effect, and leaves the next one unhandled.
for (const [library, before, ...finalFailures] of [
  ['the async pipe', 'logged'],
  ['createEffect', 'logged', 'thrown 500'],
  ['ComponentStore.effect', 'thrown'],
  ['rxMethod', 'thrown'],
])
  describe(library, () => {
    test('loses the next value before the fix', () =>
      assert.deepEqual(original[library], {
        served: ['first'],
        failures: [`${before} 500`, ...finalFailures],
      }));

    test('serves it afterwards, and reports the failure as unhandled in a browser', () =>
      assert.deepEqual(browser[library], { served: ['first', 'last'], failures: ['thrown 500'] }));

    test('throws on a server only if it did before', () =>
      assert.deepEqual(server[library], { served: ['first', 'last'], failures: [`${before} 500`] }));
  });

test('the flag of a form is left, because Angular throws once it is reset', () => {
  assert.match(reset['a form'].failures.join(), /NG01052/);
  for (const { findings } of Object.values(reports))
    assert.deepEqual(
      findings.flatMap(({ notFixed }) => notFixed?.match(/reads form/) ?? notFixed ?? []),
      ['reads form'],
    );
  for (const fixed of [browser, server]) assert.deepEqual(fixed['a form'], original['a form']);
});
