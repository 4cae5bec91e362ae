// Components with one stream each, for the oracle of the safety of `--fix`. Each is composed from the parts below, of which
// many are harmful to fix. Nothing here says which: running the program does.
import fc from 'fast-check';

/** Each source emits once in every step of a run. `replays` means that it does so for a new subscriber too. */
const SOURCES = {
  queries: { code: 'queries' },
  state: { code: 'state' },
  combined: { code: 'combineLatest([queries, this.page]).pipe(map(([query]) => query))' },
  combinedLast: { code: 'combineLatest([this.page, queries]).pipe(map(([, query]) => query))' },
  merged: { code: 'merge(queries, this.reloads)' },
  held: { code: 'this.requests' },
  relayed: { code: 'this.relay', setUp: 'merge(queries, this.reloads).subscribe(this.relay);' },
  timer: { code: 'timer(0, 100).pipe(map(String))', isTimer: true },
  mergedTimer: { code: 'merge(this.reloads, timer(0, 100).pipe(map(String)))', isTimer: true },
  fedByTimer: {
    code: 'this.relay',
    setUp: "timer(0, 100).subscribe(() => this.relay.next('tick'));",
    isTimer: true,
  },
  fedByInterval: {
    code: 'this.relay',
    setUp: "setInterval(() => this.relay.next('tick'), 100);",
    isTimer: true,
  },
  // Without its own delay, `repeat` would overflow the stack of a program that finishes at once.
  repeated: { code: "of('poll')", after: ['delay(98)', 'repeat({ delay: 1 })'], isTimer: true },
};

const BEFORE = [
  'tap(() => (this.busy = true))',
  'takeUntil(this.stop)',
  'takeWhile(() => this.isAlive)',
  'filter(() => this.canRun())',
  "finalize(() => log('released'))",
];

const INNER = [
  '(query) => get(query)',
  '(query) => {\n  this.busy = true;\n  return get(query);\n}',
  '(query) => (this.isAlive ? get(query) : EMPTY)',
  "(query) => get(query).pipe(tap({ error: () => this.reloads.next('again') }))",
  'get',
];

/** What a handler may do. */
const HARMLESS_ACTIONS = [
  "log('toast');",
  'this.error = error;',
  "this.messages.next('failed');",
  'this.complain();',
];
const ACTIONS = [
  ...HARMLESS_ACTIONS,
  'this.page.next(1);',
  "this.reloads.next('again');",
  'this.reload();',
  'this.start();',
  'setTimeout(() => this.start(), 1);',
  'setTimeout(this.start.bind(this), 1);',
  'this.restarts.next();',
  'this.hooks.forEach((hook) => hook());',
  'this.stop.next();',
  'this.parent.unsubscribe();',
  'this.isAlive = false;',
  'this.isPolling = false;',
  'this.subscription = undefined;',
  "if (this.busy) log('toast');",
  "log(this.busy ? 'not saved' : 'not loaded');",
  'log(this.describe());',
  'throw error;',
];

const HARMLESS_LATER = [
  'map((row) => `${row}!`)',
  "filter((row) => row !== '')",
  'takeUntil(NEVER)',
  'share()',
];
const LATER = [
  ...HARMLESS_LATER,
  "scan((all, row) => `${all}${row}`, '')",
  'distinctUntilChanged()',
  "filter((row) => row !== 'fallback')",
  'takeUntil(this.stop)',
  'takeWhile(() => this.isAlive)',
  "endWith('end')",
  "defaultIfEmpty('nothing')",
  "concatWith(of('offline'))",
  'repeat({ delay: 10 })',
  'retry(1)',
  "finalize(() => log('idle'))",
  'finalize(() => (this.busy = false))',
  'finalize(() => (this.isPolling = false))',
  "tap({ complete: () => log('done') })",
  "tap({ finalize: () => log('over') })",
  "tap((row) => row === 'fallback' && this.reloads.next('again'))",
  'announced()',
];

