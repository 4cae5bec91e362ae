// The launcher. It finds the project's own TypeScript, and loads the commands so that their `import ts` gets that
// copy.
import { readFileSync, realpathSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { VERSION } from '../version';
import { HELP, parseCommandLine } from './arguments';
import { isCliError } from './cliError';
import { printable, printableLines } from './printable';
import { locateProjects } from './project/locateProjects';
import { locateTypeScript } from './project/locateTypeScript';
import { showProgress } from './terminal';
import { connectToMainThread, runInWorker } from './workerThread';
import type * as Commands from './commands';

function loadCommands(typescript: string): typeof Commands {
  // From version 22, Node can keep TypeScript's compiled code for the next run. `tsc` asks for that too.
  (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  const filename = join(__dirname, 'tools.cjs');
  const require = createRequire(filename);
  const tools = {} as { loadCommands(): typeof Commands };
  const load = compileFunction(readFileSync(filename, 'utf8'), ['exports', 'require'], { filename });
  load(tools, (name: string): unknown => require(name === 'typescript' ? realpathSync(typescript) : name));
  return tools.loadCommands();
}

async function main(args: readonly string[]): Promise<number> {
  const commandLine = parseCommandLine(args);
  if (typeof commandLine === 'string') {
    process.stdout.write(commandLine === 'help' ? HELP : `${VERSION}\n`);
    return 0;
  }
  const { command } = commandLine;
  // `migrate` writes files, so where there is a tsconfig, it does not go on to the rest of the workspace unasked.
  const projects = locateProjects(commandLine.projects, command === 'migrate');
  return loadCommands(locateTypeScript(projects, command))[command]({ ...commandLine, projects });
}

function explanationOf(thrown: unknown): string {
  if (isCliError(thrown)) return printable(thrown.message);
  return `This is a bug. ${printableLines(String((thrown as Error).stack))}`;
}

// A program that reads the output, such as `head`, may close the pipe early. That is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

if (!isMainThread) connectToMainThread();

(isMainThread ? runInWorker(__filename) : main(process.argv.slice(2))).then(
  (status) => (process.exitCode = status),
  (thrown: Error) => {
    showProgress();
    process.stderr.write(`rxjs-combine: ${explanationOf(thrown)}\n`);
    process.exitCode = 2;
  },
);
