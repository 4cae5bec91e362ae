// The typed edges on the real frameworks, installed from the registry.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { before, describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { require } from 'tsx/cjs/api';
import { comparison, registration } from '../edges/calls.cjs';
import { browsers } from './browser.mjs';
import { onCurrentNode, whyTooOld } from './current-node.mjs';
import { commandsIn, currentRxjs, pack, project, run } from './projects.mjs';
import { searchThroughFailure } from './search.mjs';

const { serve } = require('../../examples/serve.ts', import.meta.url);
const tarball = pack();

const frameworks = (major, ...angular) => [
  ...['core', 'common', ...angular].map((name) => `@angular/${name}@${major}`),
  ...['store', 'effects', 'operators'].map((name) => `@ngrx/${name}@${major}`),
];

/** Compiles the type tests of the edges against the frameworks that are installed in `folder`. */
function checkTypes(folder, calls = comparison) {
  cpSync('spec/types/edges', `${folder}/edges`, { recursive: true });
  writeFileSync(`${folder}/edges/comparison.mts`, calls);
  writeFileSync(`${folder}/registration.mts`, registration);
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  for (const include of ['edges', 'registration.mts']) {
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, include: [include] }));
    for (const compiler of ['typescript-5.4', 'typescript-6', 'typescript-7'])
      assert.equal(run(folder, 'node', resolve(`node_modules/${compiler}/bin/tsc`)), '');
  }
}

