// Runs the project's own Angular compiler, to find the errors in its templates. Nothing is emitted.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as Angular from '@angular/compiler-cli';
import ts from 'typescript';
import type { TemplateError } from '../../migrate/workspace';
import { findPackage } from '../../project/findPackage';
import type { Tsconfig } from './tsconfigs';

const COMPILER_PACKAGE = '@angular/compiler-cli';

function templateErrorOf(component: string, diagnostic: ts.Diagnostic): TemplateError {
  const { file, start = 0, length = 0, code, messageText } = diagnostic;
  // A template that is put together from several strings is reported in a file that does not exist.
  const isReal = !!file && existsSync(file.fileName);
  return {
    component,
    file: isReal ? file.fileName : component,
    position: isReal ? start : 0,
    code,
    message: typeof messageText === 'string' ? messageText : messageText.messageText,
    textBefore: file?.text.slice(0, start + length) ?? '',
  };
}

export class AngularCompiler {
  /** Why the templates of some project could not be checked. */
  problem: string | undefined;
  /** Angular's compiler adds to the files that it reads, so it does not share them with the other programs. */
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private parsedFor: Tsconfig | undefined;

  /** The errors of the components in `files`. A file that is in `texts` is read from there. */
  errorsIn(config: Tsconfig, texts: ReadonlyMap<string, string>, files: readonly string[]): TemplateError[] {
    if (!findPackage(COMPILER_PACKAGE, dirname(config.path))) {
      this.problem = `${COMPILER_PACKAGE} is not installed`;
      return [];
    }
    try {
      const angular = createRequire(config.path)(COMPILER_PACKAGE) as typeof Angular;
      const program = this.programOf(angular, config, texts);
      const scope = files.length > 1 ? angular.OptimizeFor.WholeProgram : angular.OptimizeFor.SingleFile;
      return files.flatMap((file) => {
        const source = program.getTsProgram().getSourceFile(file);
        return (source ? program.compiler.getDiagnosticsForFile(source, scope) : [])
          .filter(({ category }) => category === ts.DiagnosticCategory.Error)
          .map((diagnostic) => templateErrorOf(file, diagnostic));
      });
    } catch (thrown) {
      this.problem = `${COMPILER_PACKAGE} failed: ${String((thrown as Error).message).split('\n')[0]}`;
      return [];
    }
  }

  private programOf(
    angular: typeof Angular,
    config: Tsconfig,
    texts: ReadonlyMap<string, string>,
  ): Angular.NgtscProgram {
    const { parsed } = this;
    if (this.parsedFor !== config) parsed.clear();
    this.parsedFor = config;
    const options = {
      ...angular.readConfiguration(config.path).options,
      disableTypeScriptVersionCheck: true,
    };
    const host = angular.createCompilerHost({ options });
    const { readFile, getSourceFile } = host;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.readFile = (name) => texts.get(name) ?? readFile(name);
    host.getSourceFile = (name, ...rest) => {
      if (!name.includes('/node_modules/')) return getSourceFile(name, ...rest);
      if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
      return parsed.get(name);
    };
    return new angular.NgtscProgram(config.fileNames, options, host);
  }
}
