import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findPackage } from '../../project/findPackage';
import { CliError } from '../cliError';
import { displayPath } from '../paths';

function locatePackage(name: string, config: string): string | undefined {
  if (!process.versions.pnp) return findPackage(name, dirname(config));
  try {
    return dirname(createRequire(config).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/**
 * Finds the folder of the project's TypeScript. Version 7 has no compiler API, so projects install version 6 beside
 * it, and that one is used.
 */
export function locateTypeScript(config: string): string {
  const found = ['typescript', '@typescript/typescript6'].flatMap((name) => {
    const folder = locatePackage(name, config);
    const manifest =
      folder && (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string });
    return manifest ? [{ folder, version: manifest.version }] : [];
  });
  const usable = found.find(({ version }) => /^(5\.([4-9]|\d\d)|6)\./.test(version));
  if (usable) return usable.folder;
  const version = found[0]?.version;
  if (!version)
    throw new CliError(
      `TypeScript is not installed for ${displayPath(config)}. Install the project's dependencies, or run npm install --save-dev typescript@6.`,
    );
  throw new CliError(
    parseInt(version) >= 7
      ? `TypeScript ${version} has no compiler API to read the project with. Run npm install --save-dev @typescript/typescript6, which lives beside it.`
      : `TypeScript ${version} is too old. Install a version from 5.4 to 6.`,
  );
}
