// The models that users write under `libraries`, in `check`, `migrate` and the ESLint rules.
import { writeFileSync } from 'node:fs';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { examine } from '../../cli/commands/examine';
import { findConfiguration } from '../../check/configuration/configuration';
import { marksIn } from '../check/projects';
import { cli, installed, project } from '../support/command';
import { ACME, smallConfig, USES_ACME } from './acme';

const FAILS = { fails: 'AcmeError' };
const LIVES = { longLived: true };

const SHAPES = {
  'tsconfig.json': smallConfig(),
  'node_modules/core/package.json': '{ "name": "core", "types": "index.d.ts" }',
  'node_modules/core/index.d.ts': `import type { Observable } from 'rxjs';
    export declare class Base<T> { inherited(): Observable<T> }
    export declare function passedOn(): Observable<1>;`,
  'node_modules/sdk/package.json': '{ "name": "sdk", "types": "index.d.ts" }',
  'node_modules/sdk/extra.d.ts': "export declare function extra(): import('rxjs').Observable<1>;",
  'node_modules/sdk/index.d.ts': `import { type MonoTypeOperatorFunction, Observable } from 'rxjs';
    import { Base } from 'core';
    export { passedOn as renamed } from 'core';
    type Sender = () => Observable<1>;
    export declare class Client extends Base<1> {
      static ping(): Observable<1>;
      get changes(): Observable<1>;
      watch(): Observable<1>;
      aliased: Sender;
      cached(): Observable<1>;
      promised(): Promise<1>;
      name: string;
    }
    export declare class Feed extends Observable<1> {}
    declare class Hidden { call(): Observable<1> }
    export declare function connect(): Hidden;
    export declare const api: { users: { list(): Observable<1> } };
    export declare namespace Admin { function purge(): Observable<1> }
    export declare const quietly: MonoTypeOperatorFunction<1>;
    export declare function logged<T>(source: Observable<T>): Observable<T>;
    export declare function deadline(): MonoTypeOperatorFunction<1>;
    export default function main(): Observable<1>;`,
  'ambient.d.ts': "declare module 'ambient' { export function load(): import('rxjs').Observable<1> }",
  'page.ts': `import { of, switchMap } from 'rxjs';
    import main, { Admin, api, Client, connect, deadline, Feed, logged, quietly, renamed } from 'sdk';
    import * as sdk from 'sdk';
    import { extra } from 'sdk/extra';
    import { load } from 'ambient';
    declare const client: Client;
    declare const feed: Feed;
    Client.ping().subscribe(); // unhandled
    client.inherited().subscribe(); // unhandled
    client.aliased().subscribe(); // unhandled
    connect().call().subscribe(); // unhandled
    api.users.list().subscribe(); // unhandled
    Admin.purge().subscribe(); // unhandled
    renamed().subscribe(); // unhandled
    sdk.renamed().subscribe(); // unhandled
    main().subscribe(); // unhandled
    extra().subscribe(); // unhandled
    load().subscribe(); // unhandled
    of(1 as const).pipe(deadline()).subscribe(); // unhandled
    client.changes.pipe(switchMap(() => client.promised())).subscribe(); // fatal
    client.watch().pipe(switchMap(() => main().pipe(logged))).subscribe(); // fatal
    feed.pipe(switchMap(main), quietly).subscribe(); // fatal
    client.watch().pipe(switchMap(() => main().pipe(quietly))).subscribe();
    client.watch().pipe(switchMap(() => client.cached())).subscribe();`,
};

function examineWith(folder: string, libraries: object) {
  writeFileSync(`${folder}/rxjs-combine.json`, JSON.stringify({ libraries }));
  const configuration = findConfiguration(folder);
  return examine({
    projects: [`${folder}/tsconfig.json`],
    paths: [],
    pedantic: false,
    all: true,
    configuration,
  });
}

