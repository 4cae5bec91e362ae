// Times one side of one workload in this process: node side.mjs WORKLOAD SIDE SIZE RUNS
import { handling } from './workloads.handling.mjs';
import { queued, workloads } from './workloads.mjs';

const [name, side, size, runs] = process.argv.slice(2);
const library = await import(
  { combine: 'rxjs-combine', typed: 'rxjs-combine/rxjs', rxjs: 'rxjs', effect: 'effect' }[side]
);
// The typed entry point runs the very code that was written for stock RxJS.
const body = { ...workloads, ...handling, ...queued }[name][side === 'typed' ? 'rxjs' : side];
const run = () => body(library, Number(size));

const result = await run();
await run();
const times = [];
for (let i = 0; i < Number(runs); i++) {
  const start = performance.now();
  const again = await run();
  times.push(performance.now() - start);
  if (again !== result) throw new Error(`${name} on ${side} gave ${result}, then ${again}`);
}
console.log(JSON.stringify({ result, times, peakBytes: process.resourceUsage().maxRSS * 1024 }));
