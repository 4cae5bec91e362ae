// Holds the library models against the real libraries, installed from the registry.
//
// Each file in libraries/ uses one library. It is run, and it is also given to `check`, and the two must agree:
// - `tryStream` observes whether a stream is long-lived and whether it fails. For `check`, each call is replaced with
//   code that has a finding only if the stream is long-lived, and code that has one only if it can fail.
// - Other code asserts at run time that a failure ends a stream or escapes, and marks the line that `check` must
//   report with `// fatal` or `// unhandled`.
//
// To add a library, write its file in tools/models/libraries, name it in registry.ts, and add a trial here. This test
// runs one version of each library. library-versions.mjs runs the trials on the other versions that the models name.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { require } from 'tsx/cjs/api';
import ts from 'typescript';
import { currentRxjs, pack, project, run } from '../../../spec/package/projects.mjs';

const { findModel, librariesNamed } = require('../../models/registry.ts', import.meta.url);

/** The packages whose models each trial covers. */
const TRIALS = {
  akita: ['@datorama/akita'],
  angularCdk: ['@angular/cdk'],
  angularCore: ['@angular/core'],
  angularForms: ['@angular/forms'],
  angularHttp: ['@angular/common'],
  angularMaterial: ['@angular/material'],
  angularRouter: ['@angular/router'],
  angularServiceWorker: ['@angular/service-worker'],
  'apollo3/apolloClient3': ['apollo-angular'],
  apolloAngular: ['apollo-angular'],
  dirtyCheckForms: ['@ngneat/dirty-check-forms'],
  nest: ['@nestjs/axios', '@nestjs/cqrs', '@nestjs/microservices'],
  ngBootstrap: ['@ng-bootstrap/ng-bootstrap'],
  ngrx: ['@ngrx/store', '@ngrx/effects', '@ngrx/operators', '@ngrx/component-store', '@ngrx/signals'],
  ngxTranslate: ['@ngx-translate/core'],
  ngxs: ['@ngxs/store'],
  ngZorro: ['ng-zorro-antd'],
  observableStore: ['@codewithdan/observable-store'],
  primeNg: ['primeng'],
  reduxObservable: ['redux-observable'],
  rxAngular: ['@rx-angular/state'],
  rxjsSpy: ['rxjs-spy'],
  rxStomp: ['@stomp/rx-stomp'],
  transloco: ['@jsverse/transloco'],
  transloco6: ['@ngneat/transloco'],
  untilDestroy: ['@ngneat/until-destroy'],
};

const scoped = (scope, major, names) => names.split(' ').map((name) => `@${scope}/${name}@${major}`);

// Some of the libraries name peers that their trials do not need, such as Angular's build tools.
const folder = project(
  pack(),
  '--legacy-peer-deps',
  currentRxjs,
  ...scoped(
    'angular',
    21,
    'cdk common compiler core forms localize material platform-browser router service-worker',
  ),
  ...scoped('nestjs', 12, 'axios common core cqrs microservices'),
  ...scoped('ngrx', 21, 'component-store effects operators signals store'),
  ...scoped('rx-angular', 21, 'cdk state template'),
  ...[
    '@apollo/client@4',
    'apollo-angular@14',
    'graphql@16',
    '@jsverse/transloco@8',
    '@ngx-translate/core@18',
  ],
  ...[
    '@ng-bootstrap/ng-bootstrap@20',
    '@popperjs/core',
    '@ngneat/dirty-check-forms@3',
    'lodash-es',
    '@ngxs/store@21',
  ],
  ...['@codewithdan/observable-store@2', '@ngneat/until-destroy@10', '@datorama/akita@8', 'primeng@21'],
  ...[
    '@stomp/rx-stomp@2',
    '@stomp/stompjs@7',
    'uuid',
    '@ngneat/transloco@6',
    'ng-zorro-antd@21',
    'rxjs-spy@8',
  ],
  ...['redux@4', 'redux-observable@2', 'redux-observable-1@npm:redux-observable@1'],
  ...['axios', 'jsdom@26', 'kafkajs', 'reflect-metadata', 'tslib', 'typescript@5.9'],
);

// Two versions of a package cannot be in one folder. This one is inside the project, and so shares its other packages.
const apollo3 = `${folder}/apollo3`;
mkdirSync(apollo3);
writeFileSync(`${apollo3}/package.json`, '{ "private": true }');
run(apollo3, 'npm', 'install', '--legacy-peer-deps', '@apollo/client@3', 'apollo-angular@11');

/** Copies the trials to a folder of the project. That of Transloco is repeated for the package's earlier name. */
function copyTrials(name) {
  cpSync('tools/spec/package/libraries', `${folder}/${name}`, { recursive: true });
  symlinkSync(`${apollo3}/node_modules`, `${folder}/${name}/apollo3/node_modules`);
  const text = readFileSync('tools/spec/package/libraries/transloco.ts', 'utf8');
  writeFileSync(`${folder}/${name}/transloco6.ts`, text.replace('@jsverse/', '@ngneat/'));
}

