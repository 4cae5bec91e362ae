// Runs the trials of libraries/ on every major version that a model names, and compares what they observe with the
// first set below, which is the one that libraries.test.mjs holds against `check`. It takes several minutes, so it is
// run by hand when a range of versions changes. Use Node 22: Angular 22 needs it, and Nest 8 and 9 do not start on 24.
//
//   node tools/spec/package/library-versions.mjs [major versions of Angular]
//
// An older version lacks some names. So each statement of a trial may fail alone, and is then listed as not run.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { currentRxjs, project, run } from '../../../spec/package/projects.mjs';

const ANGULAR = [21, 15, 16, 17, 18, 19, 20, 22];

/** The version of each package that is installed beside each version of Angular, or 0 for none. */
const VERSIONS = {
  ...Object.fromEntries(
    [
      ...'cdk common compiler core forms localize material platform-browser router service-worker'
        .split(' ')
        .map((name) => `@angular/${name}`),
      ...['@ngrx/component-store', '@ngrx/effects', '@ngrx/store', 'ng-zorro-antd'],
    ].map((name) => [name, ANGULAR]),
  ),
  // The trial does not end on PrimeNG 17.
  primeng: [21, 15, 16, 0, 18, 19, 20, 22],
  '@angular/animations': ANGULAR,
  '@ctrl/tinycolor': [0, 3, 3, 3, 3, 0, 0, 0],
  'zone.js': [0, '0.13', '0.13', '0.14', 0, 0, 0, 0],
  '@ngrx/operators @ngrx/signals': [21, 0, 0, 17, 18, 19, 20, 22],
  '@ng-bootstrap/ng-bootstrap': [20, 14, 15, 16, 17, 18, 19, 21],
  '@rx-angular/cdk @rx-angular/state @rx-angular/template': [21, 15, 16, 17, 18, 19, 20, 0],
  '@ngxs/store': [21, 3, 3, 18, 18, 19, 20, 22],
  '@ngx-translate/core': [18, 14, 15, 15, 16, 16, 17, 18],
  '@jsverse/transloco': [8, 0, 0, 7, 7, 7, 8, 8],
  '@ngneat/transloco': [6, 4, 5, 6, 0, 0, 0, 0],
  'apollo-angular': [14, 4, 5, 6, 8, 10, 11, 12],
  '@apollo/client': [4, 3, 3, 3, 3, 3, 3, 4],
  '@nestjs/common @nestjs/core @nestjs/cqrs @nestjs/microservices': [12, 8, 9, 10, 11, 0, 0, 0],
  '@nestjs/axios': [12, 1, 2, 3, 4, 0, 0, 0],
  '@datorama/akita': [8, 7, 0, 0, 0, 0, 0, 0],
  '@ngneat/until-destroy': [10, 9, 0, 0, 0, 0, 0, 0],
  '@codewithdan/observable-store': [2, 0, 0, 0, 0, 0, 0, 3],
};
const OTHERS = '@popperjs/core axios graphql@16 jsdom@26 kafkajs reflect-metadata tslib uuid'.split(' ');

/** What an older version has in place of a function that the trials set it up with. `module` is its package. */
const STAND_INS = {
  runInInjectionContext: '(injector, act) => injector.runInContext(act)',
  provideNativeDateAdapter: '() => importProvidersFrom(module.MatNativeDateModule)',
  provideNzNoAnimation: '() => []',
  provideServiceWorker: '(...args) => importProvidersFrom(module.ServiceWorkerModule.register(...args))',
  provideStore: '(states) => importProvidersFrom(module.NgxsModule.forRoot(states))',
  rxState: '(setUp, state = new module.RxState()) => (setUp({ connect: state.connect.bind(state) }), state)',
  provideTranslateService: '(options) => module.TranslateModule.forRoot(options).providers',
  provideTransloco: `({ config }) => [
    importProvidersFrom(module.TranslocoModule),
    { provide: module.TRANSLOCO_CONFIG, useValue: module.translocoConfig(config) },
  ]`,
};

/** Starts an app on any version. With zone.js, the trials act outside of Angular's zone, so a timer detects changes. */
const START_APP = `
  import * as core from '@angular/core';
  import { DialogModule } from '@angular/cdk/dialog';
  import { MatBottomSheetModule } from '@angular/material/bottom-sheet';
  import { MatDialogModule } from '@angular/material/dialog';
  import { MatSnackBarModule } from '@angular/material/snack-bar';
  import * as browser from '@angular/platform-browser';
  import { provideNoopAnimations } from '@angular/platform-browser/animations';
  globalThis.importProvidersFrom = core.importProvidersFrom;
  const zoneless = core.provideZonelessChangeDetection ?? core.provideExperimentalZonelessChangeDetection;
  const provideZonelessChangeDetection = () => [
    zoneless?.() ?? importProvidersFrom(DialogModule, MatBottomSheetModule, MatDialogModule, MatSnackBarModule),
    core.VERSION.major < 21 ? provideNoopAnimations() : [],
  ];
  async function createApplication(options) {
    const app = await browser.createApplication(options);
    if (!zoneless) setInterval(() => app.destroyed || app.injector.get(core.NgZone).run(() => {}), 10);
    return app;
  }`;

