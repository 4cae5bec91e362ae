// Runs the trials that the command line names, and writes what each has observed to a file.
import { writeFileSync } from 'node:fs';

const [output, ...names] = process.argv.slice(2);
await import('./browser.mjs');
const { observations, scenarios } = await import('./trials.ts');
const results = {};
for (const name of names) {
  const error = await import(`./${name}.ts`).then(
    () => undefined,
    (thrown) => String(thrown?.stack ?? thrown),
  );
  results[name] = { error, observations: observations.splice(0), scenarios: scenarios.splice(0) };
}
writeFileSync(output, JSON.stringify(results));
// The apps that the trials have started would keep the process running.
process.exit();
