// The compiler's check time on generated projects, against the built declarations.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { judged, median, pairedRatio, printTable } from './tools.mjs';

const CHAINS = 500;
const ROUNDS = Number(process.env.ROUNDS ?? 7);
const folder = '.scratch/compile';
const compilers =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['typescript-5.4', 'typescript', 'typescript-6', 'typescript-7'];

// Every chain has types of its own, so that the compiler cannot reuse the work of the one before.
const chains = (source, operators) =>
  Array.from(
    { length: CHAINS },
    (_, i) => `
    interface In${i} { id: number; name${i}: string }
    interface Out${i} { label${i}: string }
    class Failure${i} { readonly code${i} = ${i}; }
    declare const source${i}: ${source(i)};
    export const chain${i} = source${i}.pipe(${start(i)}, ${operators(i)});`,
  ).join('');

const start = (i) => `filter((v) => v.id > 0), map((v): Out${i} => ({ label${i}: v.name${i} }))`;
const stockRest = (i) =>
  `mergeMap((v) => of([v])), retry(2), catchError((e) => throwError(() => new Failure${i}()))`;
const ourRest = (i) => `flatMap((v) => just([v])), retry(2), mapError((e) => new Failure${i}())`;

const stock = `import { catchError, filter, map, mergeMap, of, retry, throwError, type Observable } from 'rxjs';
  ${chains((i) => `Observable<In${i}>`, stockRest)}`;
const ours = (source, retryFrom = 'rxjs-combine') => `import type { Observable } from 'rxjs';
  import { filter, flatMap, just, map, mapError, type Publisher } from 'rxjs-combine';
  import { retry } from '${retryFrom}';
  ${chains(source, ourRest)}`;
const projects = {
  stock,
  typed: ours((i) => `Publisher<In${i}, RangeError>`),
  fromPlain: ours((i) => `Observable<In${i}>`),
  imported: `import 'rxjs-combine';\n${stock}`,
  mixed: ours((i) => `Publisher<In${i}, RangeError>`, 'rxjs'),
};

mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(projects)) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
  };
  writeFileSync(`${folder}/${name}.ts`, text);
  writeFileSync(`${folder}/${name}.json`, JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
}

function checkTime(compiler, name) {
  const args = [`node_modules/${compiler}/bin/tsc`, '-p', `${folder}/${name}.json`, '--extendedDiagnostics'];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${name} does not compile on ${compiler}:\n${stdout.slice(0, 2000)}`);
  return Number(/Check time:\s+([\d.]+)s/.exec(stdout)[1]);
}

printTable(
  `Check time of ${CHAINS} five-operator chains`,
  [
    'TypeScript',
    'Stock, s',
    'Ours from a Publisher',
    'Ours from an Observable',
    'Stock with the import',
    'Ours with one stock operator',
  ],
  compilers.map((compiler) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      Object.keys(projects).map((name) => checkTime(compiler, name)),
    );
    const [base, typed, fromPlain, imported, mixed] = rounds[0].map((_, i) =>
      rounds.map((round) => round[i]),
    );
    const version = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, '-v'], {
      encoding: 'utf8',
    });
    return [
      version.stdout.match(/[\d.]+/)[0],
      median(base).toFixed(2),
      judged(pairedRatio(typed, base), 1.5),
      judged(pairedRatio(fromPlain, base), 1.5),
      judged(pairedRatio(imported, base), 1.25),
      pairedRatio(mixed, base).toFixed(2),
    ];
  }),
);
rmSync(folder, { recursive: true });
