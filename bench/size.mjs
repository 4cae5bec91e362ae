// Bundle sizes, minified and gzipped. Exits with 1 if one is over its budget.
import { withEsbuild as bundle, withWebpack } from './bundlers.mjs';
import { printTable } from './tools.mjs';

const stockChain = (entry) => `
  import * as rx from '${entry}';
  rx.of(1).pipe(rx.map((n) => n + 1), rx.mergeMap((n) => rx.of(n)), rx.retry(2), rx.catchError((e) => rx.throwError(() => String(e))))
    .subscribe(console.log);`;
const ourChain = `
  import { flatMap, just, map, mapError, retry } from 'rxjs-combine';
  just(1).pipe(map((n) => n + 1), flatMap((n) => just(n)), retry(2), mapError((e) => String(e)))
    .subscribe(console.log);`;
const [stock, typed, ours, both] = await Promise.all(
  [stockChain('rxjs'), stockChain('rxjs-combine/rxjs'), ourChain, stockChain('rxjs') + ourChain].map((code) =>
    bundle(code),
  ),
);
const fiveNames = (entry) => `
  import { catchError, map, of, switchMap, tap } from '${entry}';
  of(1).pipe(map((n) => n + 1), switchMap((n) => of(n)), tap(console.log), catchError(() => of(0))).subscribe();`;
const addedInWebpack = async (code, stockCode) =>
  (await withWebpack(code)).bytes - (await withWebpack(stockCode)).bytes;
const whole = await bundle(`export * from 'rxjs-combine';`, ['rxjs']);
const unused = await bundle(
  `import { map } from 'rxjs-combine'; import { sink, tap } from 'rxjs-combine/rxjs';
  import { fromFetch } from 'rxjs-combine/fetch'; import { webSocket } from 'rxjs-combine/webSocket';`,
  ['rxjs'],
);

const throughRxjsEntry = (entry) =>
  bundle(`import { catchTags, just } from '${entry}'; just(1).pipe(catchTags({})).subscribe();`);
const [direct, indirect] = await Promise.all(['rxjs-combine', 'rxjs-combine/rxjs'].map(throughRxjsEntry));

const rows = [
  [
    `What the five-operator chain (${ours.bytes}) adds to the same in plain RxJS (${stock.bytes})`,
    ours.bytes - stock.bytes,
    2500,
  ],
  ['What it adds beside that RxJS chain, whose code it does not share', both.bytes - stock.bytes, 'None'],
  ['What switching the RxJS chain to rxjs-combine/rxjs adds', typed.bytes - stock.bytes, 600],
  [
    'The same switch, in webpack',
    await addedInWebpack(stockChain('rxjs-combine/rxjs'), stockChain('rxjs')),
    1000,
  ],
  [
    'Switching of, map, switchMap, tap and catchError, in webpack',
    await addedInWebpack(fiveNames('rxjs-combine/rxjs'), fiveNames('rxjs')),
    1000,
  ],
  ['What the five-operator chain adds, in webpack', await addedInWebpack(ourChain, stockChain('rxjs')), 2500],
  [
    'What importing catchTags and just from rxjs-combine/rxjs adds, before gzip',
    indirect.text.length - direct.text.length,
    0,
  ],
  ['The whole main entry, without rxjs', whole.bytes, 'None'],
  ['An import that is not used, before gzip', unused.text.trim().length, 0],
];
printTable('Size', ['Bundle', 'Bytes', 'Budget'], rows);

// Every operator carries its own name for its messages, so a name in the bundle means that its code is there.
// `count` and `delay` are also arguments of `retry`.
const used = ['just', 'map', 'flatMap', 'retry', 'mapError', 'count', 'delay'];
const stowaways = Object.keys(await import('rxjs-combine')).filter(
  (name) => ![...used, 'Defect'].includes(name) && new RegExp(`["\`]${name}["\`.]`).test(ours.text),
);
const faults = [
  ...rows
    .filter(([, bytes, budget]) => budget !== 'None' && bytes > budget)
    .map(([what]) => `Over budget: ${what}`),
  ...stowaways.map((name) => `Not shaken out: ${name}`),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
