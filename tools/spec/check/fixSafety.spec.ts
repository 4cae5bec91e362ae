// Code that `check --fix` would harm, by the condition that it fails, beside similar code that is safe to fix.
// safetyOracle.spec.ts runs such programs.
import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { cli, config, installed, project } from '../support/command';
import { compilerOptions, projectOf } from './projects';

const WORLD = `import { HttpClient } from '@angular/common/http'; import { Subject } from 'rxjs';
declare const http: HttpClient;
export const live = new Subject<string>(), get = () => http.get<string>('/');
export declare function show(value?: unknown): void;
export declare function toast(value?: unknown): void;`;

const FRAMEWORKS = `
declare module 'framework' {
  import type { Observable } from 'rxjs';
  export function Handler(): (...args: unknown[]) => void;
  export function resource(options: { stream: () => Observable<unknown> }): void;
  export function register(stream: Observable<unknown>, observer: { error(): void }): void;
  export abstract class Source { abstract connect(): Observable<unknown>; }
}
declare module '@angular/core' {
  export function effect(run: () => void): void;
  export function Input(): (...args: unknown[]) => void;
  export class ErrorHandler {}
}
declare module '@angular/router' {
  export class Router { events: import('rxjs').Observable<object>; navigate(path: string[]): Promise<boolean>; }
}`;

const IMPORTS = `import * as rx from 'rxjs'; import * as ng from '@angular/core'; import * as lib from 'framework';
import { toObservable, toSignal } from '@angular/core/rxjs-interop'; import { FormControl } from '@angular/forms';
import { ActivatedRoute, Router } from '@angular/router'; import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store'; import { get, live, show, toast } from './world';\n`;

/** In a case, REQ is the flattening operator, and ROWS a long-lived stream that has it. */
const expand = (code) =>
  IMPORTS + code.replaceAll('ROWS', 'live.pipe(REQ)').replaceAll('REQ', 'rx.switchMap(() => get())');
const component = (template, members) =>
  `@ng.Component({ template: \`${template}\` }) export class Page { ${members} }`;
const LOAD = 'load() { get().subscribe((name) => { this.user = { name }; this.loading = false; }); }';
const spinner = (template, more = '') =>
  component(template, `loading = true; user!: { name: string }; ${LOAD} ${more}`);

const FOLLOWED = /cannot be followed beyond/;
const END = /depends? on the end/;
const DECIDES = /may decide whether the stream runs/;
const UNCOVERS = /reads user, which only a successful request assigns/;

