// Small programs of three files: a service, operators of its own, and a stream that is consumed.
import fc from 'fast-check';

const NEUTRAL = [
  'map((x) => x)',
  'tap(() => {})',
  'filter(() => true)',
  'delay(1)',
  'share()',
  'takeUntil(NEVER)',
];
const HANDLERS = [
  "catchError(() => of('fallback'))",
  'catchError(() => EMPTY)',
  'catchError((e) => throwError(() => e))',
  "catchError(() => throwError(() => new RangeError('other')))",
  'catchError((e) => { throw e; })',
  'catchError((_, caught) => caught)',
  'retry(2)',
  'retry()',
  'retry({ count: 1, delay: 1 })',
  'retry({ delay: () => timer(1) })',
  'onErrorResumeNextWith()',
];
const NAMES =
  'catchError, concatMap, defer, delay, EMPTY, exhaustMap, filter, find, forkJoin, map, merge, mergeAll, mergeMap, NEVER, of, onErrorResumeNextWith, pipe, repeat, retry, share, switchMap, take, takeUntil, tap, throwError, timer';
const IMPORTS = `import { ${NAMES}, type Observable } from 'rxjs';\nimport { choices, clicks, http, log } from '../world';\n`;

const steps = (...more) =>
  fc.array(
    fc.record({
      code: fc.oneof(fc.constantFrom(...NEUTRAL), fc.constantFrom(...HANDLERS, ...more)),
      form: fc.constantFrom('inline', 'inline', 'function', 'pipe', 'constant', 'branch'),
    }),
    { maxLength: 2 },
  );

const plans = (neutral) =>
  fc.record({
    source: fc.constantFrom(
      'clicks',
      'clicks.asObservable()',
      'new FormControl().valueChanges',
      'merge(of(0), clicks).pipe(filter(Boolean))',
      "of('go')",
      'clicks.pipe(take(1))',
    ),
    request: fc.constantFrom(
      "http.get('/')",
      "http.get('/')",
      "defer(() => http.get('/'))",
      "forkJoin([of(1), http.get('/')])",
      'timer(1)',
    ),
    service: fc.constantFrom(
      'function',
      'method',
      'field',
      'getter',
      'override',
      'injected',
      'interface',
      'table',
      'parameter',
    ),
    isAnnotated: fc.boolean(),
    inService: steps(...neutral),
    inside: steps(...neutral),
    flatten: fc.constantFrom('switchMap', 'mergeMap', 'concatMap', 'exhaustMap', 'mergeAll', 'helper'),
    outside: steps('take(1)', 'find(() => true)', 'repeat()', ...neutral),
    holder: fc.constantFrom('direct', 'variable', 'reassigned', 'field', 'returned'),
    hasHandler: fc.boolean(),
  });

function write(plan) {
  const own = [];
  let choiceCount = 0;
  const annotation = plan.isAnnotated ? ': Observable<unknown>' : '';
  const operator = ({ code, form }) => {
    if (form === 'inline' || (form === 'branch' && choiceCount === 2)) return code;
    if (form === 'branch') return `choices[${choiceCount++}] ? ${code} : map((x) => x)`;
    const name = `op${own.length}`;
    const asFunction = `(source: Observable<unknown>)${annotation} => source.pipe(${code})`;
    own.push(
      `export const ${name} = ${form === 'constant' ? asFunction : `() => ${form === 'pipe' ? `pipe(${code})` : asFunction}`};`,
    );
    return form === 'constant' ? `own.${name}` : `own.${name}()`;
  };
  const piped = (source, list) => (list.length ? `${source}.pipe(${list.map(operator).join(', ')})` : source);

  const body = piped(plan.request, plan.inService);
  const base = `export abstract class Api { abstract fetch(): Observable<unknown>; load()${annotation} { return this.fetch(); } }
    export class Remote extends Api { fetch()${annotation} { return ${body}; } }
    export class Local extends Api { fetch() { return timer(1); } }`;
  const [service, load] = {
    function: () => [`export function load()${annotation} { return ${body}; }`, 'api.load()'],
    method: () => [`export class Api { load()${annotation} { return ${body}; } }`, 'new api.Api().load()'],
    field: () => [
      `export class Api { rows${annotation}; constructor() { this.rows = ${body}; } }`,
      'new api.Api().rows',
    ],
    getter: () => [
      `export const service = { get rows()${annotation} { return ${body}; } };`,
      'api.service.rows',
    ],
    override: () => [
      `${base}\nexport const used: Api = new Remote(), unused: Api = new Local();`,
      'api.used.load()',
    ],
    injected: () => [
      `${base}\nObject.assign(Api, { provided: [Remote, Local], choice: ${choiceCount++} });`,
      'inject(api.Api).load()',
    ],
    interface: () => [
      `export interface Api { load(): Observable<unknown> }\nclass Remote implements Api { load() { return ${body}; } }\nexport const make = (): Api => new Remote();`,
      'api.make().load()',
    ],
    table: () => [`export const table = { rows: [() => timer(1), () => ${body}] };`, 'api.table.rows[1]()'],
    parameter: () => [
      `const wrap = (source: Observable<unknown>)${annotation} => source.pipe(map((x) => x));\nexport const load = () => wrap(${body}), other = () => wrap(http.get('/other'));`,
      'api.load()',
    ],
  }[plan.service]();

  const project = `() => ${piped(load, plan.inside)}`;
  own.push('export const latest = (load: () => Observable<unknown>) => switchMap(load);');
  const flatten =
    { mergeAll: `map(${project}), mergeAll()`, helper: `own.latest(${project})` }[plan.flatten] ??
    `${plan.flatten}(${project})`;
  const start = `${plan.source}.pipe(${flatten})`;
  const [setUp, held] = {
    direct: () => ['', piped(start, plan.outside)],
    variable: () => [`const stream${annotation} = ${start};`, piped('stream', plan.outside)],
    reassigned: () => [
      `let stream: Observable<unknown> = ${start};\nstream = ${piped('stream', plan.outside)};`,
      'stream',
    ],
    field: () => [`class Page { stream${annotation} = ${start}; }`, piped('new Page().stream', plan.outside)],
    returned: () => [`function watch()${annotation} { return ${start}; }`, piped('watch()', plan.outside)],
  }[plan.holder]();
  const observer = plan.hasHandler
    ? '{ next: log, error: (e) => log(e instanceof RangeError) }'
    : '(value) => log(value)';

  const OWN = "import * as own from './operators';\n";
  const main = `import { inject } from '@angular/core';\nimport { FormControl } from '@angular/forms';\nimport * as api from './api';\n${setUp}\n${held}.subscribe(${observer});`;
  const files = {
    'main.ts': IMPORTS + OWN + main,
    'api.ts': IMPORTS + OWN + service,
    'operators.ts': IMPORTS + own.join('\n'),
  };
  return { files, choiceCount };
}

/** A source that finishes at once and is repeated would make requests without end. */
const isFinite = ({ source, outside }) =>
  source !== "of('go')" || !outside.some(({ code }) => code === 'repeat()');

/** `count` programs in folders of their own, whose pipes may hold `moreSteps` too. */
export function generate(count, seed, moreSteps = []) {
  const programs = fc.sample(plans(moreSteps).filter(isFinite), { numRuns: count, seed }).map(write);
  const inFolder = ({ files }, n) => Object.entries(files).map(([name, text]) => [`p${n}/${name}`, text]);
  return { programs, files: Object.fromEntries(programs.flatMap(inFolder)) };
}
