// Angular's compiler and the other projects of a repository must accept what migrate writes.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { cli, config } from '../support/command';
import { app, errorsIn, importsOf, migrated, textsIn } from './projects';

const NGC = resolve('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');

it('causes no error in a template, and types the inputs that templates bind', () => {
  const component = (name, template, body) => `import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { catchError, map, Observable, of } from 'rxjs';
import { Child } from './child';
@Component({ imports: [AsyncPipe, Child], ${template} })
export class ${name} { http = inject(HttpClient); ${body} }`;
  const state =
    "state$ = this.http.get('/').pipe(map(() => ({ error: undefined })), catchError((error) => of({ error })));";
  const { texts, stdout, folder } = migrated({
    'tsconfig.json': config(
      { angularCompilerOptions: { strictTemplates: true } },
      { experimentalDecorators: true },
    ),
    'outside.html': '<p>\n@if (state$ | async; as state) { {{ state.error?.status }} }</p>',
    'outside.ts': component('Outside', "templateUrl: './outside.html'", state),
    'inline.ts': component('Inline', "template: '{{ (state$ | async)?.error?.status }}'", state),
    'calm.ts': component('Calm', "template: '{{ (state$ | async)?.error }}'", state),
    'parent.ts': component(
      'Parent',
      `template: '<app-child [typed]="count$" [plain]="count$" /><app-child [plain]="foreign$" />'`,
      "count$: Observable<1> = this.http.get<1>('/'); foreign$ = new Observable<1>();",
    ),
    'child.ts': `import { Component, Input } from '@angular/core';
import { Observable } from 'rxjs';
@Component({ selector: 'app-child', template: '' })
export class Child { @Input() typed?: Observable<1>; @Input() plain?: Observable<1>; }`,
  });
  const ngc = spawnSync(process.execPath, [NGC, '-p', 'tsconfig.json'], { cwd: folder, encoding: 'utf8' });
  expect(ngc).toMatchObject({ status: 0 });
  const stock = (name) => importsOf(texts[name], 'rxjs').filter((imported) => imported !== 'Observable');
  expect(['outside.ts', 'inline.ts', 'calm.ts'].map(stock)).toEqual([['catchError'], ['catchError'], []]);
  expect(stdout).toMatch(
    /catchError stays stock: this would not compile: Property 'status'.*\n +outside.html:2 /,
  );
  expect(texts['child.ts']).toContain(
    'typed?: Publisher<1, HttpErrorResponse>; @Input() plain?: Observable<1>',
  );
});

it.each([
  ['its sources', { '@shared': ['../../libs/shared/src/index.ts'] }, 'apps/one'],
  ['its build', { '@shared': ['../../libs/shared/dist/index'] }, 'libs/shared'],
])('keeps another app compiling that imports a changed library through %s', (_, paths, migratedProject) => {
  const sources = { '@shared': ['../../libs/shared/src/index.ts'] };
  const files = {
    'libs/shared/tsconfig.json': config({ include: ['src'] }, { outDir: 'dist' }),
    'libs/shared/src/index.ts': `import { Observable, of } from 'rxjs';
export class Service {
  overridden(): Observable<1> { return of(1); }
  other(): Observable<1> { return of(1); }
}`,
    'apps/one/tsconfig.json': config({}, { paths: sources }),
    'apps/one/main.ts': "import { Service } from '@shared'; new Service().other().subscribe();",
    'apps/two/tsconfig.json': config({}, { paths }),
    'apps/two/after-build.json': config({}, { paths: sources }),
    'apps/two/main.ts': `import { Service } from '@shared'; import { Observable, of } from 'rxjs';
export class Own extends Service { override overridden(): Observable<1> { return of(1); } }`,
  };
  const folder = app(files);
  expect(cli(folder, 'migrate', '--project', migratedProject)).toMatchObject({ status: 0, stderr: '' });
  const texts = textsIn(folder, ['libs/shared/src/index.ts', 'apps/two/main.ts']);
  expect(texts['libs/shared/src/index.ts'].match(/\w+(?=\(\): Publisher)/g)).toEqual(['other']);
  expect(texts['apps/two/main.ts']).toBe(files['apps/two/main.ts']);
  expect(errorsIn(`${folder}/apps/two`, 'after-build.json')).toEqual([]);
});