const LEFT = {
  'not every consumer is known': {
    'a decorated field, such as a saga': ['export class A { @lib.Handler() saga = () => ROWS; }', FOLLOWED],
    'a decorated method that the project calls too': [
      'export class A { @lib.Handler() events() { return ROWS; } start() { this.events().subscribe(); } }',
      FOLLOWED,
    ],
    'a method of a library class': [
      'export class A extends lib.Source { connect() { return ROWS; } start() { this.connect().subscribe(); } }',
      FOLLOWED,
    ],
    'a method that nothing calls': ['export class A { rows() { return ROWS; } }', FOLLOWED],
    'a resource': ['lib.resource({ stream: () => ROWS });', FOLLOWED],
    'a function with an observer of its own': ['lib.register(ROWS, { error: toast });', FOLLOWED],
    'a signal, which throws when it is read': ['toSignal(ROWS);', FOLLOWED],
    'forEach with a catch': ['ROWS.forEach(show).catch(toast);', FOLLOWED],
    'forEach in a try': [
      'export async function f() { try { await ROWS.forEach(show); } catch { toast(); } }',
      FOLLOWED,
    ],
    'a second use through an interface': [
      'interface Has { rows: rx.Observable<string> } class A { rows = ROWS; } new A().rows.subscribe(); export const f = (a: Has) => a.rows.forEach(show);',
      FOLLOWED,
    ],
    'a second use by a key': [
      "class A { rows = ROWS; } new A().rows.subscribe(); void new A()['rows'].forEach(show);",
      FOLLOWED,
    ],
    'a setter': [
      'export class A { get rows() { return live; } set rows(rows: rx.Observable<string>) { void rows.forEach(show); } start() { this.rows = ROWS; this.rows.subscribe(); } }',
      FOLLOWED,
    ],
    'a directive in a template': [
      component('<p *rxLet="rows; error: failed"></p>{{ rows | async }}', 'rows = ROWS;'),
      FOLLOWED,
    ],
  },
  'something depends on the end': {
    'repeat after a delay': [
      "rx.of('/').pipe(REQ, rx.tap(show), rx.delay(5000), rx.repeat()).subscribe();",
      END,
    ],
    'a finalize that is not understood': [
      "let status = ''; live.pipe(REQ, rx.finalize(() => (status = 'idle'))).subscribe();",
      END,
    ],
    'a finalize in front': ['live.pipe(rx.finalize(show), REQ).subscribe();', END],
    concat: ["rx.concat(ROWS.pipe(rx.catchError(() => rx.EMPTY)), rx.of('offline')).subscribe();", END],
    endWith: ["live.pipe(REQ, rx.catchError(() => rx.EMPTY), rx.endWith('end')).subscribe();", END],
    'a concatMap around it': [
      'live.pipe(rx.concatMap(() => ROWS.pipe(rx.catchError(() => rx.EMPTY)))).subscribe();',
      END,
    ],
    'a complete callback': ['ROWS.pipe(rx.catchError(() => rx.EMPTY)).subscribe({ complete: toast });', END],
    'a teardown': ['const start = () => ROWS.subscribe(); start().add(toast);', END],
    'a test of the subscription': [
      'const watching = ROWS.subscribe(); export const isLive = () => !watching.closed;',
      END,
    ],
    'a shareReplay that tries again': [
      'const rows = ROWS.pipe(rx.shareReplay(1)); rows.subscribe(); export const later = () => rows.subscribe(show);',
      /tries again for the next subscriber/,
    ],
  },
  'the handler is not plain': {
    'it sends to the last source': [
      'const page = new rx.BehaviorSubject(0); rx.combineLatest([live, page]).pipe(REQ).subscribe({ error: () => page.next(1) });',
      /might loop/,
    ],
    'it sends to a merged source': [
      'const page = new rx.Subject<void>(); rx.merge(live, page).pipe(REQ).subscribe({ error: () => page.next() });',
      /might loop/,
    ],
    'it is a bound method of the source': [
      'const page = new rx.Subject<void>(); page.pipe(REQ).subscribe({ error: page.next.bind(page) });',
      /might loop/,
    ],
    'it sends to a subject that is relayed to the source': [
      ' const outer = new rx.Subject<void>(), inner = new rx.Subject<void>(); outer.subscribe(inner); inner.pipe(REQ).subscribe({ error: () => outer.next() });',
      /sends to a stream/,
    ],
    'it subscribes the source to a value': [
      'const page = new rx.Subject<number>(); page.pipe(REQ).subscribe({ error: () => rx.of(1).pipe(rx.tap(page)).subscribe() });',
      /might loop/,
    ],
    'it resets a form that feeds the source': [
      'const form = new FormControl(), text = new rx.Subject<string>(); form.valueChanges.subscribe((v) => text.next(v)); text.pipe(REQ).subscribe({ error: () => form.reset() });',
      /might loop/,
    ],
    'it sets a signal that is the source': [
      'const page = ng.signal(0); toObservable(page).pipe(REQ).subscribe({ error: () => page.set(1) });',
      /may make other code run/,
    ],
    'it sets a signal that an effect reads': [
      'const page = ng.signal(0), text = new rx.Subject<number>(); const send = () => text.next(page()); ng.effect(() => send()); text.pipe(REQ).subscribe({ error: () => page.set(1) });',
      /may make other code run/,
    ],
    'it navigates, and the route is the source': [
      "declare const route: ActivatedRoute, router: Router; const id = new rx.Subject<object>(); route.params.subscribe(id); id.pipe(REQ).subscribe({ error: () => router.navigate(['/first']) });",
      /might loop/,
    ],
    'it is the starting function': [
      'function start() { ROWS.subscribe({ error: start }); } start();',
      /a second time/,
    ],
    'it hands that function on': [
      'function start() { ROWS.subscribe({ error: () => setTimeout(start, 1) }); } start();',
      /a second time/,
    ],
    'it is that function, bound': [
      'export class A { start() { ROWS.subscribe({ error: this.start.bind(this) }); } }',
      /a second time/,
    ],
    'it restarts through a subject': [
      'const again = new rx.Subject<void>(); again.subscribe(() => start()); function start() { ROWS.subscribe({ error: () => again.next() }); }',
      /a second time/,
    ],
    'it restarts in a subclass': [
      'export class A { failed() {} start() { ROWS.subscribe({ error: () => this.failed() }); } } export class B extends A { override failed() { this.start(); } }',
      /a second time/,
    ],
    'it clears the subscription': [
      'let sub: rx.Subscription | undefined; export function start() { sub ??= ROWS.subscribe({ error: () => (sub = undefined) }); }',
      DECIDES,
    ],
    "it clears a flag that the starter's caller tests": [
      'let isOn = false; function start() { ROWS.subscribe({ error: () => (isOn = false) }); } export function ensure() { if (!isOn) start(); isOn = true; }',
      DECIDES,
    ],
    'it clears the flag of a takeWhile': [
      'let isAlive = true; live.pipe(rx.takeWhile(() => isAlive), REQ).subscribe({ error: () => (isAlive = false) });',
      DECIDES,
    ],
    'it hides the async pipe': [
      component(
        '@if (!failed) { {{ rows | async }} }',
        'failed = false; rows = ROWS.pipe(rx.catchError(() => ((this.failed = true), rx.EMPTY)));',
      ),
      DECIDES,
    ],
    'it rejects': ['ROWS.pipe(rx.catchError((e) => Promise.reject(e))).subscribe();', /may fail/],
    'it fires a takeUntil in front': [
      'const stop = new rx.Subject<void>(); live.pipe(rx.takeUntil(stop), REQ).subscribe({ error: () => stop.next() });',
      /would still end/,
    ],
    'it unsubscribes a parent': [
      'const all = new rx.Subscription(); all.add(ROWS.subscribe({ error: () => all.unsubscribe() }));',
      /would still end/,
    ],
    'it is the reject of a promise': [
      'void new Promise((_, reject) => ROWS.subscribe({ error: reject }));',
      /cannot be followed/,
    ],
    'it ends another stream': [
      'new rx.Observable((out) => ROWS.subscribe({ error: (e) => out.error(e) })).subscribe({ error: toast });',
      /may send to a stream/,
    ],
    'it is made by a call': [
      'const make = () => () => toast(); ROWS.subscribe({ error: make() });',
      /for every request/,
    ],
    'it is assigned again': [
      'let handle = () => toast(); ROWS.subscribe({ error: handle }); handle = show;',
      /for every request/,
    ],
    'it reads the flag': [
      'let loading = false; live.pipe(rx.tap(() => (loading = true)), REQ).subscribe({ next: () => (loading = false), error: () => { if (loading) toast(); } });',
      /reads loading/,
    ],
    'it reads the flag of a single request': [
      "let saving = true; get().subscribe({ next: () => (saving = false), error: () => toast(saving ? 'not saved' : 'not loaded') });",
      /reads saving/,
    ],
    "a caller's catch reads the flag": [
      'let saving = false; async function save() { saving = true; await rx.firstValueFrom(get()); saving = false; } save().catch(() => toast(saving));',
      /reads saving/,
    ],
    'the inner stream restarts it': [
      'function start() { live.pipe(rx.switchMap(() => get().pipe(rx.tap({ error: () => start() })))).subscribe(); } start();',
      /and so a loop/,
    ],
    'the fallback asks for the next page': [
      "const page = new rx.Subject<void>(); page.pipe(REQ, rx.catchError(() => rx.of(''))).subscribe((row) => row || page.next());",
      /and so a loop/,
    ],
    'it ends the subject that gets the values': [
      'const out = new rx.Subject<string>(); out.subscribe({ error: toast }); ROWS.subscribe({ next: (row) => out.next(row), error: (e) => out.error(e) });',
      /or end one/,
    ],
    'it clears what the next request needs': [
      "let chosen: { id: string } | undefined = { id: '' }; live.pipe(rx.switchMap(() => (show(chosen!.id), get()))).subscribe({ error: () => (chosen = undefined) });",
      DECIDES,
    ],
    'it changes the element that is the source': [
      "declare const image: HTMLImageElement; rx.fromEvent(image, 'load').pipe(REQ).subscribe({ error: () => (image.src = '/none.png') });",
      DECIDES,
    ],
    'it shows a button that subscribes again': [
      component(
        '@if (failed) { <button (click)="retry()"></button> }',
        'failed = false; retry() { this.load(); } load() { ROWS.subscribe({ error: () => (this.failed = true) }); }',
      ),
      /a second time/,
    ],
    'the fallback of an effect changes the state on which its action is dispatched': [
      "declare const actions: Actions, store: Store; store.subscribe(() => show({ type: 'fetch' })); export const load = createEffect(() => actions.pipe(ofType('fetch'), REQ, rx.catchError(() => rx.of({ type: 'failed' }))));",
      /and so a loop/,
    ],
    'the fallback of an effect changes the state that is its source': [
      "declare const store: Store; export const load = createEffect(() => store.select(String).pipe(REQ, rx.catchError(() => rx.of({ type: 'failed' }))));",
      /and so a loop/,
    ],
    'the fallback of an effect is its own action': [
      "declare const actions: Actions; export const load = createEffect(() => actions.pipe(ofType('load'), REQ, rx.catchError(() => rx.of({ type: 'load' }))));",
      /and so a loop/,
    ],
  },
  'a timer would repeat the handler': {
    'it is the source': [
      'const stop = new rx.Subject<void>(); rx.timer(0, 1000).pipe(REQ, rx.takeUntil(stop)).subscribe({ error: () => toast() });',
      /at every tick/,
    ],
    'it is one of the sources': [
      'rx.merge(live, rx.interval(5)).pipe(REQ).subscribe({ error: toast });',
      /at every tick/,
    ],
    'it sends to the source': [
      'const tick = new rx.Subject<void>(); const refresh = () => tick.next(); setInterval(refresh, 5); tick.pipe(REQ).subscribe({ error: toast });',
      /at every tick/,
    ],
    'a loop that waits sends to the source': [
      'const tick = new rx.Subject<void>(); export async function run() { for (;;) { tick.next(); await 0; } } tick.pipe(REQ).subscribe({ error: toast });',
      /at every tick/,
    ],
    'the subscriber reacts to the fallback': [
      'rx.interval(5).pipe(REQ, rx.catchError(() => rx.of(null))).subscribe((row) => { if (!row) toast(); });',
      /at every tick/,
    ],
    'the handler counts': [
      'let n = 0; rx.interval(5).pipe(REQ).subscribe({ error: () => (n = n + 1) });',
      /at every tick/,
    ],
    'only the stuck flag holds it back': [
      'let loading = false; function load() { if (loading) return; loading = true; get().subscribe({ next: () => (loading = false), error: toast }); } setInterval(load, 5);',
      /at every tick/,
    ],
  },
  'the reset of a flag does harm': {
    'the flag says that the stream runs': [
      'let polling = false; export function start() { if (polling) return; polling = true; live.pipe(REQ, rx.finalize(() => (polling = false))).subscribe(); }',
      /may say whether the stream runs/,
    ],
    'the flag is a subject that sends a request': [
      'const loading = new rx.BehaviorSubject(true); loading.subscribe(() => get().subscribe()); get().subscribe(() => loading.next(false));',
      /would send a request/,
    ],
    'a template calls the method that it guards': [
      spinner('{{ name() }}', "name() { if (!this.loading) this.load(); return ''; }"),
      /and so a loop/,
    ],
    'every check of the view does': [
      spinner('', 'ngDoCheck() { if (!this.loading) this.load(); }'),
      /and so a loop/,
    ],
    'it uncovers another request': [
      spinner('@if (!loading) { {{ visit | async }} }', 'visit = get();'),
      /sends a request/,
    ],
    'the field is an empty placeholder': [
      spinner('@if (!loading) { {{ user.name.length }} }').replace(
        'user!: { name: string }',
        'user = {} as { name: string }',
      ),
      UNCOVERS,
    ],
    'the field is cleared for each request': [
      spinner('@if (!loading) { {{ user.name }} }', 'clear() { this.user = null!; }').replace(
        'user!: { name: string }',
        "user = { name: '' }",
      ),
      UNCOVERS,
    ],
    'an @else binds the field': [
      spinner('@if (loading) { … } @else { <form [formGroup]="user"></form> }'),
      UNCOVERS,
    ],
    'an *ngIf reads it': [spinner('<p *ngIf="!loading">{{ user.name }}</p>'), UNCOVERS],
    'an else template reads it': [
      spinner('<p *ngIf="loading; else done"></p><ng-template #done>{{ user.name }}</ng-template>'),
      UNCOVERS,
    ],
    'a conditional expression reads it': [spinner("{{ loading ? '' : user.name }}"), UNCOVERS],
    'getters stand for both': [
      spinner(
        '@switch (state) { @case (1) { {{ title() }} } }',
        'get state() { return this.loading ? 0 : 1; } title() { return this.user.name; }',
      ),
      UNCOVERS,
    ],
    'a child gets both': [spinner('<user-card [waiting]="loading" [user]="user" />'), UNCOVERS],
    'the stream is long-lived': [
      spinner('@if (!loading) { {{ user.name }} }').replace('get().subscribe', 'ROWS.subscribe'),
      UNCOVERS,
    ],
  },
};

