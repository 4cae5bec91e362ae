// What keeps a program from being read whole.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isStreamPackage } from '../analysis/facts/table';
import { outlineOf } from '../analysis/outline';
import { packageName } from '../analysis/packages';
import { placeOf } from '../rules/findings';
import { messageOf } from './configs';
import { findPackage, shown } from './locating';
import { Refusal } from './refusal';

export interface Gap {
  /** Whether the absence of errors would mean nothing. */
  readonly isGrave: boolean;
  readonly text: string;
}

/** Whether an import names a package that is installed, and only lacks types. */
function isUntyped(module: ts.StringLiteral): boolean {
  return (
    !module.text.startsWith('.') &&
    !!findPackage(packageName(module.text), dirname(module.getSourceFile().fileName))
  );
}

function ofImports(program: ts.Program, files: readonly ts.SourceFile[]): Gap[] {
  const checker = program.getTypeChecker();
  const unresolved = files
    .flatMap((file) => outlineOf(file).modules)
    // An import without names is a style sheet or a polyfill.
    .filter(
      (module) =>
        (module.parent as ts.ImportDeclaration).importClause || ts.isExportDeclaration(module.parent),
    )
    .filter((module) => !checker.getSymbolAtLocation(module) && !isBuiltin(module.text))
    .filter((module) => isStreamPackage(packageName(module.text)) || !isUntyped(module));
  const describe = (module: ts.StringLiteral): string =>
    `'${module.text}' does not resolve from ${shown(placeOf(module).file)}`;
  const cure = "Install the project's dependencies, or mend its paths.";
  const rxjs = unresolved.find(({ text }) => packageName(text) === 'rxjs');
  if (rxjs) throw new Refusal(`${describe(rxjs)}. ${cure}`);
  const grave = unresolved.find(({ text }) => isStreamPackage(packageName(text)));
  if (grave) return [{ isGrave: true, text: `${describe(grave)}, so its streams were not traced. ${cure}` }];
  const others = new Set(unresolved.map(({ text }) => text)).size - 1;
  const more = others > 0 ? `, like ${others} more` : '';
  return unresolved.slice(0, 1).map((module) => ({
    isGrave: false,
    text: `${describe(module)}${more}. Streams from there count as not known.`,
  }));
}

export function gapsIn(program: ts.Program, files: readonly ts.SourceFile[]): Gap[] {
  const missing = program
    .getRootFileNames()
    .filter((name) => !program.getSourceFile(name) && !ts.sys.readFile(name));
  const broken = files.flatMap((file) => {
    const [fault] = program.getSyntacticDiagnostics(file);
    if (!fault) return [];
    const { line } = file.getLineAndCharacterOfPosition(fault.start);
    return `${shown(file.fileName)}:${line + 1} has a syntax error, so it may not have been read whole: ${messageOf(fault)}. Mend it.`;
  });
  const unread = [
    ...missing.map((name) => `${shown(name)} cannot be read. Restore it, or take it out of the tsconfig.`),
    ...broken,
  ];
  return [...ofImports(program, files), ...unread.map((text) => ({ isGrave: true, text }))];
}
