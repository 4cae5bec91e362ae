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
import { diagnosticMessage } from './diagnosticMessage';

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

const INSTALL_ADVICE = "Install the project's dependencies, or mend its paths.";

/** Collects the imports that do not resolve. The projects of a workspace share most of them, so they get one gap. */
export class UnresolvedImports {
  /** For each module, a sentence about its first import. */
  private readonly descriptions = new Map<string, string>();

  add(program: ts.Program, files: readonly ts.SourceFile[]): this {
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
    for (const module of unresolved) {
      const description = `'${module.text}' does not resolve from ${displayPath(placeOf(module).file)}`;
      if (packageName(module.text) === 'rxjs') throw new CliError(`${description}. ${INSTALL_ADVICE}`);
      if (!this.descriptions.has(module.text)) this.descriptions.set(module.text, description);
    }
    return this;
  }

  get gaps(): CoverageGap[] {
    const all = [...this.descriptions];
    const [, serious] = all.find(([module]) => isStreamPackage(packageName(module))) ?? [];
    if (serious)
      return [{ isSerious: true, text: `${serious}, so its streams were not traced. ${INSTALL_ADVICE}` }];
    const more = all.length > 1 ? `, like ${all.length - 1} more` : '';
    return all.slice(0, 1).map(([, description]) => ({
      isSerious: false,
      text: `${description}${more}. Streams from there count as not known.`,
    }));
  }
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

/** The gaps for the files of a program that are gone, or have a syntax error. */
export function findFileGaps(program: ts.Program, files: readonly ts.SourceFile[]): CoverageGap[] {
  const notLoaded = program.getRootFileNames().filter((name) => !program.getSourceFile(name));
  return [
    ...missingFileGaps(program.getCompilerOptions().configFilePath as string, notLoaded),
    ...files.flatMap((file) => syntaxErrorGaps(program, file)),
  ];
}