const FIXED = {
  'a stream passes through members, functions and merges':
    'export class A { rows = ROWS; all() { return rx.merge(this.rows, live).pipe(rx.distinctUntilChanged()); } start() { this.all().subscribe({ error: toast }); } }',
  'a stream is the inner stream of a switchMap': 'live.pipe(rx.switchMap(() => ROWS)).subscribe();',
  'the async pipe subscribes': component(
    '@if (rows | async; as row) { {{ row }} }',
    'rows = ROWS.pipe(rx.shareReplay(1));',
  ),
  'an effect emits an action that nothing listens for':
    "declare const actions: Actions; export class A { load = createEffect(() => actions.pipe(ofType('open'), REQ, rx.catchError(() => rx.of({ type: 'failed' })))); }",
  'a handler sends to a subject of messages':
    'const messages = new rx.Subject<string>(); messages.subscribe(toast); ROWS.subscribe({ error: () => messages.next("failed") });',
  'a handler sets a signal that nothing watches':
    'const failed = ng.signal(false); ROWS.subscribe({ error: () => failed.set(true) });',
  'a handler leaves the page, and the route is no source':
    "declare const router: Router; ROWS.subscribe({ error: () => router.navigate(['/sign-in']) });",
  'a timer has no handler': 'rx.interval(5).pipe(REQ).subscribe(show);',
  "a timer's handler only assigns":
    'export let failed = false; rx.interval(5).pipe(REQ).subscribe({ error: () => (failed = true) });',
  'a finalize only resets the flag':
    'let loading = false; live.pipe(rx.tap(() => (loading = true)), REQ, rx.finalize(() => (loading = false))).subscribe(() => (loading = false));',
  'a template tests the field': spinner('@if (!loading) { {{ user?.name }} @if (user) { {{ user.name }} } }'),
  'a template shows the error instead': spinner(
    '@if (loading) { … } @else if (error) { … } @else { {{ user.name }} }',
    'error: unknown;',
  ).replace(/subscribe\((.*)\); \}/, 'subscribe({ next: $1, error: (error) => { this.error = error; } }); }'),
};

