// Runs a program on the real RxJS, against a server that is down or up, and says what became of its stream.
import { posix } from 'node:path';
import { transformSync } from 'esbuild';
import * as rx from 'rxjs';
import * as operators from 'rxjs/operators';
import * as combine from 'rxjs-combine';

/** More than any finite retry of the programs takes, and the outage is then over until the next value. */
const FAILURES_PER_VALUE = 40;
const VALUES = 30;

/** What the programs import from './world'. The run replaces it. */
export const WORLD = `
  import { HttpClient } from '@angular/common/http';
  import { Subject } from 'rxjs';
  export declare const http: HttpClient, choices: boolean[], log: (event: unknown) => void;
  export const clicks = new Subject<string>();`;

const compiled = new Map();

/** esbuild takes a tenth of the time that TypeScript does, which counts with thousands of files. */
function compile(text) {
  const { code } = transformSync(text, { loader: 'ts', format: 'cjs', target: 'es2022' });
  return new Function('module', 'require', code);
}

export const PACKAGES = { rxjs: rx, 'rxjs/operators': operators, 'rxjs-combine': combine };

/** Runs the file `name`, and returns its exports. `modules` has what it imports, unless that is among the files. */
export function load(files, name, modules) {
  if (!compiled.has(files[name])) compiled.set(files[name], compile(files[name]));
  const module = { exports: {} };
  const require = (id) => {
    const path = id.startsWith('.') ? `${posix.join(posix.dirname(name), id)}.ts` : id;
    return modules[path] ?? load(files, path, modules);
  };
  compiled.get(files[name])(module, require);
  return (modules[name] = module.exports);
}

/** The outcome has whatever the program gave to `log`. */
export function run(files, main, { isDown, choices = [], packages = {} }) {
  const { onUnhandledError } = rx.config;
  const { stackTraceLimit } = Error;
  const outcome = { isUnhandled: false, isAlive: false, isActive: false, log: [] };
  let [requests, failures] = [0, 0];
  const clicks = new rx.Subject();
  const answer = () =>
    isDown && failures++ < FAILURES_PER_VALUE ? rx.throwError(() => new Error('down')) : rx.of('ok');
  const http = { get: () => rx.defer(() => (requests++, rx.timer(1))).pipe(rx.mergeMap(answer)) };
  const requestsDuring = (act) => {
    const before = requests;
    act();
    jest.advanceTimersByTime(100);
    return requests - before;
  };

  jest.useFakeTimers();
  // Recording the stack of each error would take half of the time.
  Error.stackTraceLimit = 0;
  rx.config.onUnhandledError = () => (outcome.isUnhandled = true);
  try {
    load(files, main, {
      ...PACKAGES,
      '@angular/forms': {
        FormControl: class {
          valueChanges = clicks;
        },
      },
      '@angular/core': { inject: (base) => new base.provided[Number(!!choices[base.choice])]() },
      'world.ts': { http, clicks, choices, log: (event) => outcome.log.push(event) },
      ...packages,
    });
    for (let sent = 0; sent < VALUES; sent++)
      requestsDuring(() => ((failures = 0), clicks.next(`go${sent}`)));
    isDown = false;
    const afterValue = requestsDuring(() => clicks.next('go'));
    outcome.isActive = afterValue > 0;
    outcome.isAlive = afterValue > requestsDuring(rx.noop);
    return outcome;
  } finally {
    jest.clearAllTimers();
    jest.useRealTimers();
    Error.stackTraceLimit = stackTraceLimit;
    rx.config.onUnhandledError = onUnhandledError;
  }
}

/** The rule that must report a program: it would have lived on but for the outage, or its failure got out. A stream
 * `isAlive` while a value still causes a request, and `isActive` while anything does. */
export function verdictOn(files, main, choiceCount = 0, sign = 'isAlive') {
  const runs = Array.from({ length: 2 ** choiceCount }, (_, bits) => {
    const choices = Array.from({ length: choiceCount }, (_, index) => !!(bits & (1 << index)));
    return [true, false].map((isDown) => run(files, main, { isDown, choices }));
  });
  if (runs.some(([down, up]) => up[sign] && !down[sign])) return 'no-fatal-failure';
  return runs.some(([down]) => down.isUnhandled) ? 'no-unhandled-failure' : 'none';
}

/** The same from the findings of `check`, for the files whose names start with `prefix`. */
export function ruleFor(findings, prefix) {
  const rules = findings
    .filter((finding) => finding.startsWith(prefix))
    .map((finding) => finding.split(' ')[1]);
  return [...new Set(rules)].join(' and ') || 'none';
}
