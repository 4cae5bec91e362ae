// Asks TypeScript and Angular's compiler which errors the draft has that the project did not.
import ts from 'typescript';
import { isSetByTemplate } from '../../analysis';
import { compilerErrorsIn } from '../../edits/compilerErrors';
import type { CompilerError } from '../../edits/compilerErrors';
import { fileIndexOf } from '../../project/fileIndex';
import type { Draft } from '../draft';
import type { TemplateError, Workspace } from '../workspace';
import type { FileVersions } from './fileVersions';

export interface NewDiagnostic {
  readonly unit: number;
  readonly file: string;
  /** The error's position in the draft of `file`. It is 0 for an error in a template. */
  readonly position: number;
  /** For an error in a template, the text up to that error. The members that it names are the suspects. */
  readonly templateText?: string;
  /** Where the error is in the original project. */
  readonly place: { readonly file: string; readonly position: number };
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
  /** The components whose templates have had a new error. A check of only some files skips all other templates. */
  private readonly brokenComponents = new Set<string>();
  /** A template may use components that its file does not import, so these are cached by the version of all files. */
  private readonly templateCache = new Map<string, readonly TemplateError[]>();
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
   * Finds the new errors of TypeScript in all files, or in the files of `only`. An error at a place that already had
   * one is not new.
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
          place: { file, position: this.draft.originalPosition(file, error.position) },
        }));
        diagnostics.push(...located.filter(({ place }) => !before.has(place.position)));
      }
    }
    return diagnostics;
  }

  /** The same, together with the new errors that Angular's compiler finds. */
  async newDiagnosticsWithTemplates(only?: ReadonlySet<string>): Promise<NewDiagnostic[]> {
    const diagnostics = await this.newDiagnostics(only);
    if (!only && diagnostics.length > 0) return diagnostics;
    const texts = this.draft.texts();
    const versions = this.versions.of(texts);
    for (const [unit, all] of this.workspace.units.entries()) {
      const files = all.filter((file) => !only || (only.has(file) && this.brokenComponents.has(file)));
      if (all.some((file) => versions.has(file)))
        diagnostics.push(...(await this.newTemplateErrors(unit, texts, files)));
    }
    return diagnostics;
  }

  private async newTemplateErrors(
    unit: number,
    texts: ReadonlyMap<string, string>,
    files: readonly string[],
  ): Promise<NewDiagnostic[]> {
    const errors = await this.templateErrorsIn(unit, texts, files);
    const before = await this.templateErrorsIn(unit, new Map(), [
      ...new Set(errors.map(({ component }) => component)),
    ]);
    return errors.flatMap(({ component, file, position, code, message, textBefore }) => {
      const place = { file, position: this.draft.originalPosition(file, position) };
      if (before.some((old) => old.file === file && old.position === place.position)) return [];
      this.brokenComponents.add(component);
      return { unit, file: component, position: 0, templateText: textBefore, place, code, message };
    });
  }

  private async templateErrorsIn(
    unit: number,
    texts: ReadonlyMap<string, string>,
    files: readonly string[],
  ): Promise<TemplateError[]> {
    const version = this.versions.ofAll(texts);
    const keyOf = (file: string): string => `${unit} ${file} ${version}`;
    const missing = files.filter((file) => !this.templateCache.has(keyOf(file)));
    if (missing.length > 0) {
      await this.workspace.reportProgress('Compiling the templates');
      const errors = this.workspace.templateErrors(unit, texts, missing);
      for (const file of missing)
        this.templateCache.set(
          keyOf(file),
          errors.filter(({ component }) => component === file),
        );
    }
    return files.flatMap((file) => this.templateCache.get(keyOf(file)) ?? []);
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
