// Runs `check` on the example app, and then the example of the types.
import { spawnSync } from 'node:child_process';

const run = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status;

console.log('$ npx rxjs-combine check   # in examples/settings-app\n');
// The app has a bug for it to find.
if (run('examples/settings-app', '../../dist/cli.cjs', 'check') !== 1) process.exit(1);
console.log('\n$ npx tsx examples/quick-start.ts\n');
process.exitCode = run('.', '--import', 'tsx', 'examples/quick-start.ts');