const PACKAGES = { rxjs: 'rxjs', typescript: 'typescript', '@angular/compiler': '@angular/compiler' };
const WITH_PACKAGE = { ...PACKAGES, 'rxjs-combine': installed() };
const app = (files, packages: object = WITH_PACKAGE) =>
  project(projectOf({ 'world.ts': WORLD, 'more.d.ts': FRAMEWORKS, ...files }), packages);
const textOf = (folder, name) => readFileSync(`${folder}/${name}`, 'utf8');
const fix = (folder, ...args) =>
  JSON.parse(cli(folder, 'check', '--fix', '--format', 'json', ...args).stdout).findings;
const isFixable = ({ rule }) => rule === 'no-fatal-failure' || rule === 'no-stuck-flag';

const left = Object.entries(LEFT)
  .flatMap(([condition, cases]) =>
    Object.entries(cases).map(([title, [code, reason]]) => ({
      title: `${condition}: ${title}`,
      text: expand(code),
      reason,
    })),
  )
  .map((one, n) => ({ ...one, name: `left${n}.ts` }));
const fixed = Object.entries(FIXED).map(([title, code], n) => ({
  title,
  text: expand(code),
  name: `fixed${n}.ts`,
}));
const files = Object.fromEntries([...left, ...fixed].map(({ name, text }) => [name, text]));

