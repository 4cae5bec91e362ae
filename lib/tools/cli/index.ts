// The launcher. It finds the project's TypeScript, and loads the commands with that for their `import ts`.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { VERSION } from '../version';
import { HELP, parse } from './arguments';
import type * as Commands from './commands';
import { locateProjects, locateTypeScript } from './locating';
import { isRefusal } from './refusal';

function loadCommands(typescript: string): typeof Commands {
  const filename = join(__dirname, 'commands.cjs');
  const require = createRequire(filename);
  const exports = {};
  const load = compileFunction(readFileSync(filename, 'utf8'), ['exports', 'require'], { filename });
  load(exports, (name: string): unknown => require(name === 'typescript' ? realpathSync(typescript) : name));
  return exports as typeof Commands;
}

async function main(args: readonly string[]): Promise<number> {
  const request = parse(args);
  if (typeof request === 'string') {
    process.stdout.write(request === 'help' ? HELP : `${VERSION}\n`);
    return 0;
  }
  const projects = locateProjects(request.projects);
  return loadCommands(locateTypeScript(projects[0]))[request.command]({ ...request, projects });
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (thrown: Error) => {
    process.stderr.write(
      `rxjs-combine: ${isRefusal(thrown) ? thrown.message : `This is a bug. ${thrown.stack}`}\n`,
    );
    process.exitCode = 2;
  },
);