function runTrials() {
  copyTrials('run');
  run(folder, 'node', 'node_modules/typescript/bin/tsc', '-p', 'run');
  // Some of the libraries can be loaded only by a bundler.
  buildSync({
    entryPoints: [`${folder}/run/observe.mjs`],
    outfile: `${folder}/observe.mjs`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['@codewithdan/*', '@nestjs/*', 'axios', 'jsdom', 'react', 'reflect-metadata', 'rxjs'],
    logLevel: 'error',
  });
  run(folder, 'node', 'observe.mjs', 'observed.json', ...Object.keys(TRIALS));
  return JSON.parse(readFileSync(`${folder}/observed.json`, 'utf8'));
}

/** Replaces each `await tryStream(…)` with two subscriptions, on one line that ends with the stream's name. */
function withProbes(text, trial) {
  const source = ts.createSourceFile('trial.ts', text, ts.ScriptTarget.Latest, true);
  const statements = source.statements.map((statement) => {
    if (!statement.getText().startsWith('await tryStream(')) return statement.getFullText();
    const [name, make] = statement.expression.expression.arguments;
    const flatten = 'rx.switchMap(() => client.get("/")), rx.catchError(() => rx.EMPTY)';
    const comments = text.slice(statement.pos, statement.getStart());
    return `${comments}{ const make = ${make.getText()};
      rx.from(make()).subscribe(); rx.from(make()).pipe(${flatten}).subscribe(); } // probe ${name.text}\n`;
  });
  return `import * as rx from 'rxjs'; import { http as client } from '${relative(dirname(trial), '.') || '.'}/trials.js';\n${statements.join('')}${source.endOfFileToken.getFullText()}`;
}

function checkTrials(...flags) {
  const args = ['rxjs-combine', 'check', '--project', 'checked', '--format', 'json', ...flags];
  const { status, stdout, stderr } = spawnSync('npx', args, { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 1, stderr);
  return JSON.parse(stdout);
}

const observed = runTrials();
copyTrials('checked');
const linesOf = {};
for (const trial of Object.keys(TRIALS)) {
  const text = withProbes(readFileSync(`${folder}/checked/${trial}.ts`, 'utf8'), trial);
  writeFileSync(`${folder}/checked/${trial}.ts`, text);
  linesOf[trial] = text.split('\n');
}
// With this flag, a failure that is rare in practice is reported too.
const { findings, unknownSources } = checkTrials('--pedantic');

for (const [trial, packages] of Object.entries(TRIALS)) {
  const { error, observations, scenarios } = observed[trial];
  const lines = linesOf[trial];
  const isHere = ({ file }) => file.endsWith(`/${trial}.ts`);
  const libraries = packages.map((id) => librariesNamed(id).at(trial.startsWith('apollo3') ? 0 : -1));
  const modelOf = (key) =>
    libraries.map((library) => findModel(library, ...key.split('.').reverse())).find(Boolean);

  describe(`${trial}: ${packages.join(', ')}`, () => {
    test('the library does what its trial asserts, and every stream emits', () => {
      assert.equal(error, undefined);
      assert.deepEqual(
        observations.filter(({ emits }) => !emits),
        [],
      );
    });

    test('check reports what happened at run time, and nothing else', () => {
      const labelOf = (line) => /\/\/ probe (.*)/.exec(line)?.[1] ?? line.trim();
      const reported = findings
        .filter(isHere)
        .map(({ line, rule }) => `${labelOf(lines[line - 1])}: ${rule}`);
      const expected = [
        ...observations
          .filter(({ isLongLived }) => isLongLived)
          .map(({ name }) => `${name}: no-fatal-failure`),
        ...observations.filter(({ fails }) => fails).map(({ name }) => `${name}: no-unhandled-failure`),
        ...lines.flatMap((line) => {
          const [, mark] = /\/\/ (fatal|unhandled)$/.exec(line) ?? [];
          return mark ? `${line.trim()}: no-${mark}-failure` : [];
        }),
      ];
      assert.deepEqual(reported.sort(), expected.sort());
    });

    test('check knows every source', () => assert.deepEqual(unknownSources.filter(isHere), []));

    test('a source that is modelled as state emits its current value at once', () =>
      assert.deepEqual(
        observations.filter(({ name, emitsAtOnce }) => modelOf(name)?.emitsOn === 'state' && !emitsAtOnce),
        [],
      ));

    test('every model is tried', () => {
      const tried = [...observations.map(({ name }) => name), ...scenarios];
      const keys = new Set(tried.flatMap((name) => [name, name.replace(/^\w+\./, '*.')]));
      // An interceptor would apply to the requests of every trial, so tools/spec/check covers the names that register one.
      const untried = libraries
        .flatMap(({ models }) => Object.entries(models))
        .flatMap(([names, model]) => names.split(' ').map((key) => [key, model]))
        .flatMap(([key, { role }]) => (keys.has(key) || role === 'interceptors' ? [] : key));
      assert.deepEqual(untried, []);
    });
  });
}
