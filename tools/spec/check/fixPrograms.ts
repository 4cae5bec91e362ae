// Small components with a search stream, for the oracle of `--fix`. Every piece of code that sees a failure logs that
// under a name of its own.
import fc from 'fast-check';

/** The argument of the flattening operator. */
const PROJECTIONS = {
  concise: (name) => `(${name}) => load(${name})`,
  piped: (name) => `(${name}) => load(${name}).pipe(map((answer) => \`\${answer}.\`))`,
  setsFlag: (name) => `(${name}) => {\n  this.busy = true;\n  return load(${name});\n}`,
  twoReturns: (name) =>
    `(${name}) => {\n  if (${name} === 'blank') return of('nothing');\n  return load(${name});\n}`,
  manyReturns: (name) =>
    `(${name}) => {\n  if (${name} === 'a') return load('a');\n  if (${name} === 'b') {\n    return load('b');\n  }\n  return load(${name});\n}`,
  conditional: (name) => `(${name}) => (${name} === 'a' ? load('a') : load(${name}))`,
  mixed: (name) => `(${name}) => (${name} === 'blank' ? of('nothing') : load(${name}))`,
  variable: (name) => `(${name}) => {\n  const request = load(${name});\n  return request;\n}`,
  reference: () => 'load',
  bound: () => 'this.find.bind(this)',
  field: () => 'this.lookUp',
  withIndex: () => 'loadNth',
};

const BETWEEN = [
  'map((row) => `${row}!`)',
  'map((row) => `${row}${label}`)',
  "filter((row) => row !== 'b')",
  "tap((row) => log(['seen', row]))",
  'map((row, index) => `${row}${index}`)',
  "scan((all, row) => `${all}${row}`, '')",
  'takeUntil(NEVER)',
  'share()',
  "tap({ error: (error) => log(['tap', error.message]) })",
  'tap(() => (this.busy = false))',
];

const LONG = (who, more = '') =>
  `(error) => {\n  const message = error.message;\n  const text = \`one\n   two\`;\n  log(['${who}', message, text, label]);${more}\n}`;

const HANDLERS = [
  '',
  '',
  '',
  "catchError((error) => (log(['catch', error.message]), EMPTY))",
  "catchError((error) => (log(['catch', error.message]), of('fallback')))",
  `catchError(${LONG('catch', '\n  return of(label);')})`,
  'catchError(recover)',
  "catchError((error) => (log(['catch', error.message]), throwError(() => new Error(`${error.message}?`))))",
  'finalize(() => (this.busy = false))',
  'retry(1)',
];

const NEXT = "(row) => {\n  this.busy = false;\n  log(['row', row]);\n}";
const OBSERVERS = [
  NEXT,
  NEXT,
  `{ next: ${NEXT}, error: (error) => log(['error', error.message]) }`,
  `{ next: ${NEXT}, error: (error: Error) => log(['error', error.message, label]) }`,
  `{ next: ${NEXT}, error: ${LONG('error')} }`,
  `{ next: ${NEXT}, error(error) { log(['error', error.message]); } }`,
  `${NEXT}, ${LONG('error', '\n  this.busy = false;')}`,
  `${NEXT}, complain`,
];

const plans = fc.record({
  operator: fc.constantFrom('switchMap', 'mergeMap', 'concatMap', 'exhaustMap'),
  projection: fc.constantFrom(...Object.keys(PROJECTIONS)),
  // All but the first hide a name that a handler or an operator uses.
  parameter: fc.constantFrom('query', 'query', 'label', 'error', 'complain', 'recover'),
  setsFlag: fc.boolean(),
  between: fc.array(fc.constantFrom(...BETWEEN), { maxLength: 2 }),
  handler: fc.constantFrom(...HANDLERS),
  observer: fc.constantFrom(...OBSERVERS),
  holder: fc.constantFrom('direct', 'direct', 'variable', 'field', 'shared', 'awaited'),
  isOnOneLine: fc.boolean(),
});

const indent = (code, spaces) => code.replace(/\n(?! {3}two)/g, `\n${' '.repeat(spaces)}`);

function write(plan) {
  const steps = [
    ...(plan.setsFlag ? ['tap(() => (this.busy = true))'] : []),
    `${plan.operator}(${PROJECTIONS[plan.projection](plan.parameter)})`,
    ...plan.between,
    ...(plan.handler ? [plan.handler] : []),
    ...(plan.holder === 'shared' ? ['share()'] : []),
  ];
  const stream = plan.isOnOneLine
    ? `queries.pipe(${steps.join(', ')})`
    : `queries.pipe(${indent(`\n${steps.join(',\n')},`, 2)}\n)`;
  const subscribe = `subscribe(${plan.observer});`;
  const [field, body] = {
    direct: ['', `${stream}.${subscribe}`],
    variable: ['', `const rows = ${stream};\nrows.${subscribe}`],
    field: [`readonly rows = ${stream};`, `this.rows.${subscribe}`],
    shared: [
      `readonly rows = ${stream};`,
      `this.rows.${subscribe}\nthis.rows.subscribe((row) => log(['copy', row]));`,
    ],
    awaited: [
      `readonly rows = ${stream};`,
      `this.rows.${subscribe}\nvoid firstValueFrom(this.rows).catch(() => {});`,
    ],
  }[plan.holder];
  return `import { catchError, concatMap, EMPTY, exhaustMap, filter, finalize, firstValueFrom, map, mergeMap, NEVER, of, retry, scan, share, switchMap, takeUntil, tap, throwError } from 'rxjs';
import { http, log, queries } from './world';

const label = '#';
const load = (text: string) => http.get<string>(text);
const loadNth = (text: string, index: number) => load(text).pipe(map((answer) => \`\${answer}\${index}\`));
const complain = (error: Error) => log(['error', error.message]);
const recover = (error: Error) => (log(['catch', error.message]), of('recovered'));

export class Page {
  busy = false;
  readonly lookUp = (text: string) => this.find(text);
  ${indent(field, 2)}

  find(text: string) {
    return load(text);
  }

  start() {
    ${indent(body, 4)}
  }
}
`;
}

export const FIX_WORLD = `
  import { HttpClient } from '@angular/common/http';
  import { Subject } from 'rxjs';
  export declare const http: HttpClient, log: (event: unknown[]) => void;
  export const queries = new Subject<string>();`;

export function generatePages(count, seed) {
  return Object.fromEntries(
    fc.sample(plans, { numRuns: count, seed }).map((plan, n) => [`p${n}.ts`, write(plan)]),
  );
}
