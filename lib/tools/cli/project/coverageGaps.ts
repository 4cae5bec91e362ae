// Finds what prevents the analysis from reading all of a program, such as a package that is not installed.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isStreamPackage } from '../../models/registry';
import { fileIndexOf } from '../../project/fileIndex';
import { findPackage } from '../../project/findPackage';
import { packageName } from '../../project/packages';
import { placeOf } from '../../project/places';
import { isTestPath, isTestTsconfig } from '../../project/testFiles';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { diagnosticMessage } from './readJsonObject';

export interface CoverageGap {
  /** Whether so much is missing that a result of "0 errors" would mean nothing. */
  readonly isSerious: boolean;
  readonly text: string;
}

/** Whether an import names a package that is installed, and only lacks types. */
function isInstalledWithoutTypes(module: ts.StringLiteral): boolean {
  return (
    !module.text.startsWith('.') &&
    !!findPackage(packageName(module.text), dirname(module.getSourceFile().fileName))
  );
}

function unresolvedImportGaps(program: ts.Program, files: readonly ts.SourceFile[]): CoverageGap[] {
  const checker = program.getTypeChecker();
  const unresolved = files
    .flatMap((file) => fileIndexOf(file).modules)
    // An import without names loads a style sheet or a polyfill, which the analysis does not need.
    .filter(
      (module) =>
        (module.parent as ts.ImportDeclaration).importClause || ts.isExportDeclaration(module.parent),
    )
    .filter((module) => !checker.getSymbolAtLocation(module) && !isBuiltin(module.text))
    .filter((module) => isStreamPackage(packageName(module.text)) || !isInstalledWithoutTypes(module));
  const describe = (module: ts.StringLiteral): string =>
    `'${module.text}' does not resolve from ${displayPath(placeOf(module).file)}`;
  const advice = "Install the project's dependencies, or mend its paths.";
  const rxjs = unresolved.find(({ text }) => packageName(text) === 'rxjs');
  if (rxjs) throw new CliError(`${describe(rxjs)}. ${advice}`);
  const serious = unresolved.find(({ text }) => isStreamPackage(packageName(text)));
  if (serious)
    return [{ isSerious: true, text: `${describe(serious)}, so its streams were not traced. ${advice}` }];
  const others = new Set(unresolved.map(({ text }) => text)).size - 1;
  const more = others > 0 ? `, like ${others} more` : '';
  return unresolved.slice(0, 1).map((module) => ({
    isSerious: false,
    text: `${describe(module)}${more}. Streams from there count as not known.`,
  }));
}

/** The gaps for those of `files`, which a tsconfig lists, that are gone. The app does not need what its tests need. */
export function missingFileGaps(tsconfig: string, files: readonly string[]): CoverageGap[] {
  return files
    .filter((name) => ts.sys.readFile(name) === undefined)
    .map((name) => ({
      isSerious: !isTestTsconfig(tsconfig) && !isTestPath(dirname(tsconfig), name),
      text: `${displayPath(name)} cannot be read. Restore it, or take it out of ${displayPath(tsconfig)}.`,
    }));
}

function syntaxErrorGaps(program: ts.Program, file: ts.SourceFile): CoverageGap[] {
  const [diagnostic] = program.getSyntacticDiagnostics(file);
  if (!diagnostic) return [];
  const { line } = file.getLineAndCharacterOfPosition(diagnostic.start);
  const text = `${displayPath(file.fileName)}:${line + 1} has a syntax error, so it may not have been read whole: ${diagnosticMessage(diagnostic)}. Mend it.`;
  return [{ isSerious: true, text }];
}

export function findCoverageGaps(program: ts.Program, files: readonly ts.SourceFile[]): CoverageGap[] {
  const notLoaded = program.getRootFileNames().filter((name) => !program.getSourceFile(name));
  return [
    ...unresolvedImportGaps(program, files),
    ...missingFileGaps(program.getCompilerOptions().configFilePath as string, notLoaded),
    ...files.flatMap((file) => syntaxErrorGaps(program, file)),
  ];
}
