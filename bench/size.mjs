// Bundle sizes, minified with esbuild and gzipped. Exits with 1 if one is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './tools.mjs';

async function bundle(contents, external = []) {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return { text: outputFiles[0].text, bytes: gzipSync(outputFiles[0].contents).length };
}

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
const whole = await bundle(`export * from 'rxjs-combine';`, ['rxjs']);
const unused = await bundle(`import { map } from 'rxjs-combine'; import { tap } from 'rxjs-combine/rxjs';`, [
  'rxjs',
]);

const rows = [
  [
    `What the five-operator chain (${ours.bytes}) adds to the same in stock RxJS (${stock.bytes})`,
    ours.bytes - stock.bytes,
    2000,
  ],
  ['What it adds beside that stock chain, whose code it does not share', both.bytes - stock.bytes, 'None'],
  ['What switching the stock chain to rxjs-combine/rxjs adds', typed.bytes - stock.bytes, 600],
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
