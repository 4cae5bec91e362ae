// Checks files against the real Angular and NgRx, and compares the findings with the marks in their comments.
import { relative } from 'node:path';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { examine } from '../../cli/check';
import { tsc } from '../../../spec/support/compile';
import { inScratch } from '../../../spec/support/scratch';
import { compilerOptions } from './projects';

const PRELUDE = [
  "import * as rx from 'rxjs'; import * as ng from '@angular/core';",
  "import { catchError, EMPTY, interval, of, switchMap, type Observable } from 'rxjs';",
  "import { clicks, flag, get, safe, store } from './shared';",
].join(' ');

const SHARED = `
  import { HttpClient } from '@angular/common/http';
  import { Store } from '@ngrx/store';
  import { catchError, EMPTY, fromEvent, type Observable } from 'rxjs';
  export declare const http: HttpClient, store: Store, flag: boolean;
  export const clicks: Observable<any> = fromEvent(document, 'click');
  export const get = (): Observable<any> => http.get('/');
  export const safe = (): Observable<any> => get().pipe(catchError(() => EMPTY));`;

const fileNameOf = (title: string) => `${title.replace(/\W+/g, '-')}.ts`;

/** The lines that the ESLint rules report in one of the files. */
function linesReportedByEslint(folder: string, name: string, text: string) {
  const parserOptions = {
    project: './tsconfig.json',
    tsconfigRootDir: folder,
    disallowAutomaticSingleRunInference: true,
  };
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions },
    plugins: { ours: plugin },
    rules: { 'ours/no-fatal-failure': 1, 'ours/no-unhandled-failure': [1, { trace: true }] },
  };
  return new Linter({ cwd: folder })
    .verify(text, [config as never], `${folder}/${name}`)
    .map(({ line }) => line);
}

/**
 * Declares a spec for each case, which is one file. A line that must be reported ends in a comment: `// error` or
 * `// warning` for no-fatal-failure, and `// unhandled` for no-unhandled-failure. No other line may be reported.
 * Returns a function that gives a case's findings and streams, for specs about their wording.
 */
export function describeCases(cases: Record<string, string>, otherFiles = {}, options = {}) {
  const files = {
    ...Object.fromEntries(Object.entries(cases).map(([title, code]) => [fileNameOf(title), PRELUDE + code])),
    ...otherFiles,
    'shared.ts': SHARED,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, experimentalDecorators: true, ...options },
    }),
  };
  let resultOf, compileErrors, eslintLines;
  beforeAll(() =>
    inScratch(files, (folder) => {
      const { findings, streams } = examine({
        projects: [`${folder}/tsconfig.json`],
        paths: [],
        pedantic: false,
      });
      const isIn =
        (title) =>
        ({ place }) =>
          relative(folder, place.file) === fileNameOf(title);
      resultOf = (title) => ({
        findings: findings.filter(isIn(title)),
        streams: streams.filter(isIn(title)),
      });
      eslintLines = Object.keys(cases)
        .map(fileNameOf)
        .map((name) => linesReportedByEslint(folder, name, files[name]));
      compileErrors = tsc('typescript-7', '-p', folder).stdout;
    }),
  );

  it.each(Object.keys(cases))('%s', (title) => {
    const lines = cases[title].split('\n').map((line) => line.trim());
    const found = resultOf(title).findings.map(({ rule, severity, place }) => [
      rule === 'no-unhandled-failure' ? 'unhandled' : severity,
      lines[place.line - 1],
    ]);
    const marked = lines.flatMap((line) => {
      const [, mark] = /\/\/ (error|warning|unhandled)$/.exec(line) ?? [];
      return mark ? [[mark, line]] : [];
    });
    expect(found).toEqual(marked);
  });

  it('gives the same findings in ESLint', () => {
    expect(eslintLines).toEqual(
      Object.keys(cases).map((title) => resultOf(title).findings.map(({ place }) => place.line)),
    );
  });

  it('has only cases that compile', () => expect(compileErrors).toBe(''));
  return (title: string) => resultOf(title);
}
