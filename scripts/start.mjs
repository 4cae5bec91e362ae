// Goes through the README: compiles and runs its examples and its marble test, then checks the example app and
// shows its fix.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { blocksIn } from './docs/blocks.mjs';
import { options, toJavaScript } from './docs/verify.mjs';

function node(args, { cwd = '.', input, expectedStatus = 0 }) {
  const { status } = spawnSync(process.execPath, args, { cwd, input, stdio: ['pipe', 'inherit', 'inherit'] });
  if (status !== expectedStatus) process.exit(1);
}

const run = (code) => node(['--input-type=module'], { input: toJavaScript(code) });

/** Prints a block without the comments that state its results, since the real results follow. */
function show(title, code) {
  const shown = code.replace(/^\/\/ (=>|Compile error:).*\n/gm, '');
  console.log(`\n${title}\n\n${shown.replace(/^(?=.)/gm, '    ')}`);
}

function compileErrors(code) {
  // Only inside this folder does the package's name resolve to its build.
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync('.scratch/start-');
  const file = `${folder}/example.mts`;
  writeFileSync(file, code);
  const program = ts.createProgram([file], options);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
  rmSync(folder, { recursive: true });
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

const [pipe, combine, marbleTest] = blocksIn('README.md').map(({ code }) => code);

show('1. Typed failures', pipe);
console.log(`The compiler refuses the sink:\n${compileErrors(pipe).join('\n')}`);

show("2. Combine's names", combine);
console.log('The program prints:');
run(combine);

show('3. A marble test', marbleTest);
run(marbleTest);
console.log('It passes. Its picture is marbles/svg/readme.svg.');

console.log('\n4. Finding bugs in plain RxJS\n\n$ npx rxjs-combine check   # in examples/settings-app');
// The app has a bug for it to find.
node(['../../dist/cli.cjs', 'check'], { cwd: 'examples/settings-app', expectedStatus: 1 });

console.log('\n$ npx rxjs-combine check --fix --dry-run');
node(['../../dist/cli.cjs', 'check', '--fix', '--dry-run'], { cwd: 'examples/settings-app' });
