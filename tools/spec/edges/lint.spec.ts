// `no-lost-failure` on the real frameworks.
import ts from 'typescript';
import { AnalyzedFile } from '../../analysis';
import { noLostFailure } from '../../eslint/rules/no-lost-failure';
import { compilerOptions } from '../check/projects';
import { inScratch } from '../../../spec/support/scratch';

it('names the edge that keeps the failure, and an interceptor that loses it', () => {
  const code = `
    import { HttpClient as Stock, withInterceptors } from '@angular/common/http';
    import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
    import { Store } from '@ngrx/store';
    import * as typed from 'rxjs-combine/angular';
    import { switchMap, timeout, withLatestFrom } from 'rxjs-combine/rxjs';
    declare const http: typed.HttpClient, stock: Stock, store: Store;
    http.get('/').pipe(typed.takeUntilDestroyed());
    http.get('/').pipe(takeUntilDestroyed());
    http.get('/').pipe(switchMap(() => stock.get('/')));
    http.get('/').pipe(withLatestFrom(store));
    withInterceptors([(request, next) => next(request).pipe(timeout(1))]);`;
  const found = inScratch({ 'main.ts': code }, (folder) => {
    const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
    const program = ts.createProgram([`${folder}/main.ts`], options);
    return [...noLostFailure.find(AnalyzedFile.of(program, program.getSourceFile(`${folder}/main.ts`)), {})];
  });
  expect(found.map(({ data }) => data.text ?? `${data.name} ${data.module}`)).toEqual([
    'takeUntilDestroyed rxjs-combine/angular',
    'HttpClient rxjs-combine/angular',
    'Store rxjs-combine/ngrx/store',
    expect.stringMatching(/not registered.*TimeoutError.*HttpFailures/),
  ]);
});
