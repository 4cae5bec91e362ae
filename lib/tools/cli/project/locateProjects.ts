// Finds the project's tsconfig files. This runs before TypeScript is found, so it must not import TypeScript.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cliError';
import { canonicalPath, displayPath } from '../paths';

function configsBelow(folder: string, levels: number): string[] {
  if (existsSync(join(folder, 'tsconfig.json'))) return [join(folder, 'tsconfig.json')];
  const entries = levels > 0 ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .flatMap(({ name }) => configsBelow(join(folder, name), levels - 1));
}

export function locateProjects(given: readonly string[]): string[] {
  if (given.length === 0 && !existsSync('tsconfig.json')) {
    const [example] = configsBelow('.', 2);
    const advice = example
      ? `such as --project ${displayPath(example)}`
      : 'or run this in the folder that has it';
    throw new CliError(`There is no tsconfig.json here. Name one with --project, ${advice}.`);
  }
  return (given.length > 0 ? given : ['tsconfig.json']).map((path) => {
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path;
    if (!existsSync(file))
      throw new CliError(`There is no ${file}. Give --project the path of a tsconfig file.`);
    return canonicalPath(file);
  });
}
