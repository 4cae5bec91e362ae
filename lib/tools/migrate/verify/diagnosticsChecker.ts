// Asks the compiler which errors the draft has that the project did not.
import ts from 'typescript';
import { compilerErrorsIn } from '../../edits/compilerErrors';
import type { CompilerError } from '../../edits/compilerErrors';
import { fileIndexOf } from '../../project/fileIndex';
import { isSetByTemplate } from '../../project/templates';
import type { Draft } from '../draft';
import type { Workspace } from '../workspace';
import type { FileVersions } from './fileVersions';

export interface NewDiagnostic {
  readonly unit: number;
  readonly file: string;
  /** The error's position in the draft, and the corresponding position in the original file. */
  readonly position: number;
  readonly originalPosition: number;
  readonly code: number;
  readonly message: string;
}

/** A template may pass a plain Observable to an input, so the input's inferred type must not become narrower. */
function narrowedInputDiagnostics(program: ts.Program, source: ts.SourceFile): CompilerError[] {
  const checker = program.getTypeChecker();
  const isNarrow = (member: ts.PropertyDeclaration): boolean =>
    !member.type &&
    /\b(Publisher|Typed)</.test(
      checker.typeToString(checker.getTypeAtLocation(member), undefined, ts.TypeFormatFlags.NoTruncation),
    );
  return fileIndexOf(source)
    .classes.flatMap(({ members }) => members.filter(isSetByTemplate).filter(isNarrow))
    .map(({ name }) => ({
      position: name.getStart(),
      code: 0,
      message: 'A template could no longer give it a plain Observable',
    }));
}

function diagnosticsOf(program: ts.Program, file: string): CompilerError[] {
  const source = program.getSourceFile(file);
  return source ? [...compilerErrorsIn(program, source), ...narrowedInputDiagnostics(program, source)] : [];
}

export class DiagnosticsChecker {
  /** The errors of the original project, by compilation unit and file. */
  private readonly originalErrors = new Map<string, ReadonlySet<number>>();
  /** The errors of the drafts, by compilation unit, file and version. */
  private readonly cache = new Map<string, readonly CompilerError[]>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: FileVersions,
  ) {}

  /**
   * Finds the new errors in all files, or in the files of `only`. An error at a place that already had one is not
   * new.
   */
  async newDiagnostics(only?: ReadonlySet<string>): Promise<NewDiagnostic[]> {
    const texts = this.draft.texts();
    if (texts.size === 0) return [];
    const versions = this.versions.of(texts);
    const diagnostics: NewDiagnostic[] = [];
    for (const [unit, all] of this.workspace.units.entries()) {
      if (!all.some((file) => versions.has(file))) continue;
      // A file is checked once even if nothing that it imports has changed, because this package's types extend every
      // Observable.
      const files = all.filter((file) => !only || only.has(file));
      const diagnosticsByFile = new Map<string, readonly CompilerError[]>();
      for (const [index, file] of files.entries()) {
        const key = `${unit} ${file} ${versions.get(file)}`;
        if (!this.cache.has(key)) {
          await this.workspace.reportProgress(`Compiling the changes: ${index + 1} of ${files.length} files`);
          this.cache.set(key, diagnosticsOf(this.workspace.program(unit, texts), file));
        }
        diagnosticsByFile.set(file, this.cache.get(key) ?? []);
      }
      for (const [file, errors] of diagnosticsByFile) {
        if (errors.length === 0) continue;
        const before = await this.errorsBefore(unit, file);
        const located = errors.map((error) => ({
          ...error,
          unit,
          file,
          originalPosition: this.draft.originalPosition(file, error.position),
        }));
        diagnostics.push(...located.filter(({ originalPosition }) => !before.has(originalPosition)));
      }
    }
    return diagnostics;
  }

  private async errorsBefore(unit: number, file: string): Promise<ReadonlySet<number>> {
    const key = `${unit} ${file}`;
    if (!this.originalErrors.has(key)) {
      await this.workspace.reportProgress('Compiling the project as it is');
      this.originalErrors.set(
        key,
        new Set(diagnosticsOf(this.workspace.program(unit, new Map()), file).map(({ position }) => position)),
      );
    }
    return this.originalErrors.get(key) as ReadonlySet<number>;
  }
}