it('an entry applies however the library declares the name', () => {
  const failing =
    'Client.ping Client.inherited Client.aliased Client.promised Hidden.call api.users.list Admin.purge renamed main extra';
  const { findings, streams, libraryNotes } = examineWith(project(SHAPES), {
    sdk: {
      ...Object.fromEntries(failing.split(' ').map((name) => [name, FAILS])),
      'Client.changes': LIVES,
      'Client.watch': LIVES,
      'Client.cached': {},
      Feed: LIVES,
      quietly: { operator: 'handles' },
      logged: { operator: 'passes' },
      deadline: { operator: 'passes', ...FAILS },
    },
    ambient: { load: FAILS },
  });
  expect(libraryNotes).toEqual([]);
  expect(findings.map(({ place, rule }) => `page.ts:${place.line} ${rule}`)).toEqual(marksIn(SHAPES));
  expect(streams.flatMap(({ unknown }) => unknown)).toEqual([]);
});

it('every entry that is suggested takes effect, until no source is unknown', () => {
  const folder = project(SHAPES);
  const libraries = {};
  let result = examineWith(folder, libraries);
  // An unknown operator hides the sources above it, so those are suggested by the second run.
  for (let run = 0; run < 2; run++) {
    for (const { module, name, ...entry } of result.suggestedEntries)
      (libraries[module] ??= {})[name] = entry;
    result = examineWith(folder, libraries);
  }
  expect(libraries).toMatchObject({ sdk: { logged: { operator: 'passes' }, 'Client.changes': LIVES } });
  expect([result.libraryNotes, result.streams.flatMap(({ unknown }) => unknown)]).toEqual([[], []]);
});

it('an entry that cannot apply is pointed out, unless the project does not use its library', () => {
  const { libraryNotes } = examineWith(project(SHAPES), {
    sdk: { 'Clint.watch': {}, 'Client.name': {}, deadline: {}, 'Client.changes': { operator: 'passes' } },
    unused: { anything: {} },
    ambiant: { load: {}, save: {} },
  });
  expect(libraryNotes.map((note) => note.replace(/^.*?json:1:\d+: /, ''))).toEqual([
    'sdk has no Clint.watch, so this entry has no effect. Did you mean Client.watch?',
    'Client.name is not declared as a source, so this entry has no effect.',
    'deadline is not declared as a source, so this entry has no effect. Give it "operator".',
    'Client.changes is not declared as an operator, so this entry has no effect.',
    'The project does not use ambiant, so its entries have no effect. Did you mean ambient?',
  ]);
});

it('the ESLint rules read the entries, notice a change to them, and refuse a broken file', () => {
  const folder = project({ ...ACME, 'src/page.ts': USES_ACME });
  const file = `${folder}/src/page.ts`;
  const program = ts.createProgram([file], {
    strict: true,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const config: Linter.Config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { ours: plugin },
    rules: { 'ours/no-fatal-failure': 'error' },
  };
  const linesWith = (entries: object) => {
    writeFileSync(`${folder}/rxjs-combine.json`, JSON.stringify({ libraries: { '@acme/api': entries } }));
    return new Linter({ cwd: folder }).verify(USES_ACME, [config], file).map(({ line }) => line);
  };
  const sources = { 'Client.send': FAILS, 'Client.events': LIVES, orDefault: { operator: 'handles' } };
  expect(linesWith({ ...sources, logErrors: { operator: 'passes' } })).toEqual([4]);
  expect(linesWith({ ...sources, logErrors: { operator: 'handles' } })).toEqual([]);
  expect(() => linesWith({ logErrors: { operater: 'passes' } })).toThrow(/json:1:\d+: .*mean "operator"/);
});

it('migrate reads the entries', () => {
  const files = {
    ...ACME,
    'tsconfig.json': smallConfig(),
    'page.ts': `import { Client, logErrors } from '@acme/api';
      import { map, of } from 'rxjs';
      of('').pipe(map((text) => new Client().send(text)), logErrors()).subscribe({ error: (e) => e.status });`,
  };
  const diffWith = (operator: string) => {
    const settings = JSON.stringify({ libraries: { '@acme/api': { logErrors: { operator } } } });
    const packages = { rxjs: 'rxjs', typescript: 'typescript', 'rxjs-combine': installed() };
    return cli(project({ ...files, 'rxjs-combine.json': settings }, packages), 'migrate', '--dry-run').stdout;
  };
  // A throw from the library would reach a handler that reads it, unless the operator in between handles it.
  expect(diffWith('passes')).toMatch(/^\+.*import { of } from 'rxjs-combine\/rxjs'/m);
  expect(diffWith('handles')).toMatch(/^\+.*import { map, of } from 'rxjs-combine\/rxjs'/m);
});