describe.each([
  ['with the package', WITH_PACKAGE],
  ['without the package', PACKAGES],
])('%s', (_, packages) => {
  let folder, findings;
  beforeAll(() => {
    folder = app(files, packages);
    findings = fix(folder).filter(isFixable);
  });

  it.each(left)('a finding is left where $title', ({ name, text, reason }) => {
    expect(findings.filter(({ file }) => file === name).map(({ notFixed }) => notFixed)).toContainEqual(
      expect.stringMatching(reason),
    );
    expect(textOf(folder, name)).toBe(text);
  });

  it.each(fixed)('a finding is fixed where $title', ({ name, text }) => {
    expect(findings.filter(({ file }) => file === name)).toEqual([]);
    expect(textOf(folder, name)).not.toBe(text);
  });
});

it('ESLint has a suggestion for the same findings', () => {
  const folder = app(files);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ compilerOptions }, ts.sys, folder);
  const own = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [ts.createProgram(fileNames, options)] } },
    plugins: { ours: plugin },
    rules: { 'ours/no-fatal-failure': 1, 'ours/no-stuck-flag': 1 } as const,
  };
  const hasSuggestion = (name) =>
    new Linter({ cwd: folder })
      .verify(files[name], [own], `${folder}/${name}`)
      .some(({ suggestions }) => suggestions?.length);
  expect(Object.keys(files).filter(hasSuggestion)).toEqual(fixed.map(({ name }) => name));
});

