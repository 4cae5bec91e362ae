// The condition that the report of a failure stays as harmless as it was. A bare `reportFailure()` throws from a timer,
// which ends a Node process. Angular's `ErrorHandler`, which gets the failures of templates and effects, does not.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { ANGULAR_ERROR_HANDLER, ANGULAR_SERVER } from '../../../models/libraries/angular';
import { fileIndexOf } from '../../../project/fileIndex';
import { findPackage } from '../../../project/findPackage';
import { packageName } from '../../../project/packages';
import type { Project } from '../../../project/project';
import { resolveSymbol } from '../../../project/symbols';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import type { Path } from '../flow/paths';
import { isExternal } from '../flow/reach';

/** Whether a JSON file in a folder, or in one above it, has one of the keys. */
function hasKeyAbove(folder: string, file: string, keys: readonly string[]): boolean {
  const path = join(folder, file);
  // Without its zero bytes, a file in UTF-16 can be searched too.
  const text = existsSync(path) ? readFileSync(path, 'latin1').replaceAll('\0', '') : '';
  if (keys.some((key) => new RegExp(`"${key}"\\s*:\\s*(?!false|\\s)`).test(text))) return true;
  return dirname(folder) !== folder && hasKeyAbove(dirname(folder), file, keys);
}

function hasServerBuild({ files }: Project, { fileName }: ts.SourceFile): boolean {
  const { packages, buildFiles, buildOptions } = ANGULAR_SERVER;
  const folder = dirname(fileName);
  const imported = files.flatMap((file) => fileIndexOf(file).modules.map(({ text }) => packageName(text)));
  return (
    packages.some((name) => imported.includes(name) || findPackage(name, folder)) ||
    hasKeyAbove(folder, 'package.json', packages) ||
    buildFiles.some((file) => hasKeyAbove(folder, file, buildOptions))
  );
}

/** Where the project names Angular's `ErrorHandler`, which it does in order to provide one of its own. */
export function ownErrorHandlerOf(project: Project): ts.Node | undefined {
  return project
    .usesOfName('mention', ANGULAR_ERROR_HANDLER)
    .find((name) => resolveSymbol(project.checker, name)?.declarations?.every(isExternal) ?? true);
}

/** How to report a failure that no code of the project handles. `'logged'` is what Angular did with it by default. */
export function reportFor(
  project: Project,
  operator: ts.Node,
  paths: readonly Path[],
): 'unhandled' | 'logged' {
  const wentToAngular = paths.some(
    ({ consumer }) =>
      consumer.kind === 'template' ||
      (consumer.kind === 'library' && consumer.model.failureGoesTo === 'ErrorHandler'),
  );
  if (!wentToAngular || !hasServerBuild(project, operator.getSourceFile())) return 'unhandled';
  const own = ownErrorHandlerOf(project);
  if (own)
    leave(
      `The failure goes to the app's ${mentionOf(own)}. The app has a server build, where reporting it as unhandled would end the process. Give it to the ErrorHandler inside the flattening operator by hand.`,
    );
  return 'logged';
}
