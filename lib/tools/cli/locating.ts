// Finds the project's tsconfig files and its TypeScript. It must load without any TypeScript.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { Refusal } from './refusal';

/** A path as the user sees it: from the working folder, with forward slashes. */
export function shown(path: string): string {
  return relative(process.cwd(), path).replaceAll('\\', '/') || '.';
}

/** A path as the compiler has it. */
export function canonical(path: string): string {
  return realpathSync(resolve(path)).replaceAll('\\', '/');
}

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
    const cure = example ? `such as --project ${shown(example)}` : 'or run this in the folder that has it';
    throw new Refusal(`There is no tsconfig.json here. Name one with --project, ${cure}.`);
  }
  return (given.length > 0 ? given : ['tsconfig.json']).map((path) => {
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path;
    if (!existsSync(file))
      throw new Refusal(`There is no ${file}. Give --project the path of a tsconfig file.`);
    return canonical(file);
  });
}

/** Only through the project's own `node_modules`: `npx` and NODE_PATH may know a copy that is not the project's. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(from) !== from) return findPackage(name, dirname(from));
  return undefined;
}

function locate(name: string, config: string): string | undefined {
  if (!process.versions.pnp) return findPackage(name, dirname(config));
  try {
    return dirname(createRequire(config).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/** The folder of the project's TypeScript. Version 7 has no compiler API, and comes with 6 beside it for that. */
export function locateTypeScript(config: string): string {
  const found = ['typescript', '@typescript/typescript6'].flatMap((name) => {
    const folder = locate(name, config);
    const manifest =
      folder && (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string });
    return manifest ? [{ folder, version: manifest.version }] : [];
  });
  const usable = found.find(({ version }) => /^(5\.([4-9]|\d\d)|6)\./.test(version));
  if (usable) return usable.folder;
  const version = found[0]?.version;
  if (!version)
    throw new Refusal(
      `TypeScript is not installed for ${shown(config)}. Install the project's dependencies, or run npm install --save-dev typescript@6.`,
    );
  throw new Refusal(
    parseInt(version) >= 7
      ? `TypeScript ${version} has no compiler API to read the project with. Run npm install --save-dev @typescript/typescript6, which lives beside it.`
      : `TypeScript ${version} is too old. Install a version from 5.4 to 6.`,
  );
}