it("follows a stream into a child's input, and through a module that is used whole", () => {
  const parent = (tag) => expand(component(`<${tag} [rows]="rows" />`, 'rows = ROWS;'));
  const child = (selector, template, more = '') =>
    expand(
      `@ng.Component({ selector: '${selector}', template: '${template}'  }) export class Child { @ng.Input() rows!: rx.Observable<string>; ${more} }`,
    );
  const folder = app({
    'piped.ts': parent('piping-child'),
    'pipingChild.ts': child('piping-child', '{{ rows | async }}'),
    'awaited.ts': parent('waiting-child'),
    'waitingChild.ts': child(
      'waiting-child',
      '{{ rows | async }}',
      'first() { return rx.firstValueFrom(this.rows); }',
    ),
    'streams.ts': expand('export const rows = ROWS;'),
    'all.ts': "import * as streams from './streams'; export const all = Object.values(streams);",
  });
  expect(
    fix(folder)
      .filter(isFixable)
      .map(({ file }) => file),
  ).toEqual(['awaited.ts', 'streams.ts']);
});

it.each([
  ['a condition', '.subscribe((row) => { if (!row) return; loading = false; })'],
  ['a filter', '.pipe(rx.filter(Boolean)).subscribe(() => (loading = false))'],
])('resets a flag itself where %s may keep the fallback from doing so', (_, end) => {
  const start =
    'let loading = false; live.pipe(rx.tap(() => (loading = true)), REQ, rx.catchError(() => rx.of(null))';
  const folder = app({ 'a.ts': expand(`${start}, rx.finalize(() => (loading = false)))${end};`) });
  expect(fix(folder).filter(isFixable)).toEqual([]);
  expect(textOf(folder, 'a.ts')).toContain('rx.tap({ error: () => (loading = false) })');
});