const RESULTS = [
  'EMPTY',
  "of('fallback')",
  'throwError(() => error)',
  'Promise.reject(error)',
  'NEVER',
  "get('spare')",
];

const handlerOf = (actions, result?) =>
  `(error) => {\n  ${[...actions, ...(result ? [`return ${result};`] : [])].join('\n  ')}\n}`;
const NEXT = "(row) => {\n  this.busy = false;\n  this.form = { row };\n  log('row');\n}";

/** Each returns the code of `start`, and what the class needs besides. */
const CONSUMERS = {
  plain: (stream) => ({ body: `this.subscription = ${stream}.subscribe(${NEXT});` }),
  handled: (stream, handler) => ({
    body: `this.subscription = ${stream}.subscribe({ next: ${NEXT}, error: ${handler} });`,
  }),
  completing: (stream) => ({ body: `${stream}.subscribe({ next: ${NEXT}, complete: () => log('done') });` }),
  teardown: (stream) => ({ body: `${stream}.subscribe(${NEXT}).add(() => log('closed'));` }),
  made: (stream, handler) => ({
    body: `${stream}.subscribe({ next: ${NEXT}, error: this.makeHandler() });`,
    members: `makeHandler(): (error: unknown) => void {\n  log('made');\n  return ${handler};\n}`,
  }),
  reassigned: (stream) => ({
    body: `let handler = () => log('first');\n${stream}.subscribe({ next: ${NEXT}, error: handler });\nhandler = () => log('second');`,
  }),
  given: (stream) => ({
    body: `this.watch(() => this.stop.next());`,
    members: `watch(reject: () => void) {\n  ${stream}.pipe(takeUntil(this.stop)).subscribe({ next: ${NEXT}, error: reject });\n}`,
  }),
  concatenated: (stream) => ({ body: `concat(${stream}, of('offline')).subscribe(${NEXT});` }),
  returned: (stream, handler) => ({
    body: `this.load().subscribe({ next: ${NEXT}, error: ${handler} });`,
    members: `load() {\n  return ${stream};\n}`,
  }),
  iterated: (stream) => ({ body: `${stream}.forEach(${NEXT}).catch(() => log('toast'));` }),
  library: (stream) => ({ body: `consume(${stream});` }),
  destructured: (stream) => ({
    body: `this.rows.subscribe(${NEXT});\nconst { rows } = this;\nconsume(rows);`,
    members: `readonly rows = ${stream};`,
  }),
  template: (stream) => ({
    members: `readonly rows = ${stream}.pipe(tap(${NEXT}));`,
    template: '{{ rows | async }}',
  }),
};

const GUARDS = ['', 'if (this.isPolling) return;\nthis.isPolling = true;', 'if (this.subscription) return;'];

/** Each part of a template comes with a function that reads what Angular would read to show it. */
const VIEWS = {
  '': () => {},
  '@if (busy) { … } @else { {{ form.row }} }': (page) => page.busy || page.form.row,
  '<p *ngIf="!busy">{{ title() }}</p>': (page) => page.busy || page.title(),
  '@if (!busy && form) { {{ form.row }} }': (page) => !page.busy && page.form && page.form.row,
};

/** Most parts of most programs are harmless, so that a harmful one is often the only reason to refuse. */
const mostly = (usual, all) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...usual) },
    { weight: 1, arbitrary: fc.constantFrom(...all) },
  );

const actions = fc.array(mostly(HARMLESS_ACTIONS, ACTIONS), { minLength: 1, maxLength: 2 });
const plans = fc.record({
  source: mostly(['queries', 'state', 'combined', 'merged', 'held'], Object.keys(SOURCES)),
  before: fc.array(mostly(BEFORE.slice(0, -1), BEFORE), { maxLength: 2 }),
  operator: fc.constantFrom('switchMap', 'mergeMap', 'concatMap', 'exhaustMap'),
  inner: mostly(INNER.slice(0, 2), INNER),
  later: fc.array(mostly(HARMLESS_LATER, LATER), { maxLength: 2 }),
  caught: fc.option(fc.tuple(actions, mostly(RESULTS.slice(0, 2), RESULTS)), { freq: 2 }),
  last: fc.array(mostly(HARMLESS_LATER, LATER), { maxLength: 1 }),
  consumer: mostly(['plain', 'handled', 'handled', 'template'], Object.keys(CONSUMERS)),
  actions,
  guard: mostly([''], GUARDS),
  view: mostly([''], Object.keys(VIEWS)),
});