function lenientImport({ importClause, moduleSpecifier }, module) {
  if (importClause.isTypeOnly) return '';
  const withStandIn = (name) =>
    Object.hasOwn(STAND_INS, name) ? `${name} = ${STAND_INS[name].replaceAll('module', module)}` : name;
  const names = importClause.getText().replaceAll(' as ', ': ').replace(/\w+/g, withStandIn);
  return `import * as ${module} from ${moduleSpecifier.getText()}; const ${names} = ${module};`;
}

/** Rewrites a trial so that a missing name, or a statement that throws, does not stop the rest. */
function lenient(text) {
  const portable = text
    .replaceAll('@Component({', '$& standalone: true,')
    .replace('CqrsModule.forRoot()', 'CqrsModule.forRoot?.() ?? CqrsModule')
    .replace('translate.getCurrentLang()!', 'translate.getCurrentLang?.() ?? translate.currentLang');
  const { statements } = ts.createSourceFile('trial.ts', portable, ts.ScriptTarget.Latest, true);
  const rewritten = statements.map((statement, index) => {
    const code = statement.getText();
    if (statement.importClause?.namedBindings) return lenientImport(statement, `module${index}`);
    if (!/^(await|const|let|for|if|[a-z]\w*[.(])/.test(code)) return code;
    const label = JSON.stringify(code.replace(/\s+/g, ' ').slice(0, 60));
    return `try { ${code.replace(/^(const|let)/, 'var')} }
      catch (error) { notRun.push(${label} + ': ' + String(error?.message).slice(0, 80)); }`;
  });
  return rewritten.join('\n');
}

const lenientTrials = {
  name: 'lenient',
  setup(bundler) {
    bundler.onLoad({ filter: /\/run\/.*\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const contents = path.endsWith('/trials.ts')
        ? START_APP +
          text.replace(', provideZonelessChangeDetection', '').replace('{ createApplication }', '{}')
        : lenient(text);
      return { contents, loader: 'ts' };
    });
    // An entry point that a version lacks is replaced with a module that has none of its names.
    bundler.onResolve({ filter: /^[@\w]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData || !importer.endsWith('.ts')) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return found.errors.length > 0 ? { path: 'node:os', external: true } : found;
    });
  },
};

async function observe(angular) {
  const index = ANGULAR.indexOf(angular);
  const installed = Object.entries(VERSIONS).flatMap(([names, versions]) =>
    versions[index] ? names.split(' ').map((name) => [name, versions[index]]) : [],
  );
  const has = (name) => installed.find(([other]) => other === name)?.[1];
  const packages = installed.map((pair) => pair.join('@'));
  const folder = project('--legacy-peer-deps', '--no-audit', currentRxjs, ...OTHERS, ...packages);
  cpSync('tools/spec/package/libraries', `${folder}/run`, { recursive: true });
  const read = (name) => readFileSync(`${folder}/run/${name}`, 'utf8');
  writeFileSync(`${folder}/run/transloco6.ts`, read('transloco.ts').replace('@jsverse/', '@ngneat/'));
  const zone = has('zone.js') ? "await import('zone.js');" : '';
  writeFileSync(`${folder}/run/browser.mjs`, zone + read('browser.mjs'));
  const otherApollo = has('@apollo/client') === 3 ? 'apolloAngular.ts' : 'apollo3/apolloClient3.ts';
  const all = readdirSync(`${folder}/run`, { recursive: true }).filter((name) =>
    /(?<!trials)\.ts$/.test(name),
  );
  const isInstalled = ([, imported]) => has(imported) || /^(rxjs|axios|@ngrx\/.*)$/.test(imported);
  const trials = all.filter(
    (name) =>
      name !== otherApollo && [...read(name).matchAll(/from '((?:@[\w-]+\/)?[\w-]+)/g)].every(isInstalled),
  );
  for (const name of all) if (!trials.includes(name)) rmSync(`${folder}/run/${name}`);
  await build({
    entryPoints: [`${folder}/run/observe.mjs`],
    outfile: `${folder}/observe.mjs`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['@codewithdan/*', '@nestjs/*', 'axios', 'jsdom', 'react', 'reflect-metadata', 'rxjs'],
    banner: {
      js: 'globalThis.notRun = []; process.on("uncaughtException", console.log); process.on("exit", () => console.log("Not run:", notRun));',
    },
    plugins: [lenientTrials],
    logLevel: 'error',
  });
  const names = trials.map((name) => name.replace('.ts', ''));
  const output = run(folder, 'node', 'observe.mjs', 'observed.json', ...names);
  console.log(`\n${packages.join(' ')}\n${output.slice(output.lastIndexOf('Not run:'))}`);
  return JSON.parse(readFileSync(`${folder}/observed.json`, 'utf8'));
}

const expected = new Map();
for (const angular of process.argv.length > 2 ? process.argv.slice(2).map(Number) : ANGULAR) {
  const results = await observe(angular);
  for (const [trial, { error, observations }] of Object.entries(results)) {
    console.log(`${trial}: ${error?.split('\n')[0] ?? `${observations.length} streams`}`);
    for (const { name, ...behaviour } of observations) {
      const [key, actual] = [`${trial} ${name}`, JSON.stringify(behaviour)];
      if (!expected.has(key)) expected.set(key, actual);
      if (expected.get(key) !== actual) console.log(`  ${name} differs: ${actual}, not ${expected.get(key)}`);
    }
  }
}