it('leaves a template that it cannot parse if that may uncover a field', () => {
  const folder = app(
    { 'a.ts': expand(spinner('@if (!loading) { {{ user.name }} }')) },
    { rxjs: 'rxjs', typescript: 'typescript' },
  );
  expect(fix(folder).filter(isFixable)).toMatchObject([{ notFixed: expect.stringMatching(UNCOVERS) }]);
});

describe.each([
  ['package.json', '{ "dependencies": { "@angular/ssr": "21" } }'],
  ['project.json', '{ "targets": { "build": { "options": { "server": "main.server.ts" } } } }'],
  ['server.ts', "import '@angular/platform-server';"],
])('where %s shows a server build', (name, text) => {
  const pages = {
    [name]: text,
    'page.ts': expand(component('{{ rows | async }}', 'rows = ROWS;')),
    'plain.ts': expand('ROWS.subscribe();'),
  };

  it('throws from a timer only what was thrown from one before', () => {
    const folder = app(pages);
    expect(fix(folder).filter(isFixable)).toEqual([]);
    expect(textOf(folder, 'plain.ts')).toContain('reportFailure()');
    expect(textOf(folder, 'page.ts')).toContain('console.error(error)');
    expect(textOf(folder, 'page.ts')).not.toContain('reportFailure');
  });

  it("leaves a failure that goes to the app's own ErrorHandler", () => {
    const folder = app({
      ...pages,
      'errors.ts': "import { ErrorHandler } from '@angular/core'; export class Own extends ErrorHandler {}",
    });
    expect(fix(folder).filter(isFixable)).toMatchObject([
      { file: 'page.ts', notFixed: expect.stringMatching(/would end the process/) },
    ]);
  });
});

it('compiles the files that it has not changed, when an import brings new declarations into the project', () => {
  const page = expand('ROWS.subscribe();');
  const folder = app(
    {
      'page.ts': page,
      'other.ts': "export const size: keyof Size = 'small'; export const sizes: Size = { small: 1 };",
      'size.d.ts': 'interface Size { small: number }',
      'node_modules/rxjs-combine/package.json': '{ "name": "rxjs-combine", "types": "index.d.ts" }',
      'node_modules/rxjs-combine/index.d.ts': `import type { MonoTypeOperatorFunction } from 'rxjs';
        export function reportFailure<T>(): MonoTypeOperatorFunction<T>;
        declare global { interface Size { large: number } }`,
    },
    PACKAGES,
  );
  expect(fix(folder).filter(isFixable)).toMatchObject([
    { notFixed: expect.stringMatching(/would not compile: Property 'large'/) },
  ]);
  expect(textOf(folder, 'page.ts')).toBe(page);
});

