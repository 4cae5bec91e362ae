// Runs the project's own Angular compiler, to find the errors in its templates. Nothing is emitted.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as Angular from '@angular/compiler-cli';
import ts from 'typescript';
import { compilerErrorOf } from '../../edits/compilerErrors';
import type { TemplateError } from '../../migrate/workspace';
import { findPackage } from '../../project/findPackage';
import type { ProgramFactory } from '../../project/programFactory';
import type { Tsconfig } from './tsconfigs';

const COMPILER_PACKAGE = '@angular/compiler-cli';

function templateErrorOf(component: string, diagnostic: ts.Diagnostic): TemplateError {
  const { file, start = 0, length = 0 } = diagnostic;
  // A template that is put together from several strings is reported in a file that does not exist.
  const isReal = !!file && existsSync(file.fileName);
  return {
    ...compilerErrorOf(diagnostic),
    component,
    file: isReal ? file.fileName : component,
    position: isReal ? start : 0,
    textBefore: file?.text.slice(0, start + length) ?? '',
  };
}

/** Two copies of TypeScript cannot share parsed files, even if they have the same version. */
function usesOurTypeScript(folder: string): boolean {
  const theirs = createRequire(`${realpathSync(folder)}/package.json`)('typescript') as typeof ts;
  return theirs.createProgram === ts.createProgram;
}

export class TemplateCompiler {
  /** Why the templates of some project could not be checked. */
  problem: string | undefined;

  constructor(private readonly programs: ProgramFactory) {}

  checksInputTypes(config: Tsconfig): boolean {
    const options = this.withCompiler(config, (angular) => angular.readConfiguration(config.path).options);
    return !!(options?.strictInputTypes ?? options?.strictTemplates);
  }

  /** The errors of the components in `files`. A file that is in `texts` is read from there. */
  errorsIn(config: Tsconfig, texts: ReadonlyMap<string, string>, files: readonly string[]): TemplateError[] {
    const errors = this.withCompiler(config, (angular, folder) => {
      const program = this.programOf(angular, config, texts, usesOurTypeScript(folder));
      const scope = files.length > 1 ? angular.OptimizeFor.WholeProgram : angular.OptimizeFor.SingleFile;
      return files.flatMap((file) => {
        const source = program.getTsProgram().getSourceFile(file);
        return (source ? program.compiler.getDiagnosticsForFile(source, scope) : [])
          .filter(({ category }) => category === ts.DiagnosticCategory.Error)
          .map((diagnostic) => templateErrorOf(file, diagnostic));
      });
    });
    return errors ?? [];
  }

  private withCompiler<R>(
    { path }: Tsconfig,
    use: (angular: typeof Angular, folder: string) => R,
  ): R | undefined {
    const folder = findPackage(COMPILER_PACKAGE, dirname(path));
    try {
      if (folder) return use(createRequire(path)(COMPILER_PACKAGE) as typeof Angular, folder);
      this.problem = `${COMPILER_PACKAGE} is not installed`;
    } catch (thrown) {
      this.problem = `${COMPILER_PACKAGE} failed: ${String((thrown as Error).message).split('\n')[0]}`;
    }
    return undefined;
  }

  private programOf(
    angular: typeof Angular,
    config: Tsconfig,
    texts: ReadonlyMap<string, string>,
    sharesFiles: boolean,
  ): Angular.NgtscProgram {
    const options = {
      ...angular.readConfiguration(config.path).options,
      disableTypeScriptVersionCheck: true,
    };
    const host = angular.createCompilerHost({ options });
    const { readFile, getSourceFile } = host;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.readFile = (name) => texts.get(name) ?? readFile(name);
    // Angular's compiler adds references to the source files that it reads, but leaves declaration files as they are.
    host.getSourceFile = (name, ...rest) => {
      const parsed = sharesFiles ? this.programs.parsedFile(config.options, name) : undefined;
      return parsed?.isDeclarationFile ? parsed : getSourceFile(name, ...rest);
    };
    return new angular.NgtscProgram(config.fileNames, options, host);
  }
}