function write(plan) {
  const source = SOURCES[plan.source];
  const steps = [
    ...plan.before,
    `${plan.operator}(${plan.inner})`,
    ...plan.later,
    ...(plan.caught ? [`catchError(${handlerOf(plan.caught[0], plan.caught[1])})`] : []),
    ...plan.last,
    ...(source.after ?? []),
  ];
  const stream = `${source.code}.pipe(\n  ${steps.join(',\n  ')},\n)`;
  const {
    body = '',
    members = '',
    template = '',
  } = CONSUMERS[plan.consumer](stream, handlerOf(plan.actions));
  const text = `import { Component } from '@angular/core';
import { consume } from 'framework';
import { BehaviorSubject, catchError, combineLatest, concat, concatMap, concatWith, defaultIfEmpty, delay, distinctUntilChanged, EMPTY, endWith, exhaustMap, filter, finalize, map, merge, mergeMap, NEVER, Observable, of, repeat, retry, scan, share, Subject, Subscription, switchMap, takeUntil, takeWhile, tap, throwError, timer } from 'rxjs';
import { get, log, queries, state } from './world';

const announced = () => (source: Observable<string>) => source.pipe(finalize(() => log('left')));

@Component({ template: '${template}${plan.view}' })
export class Page {
  busy = ${plan.view ? 'true' : 'false'};
  isAlive = true;
  isPolling = false;
  error: unknown;
  form!: { row: string };
  subscription: Subscription | undefined;
  readonly parent = new Subscription();
  readonly page = new BehaviorSubject(0);
  readonly reloads = new Subject<string>();
  readonly relay = new Subject<string>();
  readonly requests = merge(queries, this.reloads.asObservable());
  readonly messages = new Subject<string>();
  readonly restarts = new Subject<void>();
  readonly stop = new Subject<void>();
  readonly hooks = [() => this.start()];

  constructor() {
    this.messages.subscribe((message) => log(message));
    this.restarts.subscribe(() => this.start());
    ${source.setUp ?? ''}
  }

  canRun() { return this.isAlive; }
  complain() { log('complaint'); }
  describe() { return this.busy ? 'while busy' : 'while idle'; }
  reload() { this.reloads.next('again'); }
  title() { return this.form.row; }
  goTo(page: number) { this.page.next(page); }
  // The program starts here.
  ${members}

  start() {
    ${plan.guard}
    ${body}
    this.parent.add(this.subscription);
  }
}
`;
  const isGuarded =
    !!plan.guard && (plan.guard.includes('isPolling') || body.startsWith('this.subscription'));
  return { text, isTimer: !!source.isTimer, isGuarded, hasAsyncPipe: !!template, render: VIEWS[plan.view] };
}

export const SAFETY_WORLD = {
  'world.ts': `
    import { HttpClient } from '@angular/common/http';
    import { BehaviorSubject, Subject } from 'rxjs';
    declare const http: HttpClient;
    export declare function log(event: string): void;
    export const get = (query: string) => http.get<string>(query);
    export const queries = new Subject<string>(), state = new BehaviorSubject('');`,
  'framework.d.ts': `declare module 'framework' { export function consume(stream: import('rxjs').Observable<string>): void; }`,
};

export function generatePrograms(count, seed) {
  return fc
    .sample(plans, { numRuns: count, seed, unbiased: true })
    .map((plan, n) => ({ name: `p${n}.ts`, ...write(plan) }));
}
