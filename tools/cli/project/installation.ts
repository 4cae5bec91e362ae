// Checks that a project has the packages which the migrated code needs.
import { dirname } from 'node:path';
import ts from 'typescript';
import { TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { findPackage } from '../../project/findPackage';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { readJsonObject } from './readJsonObject';
import type { Tsconfig } from './tsconfigs';

/** The same range as that of the peer dependency. A package manager may only warn when it is not met. */
const SUPPORTED_RXJS = /^7\.([89]|\d\d+)\./;

function checkRxjsVersion(tsconfig: string): void {
  const folder = findPackage('rxjs', dirname(tsconfig));
  const version = folder && String(readJsonObject(`${folder}/package.json`).version);
  if (version && !SUPPORTED_RXJS.test(version))
    throw new CliError(
      `${displayPath(tsconfig)} uses RxJS ${version}, and the migrated code would not run with that. Install RxJS 7.8 with npm install rxjs@7, and run this again. check works without that.`,
    );
}

export function checkInstalled({ path, options }: Tsconfig): void {
  checkRxjsVersion(path);
  const resolves = (module: string): boolean =>
    !!ts.resolveModuleName(module, path, options, ts.sys).resolvedModule;
  if (resolves('rxjs-combine/ajax')) return;
  const cause = resolves(TYPED_RXJS_ENTRY)
    ? 'The installed rxjs-combine has no typed edges'
    : `rxjs-combine is not installed for ${displayPath(path)}`;
  throw new CliError(
    `${cause}, and the migrated code imports it. Run npm install with the git URL or the tarball of rxjs-combine, and then this again.`,
  );
}