it('leaves a shared stream if any project has a consumer that is not known', () => {
  const shared = expand('export const rows = ROWS;');
  const folder = app({
    'shared.ts': shared,
    'one/main.ts': "import { rows } from '../shared'; rows.subscribe();",
    'two/main.ts': "import { rows } from '../shared'; rows.forEach(() => {}).catch(() => {});",
    ...Object.fromEntries(
      ['one', 'two'].map((name) => [`${name}/tsconfig.json`, config({ include: ['*.ts', '../*.d.ts'] })]),
    ),
  });
  expect(fix(folder, '-p', 'one', '-p', 'two').filter(isFixable)).toMatchObject([
    { notFixed: expect.stringMatching(FOLLOWED) },
  ]);
});

it('says that the compiler is too old, where that is why it does not use the installed package', () => {
  const folder = app(
    { 'a.ts': expand('ROWS.subscribe();') },
    { ...WITH_PACKAGE, typescript: 'typescript-5.3' },
  );
  const { stdout } = cli(folder, 'check', '--fix');
  expect(stdout).toMatch(/it needs TypeScript 5\.4 or later, and the project has 5\.3\./);
  expect(stdout).not.toContain('installed');
});

describe('--rule', () => {
  const both = {
    'stream.ts': expand('ROWS.subscribe();'),
    'flag.ts': expand('let loading = true; get().subscribe(() => (loading = false));'),
  };
  const rulesOf = (folder, ...args) =>
    JSON.parse(cli(folder, 'check', '--format', 'json', ...args).stdout).findings.map(({ rule }) => rule);

  it('limits the report and the exit status to the rules that it names', () => {
    const folder = app(both);
    expect(rulesOf(folder, '--rule', 'no-stuck-flag')).toEqual(['no-stuck-flag']);
    expect(rulesOf(folder, '--rule', 'no-stuck-flag', '--rule=no-fatal-failure').sort()).toEqual([
      'no-fatal-failure',
      'no-stuck-flag',
    ]);
    expect(cli(folder, 'check', '--rule', 'no-unhandled-failure')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('flag.ts:5'),
    });
  });

  it.each([
    ['no-stuck-flag', 'flag.ts'],
    ['no-fatal-failure', 'stream.ts'],
  ])('limits --fix to %s', (rule, changed) => {
    const folder = app(both);
    expect(fix(folder, '--rule', rule)).toEqual([]);
    expect(Object.keys(both).filter((name) => textOf(folder, name) !== both[name])).toEqual([changed]);
  });

  it("keeps the other rules' entries in the baseline", () => {
    const folder = app(both);
    cli(folder, 'check', '--update-baseline');
    const baseline = textOf(folder, 'rxjs-combine-baseline.json');
    expect(baseline).toContain('no-fatal-failure');
    expect(cli(folder, 'check', '--rule', 'no-stuck-flag').stdout).not.toContain('no longer');
    for (const action of ['--prune-baseline', '--update-baseline'])
      cli(folder, 'check', '--rule', 'no-stuck-flag', action);
    expect(textOf(folder, 'rxjs-combine-baseline.json')).toBe(baseline);
  });

  it.each([
    [['check', '--rule', 'no-stuck-flags'], 'Did you mean no-stuck-flag?'],
    [['check', '--rule'], '--rule needs a value'],
    [['check', '--rule', 'no-cached-failure'], 'the configuration turns off'],
    [['migrate', '--rule', 'no-stuck-flag'], 'is an option of check'],
  ])('refuses %j', (args, cause) => {
    const folder = app({ 'rxjs-combine.json': '{ "rules": { "no-cached-failure": "off" } }' });
    expect(cli(folder, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});