/** NgRx 22 has no `tapResponse` with separate callbacks to compare ours with. The run-time test below calls ours. */
const withoutDroppedCalls = comparison.replace(/^.*lib\.tapResponse\(\(.*$/gm, '');

test('the types hold on the major before the one that the specs use, on three compilers', () =>
  checkTypes(project(tarball, currentRxjs, 'expect-type', ...frameworks(20))));

test(
  'the types hold on the major after the one that the specs use, on three compilers',
  { skip: whyTooOld },
  () =>
    checkTypes(
      commandsIn(onCurrentNode).project(tarball, currentRxjs, 'expect-type', ...frameworks(22)),
      withoutDroppedCalls,
    ),
);

const toStock = (text) =>
  text
    .replace("HttpClient } from 'rxjs-combine/angular'", "HttpClient } from '@angular/common/http'")
    .replace("'rxjs-combine/angular'", "'@angular/core/rxjs-interop'")
    .replaceAll("'rxjs-combine/ngrx/", "'@ngrx/")
    .replace('Publisher<Action, never>', 'Publisher<Action>');

/** The tests of a project that has everything an app needs. */
function testApp({ major, typescript, env }) {
  const { spawn, run, project } = commandsIn(env);
  let full;
  before(() => {
    full = project(
      tarball,
      currentRxjs,
      `typescript@${typescript}`,
      'tslib',
      ...frameworks(major, 'compiler', 'compiler-cli', 'platform-browser', 'platform-server', 'build', 'cli'),
      ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@11`),
    );
  });

  test('the manual runs on Angular, NgRx and NestJS', () => {
    assert.equal(run('.', 'node', 'spec/package/manual.mjs', full), 'as stated\n');
  });

  /** Builds the app with each source file changed by `edit`, and returns its script. */
  function buildApp(edit = (text) => text) {
    cpSync('spec/package/angular-app', full, { recursive: true });
    for (const name of readdirSync(`${full}/src`))
      writeFileSync(`${full}/src/${name}`, edit(readFileSync(`${full}/src/${name}`, 'utf8')));
    const { status, stdout, stderr } = spawn(full, 'npx', 'ng', 'build');
    assert.equal(status, 0, stdout + stderr);
    assert.doesNotMatch(stdout + stderr, /warning/i);
    return readFileSync(`${full}/dist/browser/main.js`);
  }

  test('an Angular CLI app builds with strict templates, grows by at most 0.3 kB, and runs', async (t) => {
    const [stock, script] = [buildApp(toStock), buildApp()];
    const added = gzipSync(script).length - gzipSync(stock).length;
    t.diagnostic(`The edges add ${added} bytes`);
    assert.ok(added <= 300, `${added} bytes`);

    const server = await serve(({ url }, response) => {
      if (url === '/')
        response.setHeader('content-type', 'text/html').end(readFileSync(`${full}/dist/browser/index.html`));
      else if (url === '/main.js') response.setHeader('content-type', 'text/javascript').end(script);
      else if (url === '/users/guest') response.end('{"name":"guest"}');
      else response.writeHead(404).end();
    });
    const browser = await browsers.Chromium();
    try {
      const tab = await browser.newPage();
      await tab.goto(server.url);
      await tab.waitForFunction(() => /guest.*404.*mock/.test(document.body.innerText)).catch(String);
      assert.equal(
        await tab.evaluate(() => document.body.innerText),
        'no missing, guest after 0; 404; mock after 2',
      );
    } finally {
      await browser.close();
      server.close();
    }
  });

  test('check knows the real frameworks through the edges', () => {
    cpSync('spec/package/angular-app', full, { recursive: true });
    const check = () => spawn(full, 'npx', 'rxjs-combine', 'check').stdout;
    assert.match(check(), /^\d+ streams: 0 errors, 0 unhandled failures, 0 with/);
    const path = `${full}/src/users.ts`;
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^ *catchError\(.*\n/m, ''));
    // NgRx subscribes to the effect again, so this is a warning.
    assert.match(
      check(),
      /^src\/users.ts:\d+:9 +warning +A failure ends this effect.*HttpErrorResponse, from http.get/s,
    );
  });

  test('check --fix brings a search box back to life, in a browser', async () => {
    const app = `${full}/search`;
    for (const name of ['angular.json', 'tsconfig.json', 'src/index.html'])
      cpSync(`spec/package/angular-app/${name}`, `${app}/${name}`);
    cpSync('spec/package/search-app', app, { recursive: true });
    const build = () => {
      run(app, 'node', '../node_modules/@angular/cli/bin/ng.js', 'build');
      return `${app}/dist/browser`;
    };

    assert.deepEqual(await searchThroughFailure(build()), {
      afterFailure: { spinner: 'true', result: 'found a', reported: '503' },
      afterNextQuery: { spinner: 'true', result: 'found a', reported: '503' },
      requests: ['a', 'ab'],
    });
    assert.match(
      run(app, 'node', '../node_modules/.bin/rxjs-combine', 'check', '--fix'),
      /Fixed 1 error and 1 warning in 1 file/,
    );
    assert.deepEqual(await searchThroughFailure(build()), {
      afterFailure: { spinner: 'false', result: 'found a', reported: '503' },
      afterNextQuery: { spinner: 'false', result: 'found abc', reported: '503' },
      requests: ['a', 'ab', 'abc'],
    });
  });

  test("the operators guard their callbacks, and the classes are the frameworks' own", () => {
    cpSync('spec/package/edges-at-run-time.mjs', `${full}/edges-at-run-time.mjs`);
    assert.equal(run(full, 'node', 'edges-at-run-time.mjs'), 'as expected\n');
  });
}

describe('on Angular 21 and NgRx 21', () => testApp({ major: 21, typescript: '5.9', env: process.env }));

describe('on Angular 22 and NgRx 22', { skip: whyTooOld }, () =>
  testApp({ major: 22, typescript: '6.0', env: onCurrentNode }),
);

test('without the frameworks it installs quietly, and only their edges fail, each naming its own', () => {
  const cwd = project(currentRxjs);
  // npm remarks on `prepare`, which an install from git needs and one from a tarball does not run.
  assert.equal(
    spawnSync('npm', ['install', tarball], { cwd, encoding: 'utf8' }).stderr.replace(
      /^npm (notice|warn install-scripts).*\n/gm,
      '',
    ),
    '',
  );
  assert.deepEqual(
    ['@angular', '@ngrx'].filter((name) => existsSync(`${cwd}/node_modules/${name}`)),
    [],
  );
  const missing = {
    '': '',
    '/rxjs': '',
    '/testing': '',
    '/ajax': '',
    '/fetch': '',
    '/webSocket': '',
    '/angular': '@angular/c',
    '/ngrx/store': '@ngrx/store',
    '/ngrx/effects': '@ngrx/effects',
    '/ngrx/operators': '@ngrx/operators',
  };
  for (const [entry, name] of Object.entries(missing)) {
    for (const load of ['require', 'import']) {
      const { stderr } = spawnSync('node', ['-e', `${load}('rxjs-combine${entry}')`], {
        cwd,
        encoding: 'utf8',
      });
      assert.match(stderr, name ? new RegExp(`Cannot find (module|package) '${name}`) : /^$/);
    }
  }
});
