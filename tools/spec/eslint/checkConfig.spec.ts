// The `check` config against the `check` command, on one project.
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { CHECK_RULES } from '../../check/rules/table';
import { compilerOptions } from '../check/projects';
import { cli } from '../support/command';
import { inScratch } from '../../../spec/support/scratch';

const PAGE = `
  import { createEffect, type Actions } from '@ngrx/effects';
  import { fromEvent, publishReplay, refCount, switchMap } from 'rxjs';
  import { ajax } from 'rxjs/ajax';
  const load = () => ajax.getJSON('/');
  const clicks = fromEvent(document, 'click');
  declare const actions: Actions;

  clicks.pipe(switchMap(load)).subscribe();
  createEffect(() => actions.pipe(switchMap(load)), { dispatch: false });
  // eslint-disable-next-line rxjs-combine/no-fatal-failure
  clicks.pipe(switchMap(load)).subscribe();
  // eslint-disable-next-line rxjs-combine/no-fatal-failure
  createEffect(() => actions.pipe(switchMap(load)), { dispatch: false });
  load().subscribe();
  export class Page {
    loading = true;
    readonly all = load().pipe(publishReplay(1), refCount());
    open() {
      load().subscribe({ next: () => (this.loading = false), error: console.error });
    }
  }`;

/** Apart from the interceptor, this has only what `check` does not report. */
const TYPED = `
  import { withInterceptors } from '@angular/common/http';
  import { take } from 'rxjs';
  import { fail, just, map, prepend, type Publisher } from 'rxjs-combine';
  import { HttpClient } from 'rxjs-combine/angular';
  import { timeout } from 'rxjs-combine/rxjs';
  declare const http: HttpClient, declared: Publisher<number, 'offline'>;
  class Offline extends Error {}

  withInterceptors([(request, next) => next(request).pipe(timeout(1))]);
  http.get('/').pipe(take(1));
  declared.subscribe();
  fail(new Offline());
  just('done').pipe(prepend('go'), map(() => { throw new Error(); }));`;

const SOURCES = { 'page.ts': PAGE, 'typed.ts': TYPED };

function lint(folder: string, config: Linter.Config) {
  const parserOptions = {
    project: './tsconfig.json',
    tsconfigRootDir: folder,
    disallowAutomaticSingleRunInference: true,
  };
  const setUp: Linter.Config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  return Object.entries(SOURCES).flatMap(([file, text]) =>
    new Linter({ cwd: folder })
      .verify(text, [setUp, config], `${folder}/${file}`)
      .map(({ ruleId, severity, line, column, message }) => ({
        rule: ruleId.replace(/.*\//, ''),
        severity: severity === 2 ? 'error' : 'warning',
        file,
        line,
        column,
        message,
      })),
  );
}

let ofCommand, ofConfig, ofAdopt;

beforeAll(() =>
  inScratch({ ...SOURCES, 'tsconfig.json': JSON.stringify({ compilerOptions }) }, (folder) => {
    ofCommand = JSON.parse(cli(folder, 'check', '--format', 'json').stdout).findings;
    ofConfig = lint(folder, plugin.configs.check);
    ofAdopt = lint(folder, plugin.configs.adopt);
  }),
);

it('reports the findings of the command, at their places and with their severities', () => {
  expect(ofConfig).toEqual(
    ofCommand.map(({ rule, severity, file, line, column, message }) => ({
      ...{ rule, severity, file, line, column },
      message: expect.stringContaining(message),
    })),
  );
});

it('is tried on a project that breaks every rule, and has both severities of no-fatal-failure', () => {
  const rulesOf = (findings) => new Set(findings.map(({ rule }) => rule));
  expect(rulesOf(ofCommand)).toEqual(new Set(CHECK_RULES));
  expect(rulesOf(ofAdopt)).toEqual(new Set(Object.keys(plugin.rules)));
  expect(ofCommand.filter(({ rule }) => rule === 'no-fatal-failure').map(({ severity }) => severity)).toEqual(
    ['error', 'warning'],
  );
});
