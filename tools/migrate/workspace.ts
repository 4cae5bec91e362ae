import type ts from 'typescript';
import type { CompilerError } from '../edits/compilerErrors';

/** An error that Angular's compiler finds in a component or in its template. */
export interface TemplateError extends CompilerError {
  /** The source file of the component. */
  readonly component: string;
  /** The file that `position` refers to, which is that of the template if it has its own. */
  readonly file: string;
  /** The text of the template, up to the end of the error. */
  readonly textBefore: string;
}

/** The project's programs, which differ in their options or their files. The command line provides them. */
export interface Workspace {
  /** The compilation units. Each is one program, and lists the project's files that this program has to check. */
  readonly units: readonly (readonly string[])[];
  /** Creates the program of a unit. A file that is in `texts` is read from there. Only the latest few are cached. */
  program(unit: number, texts: ReadonlyMap<string, string>): ts.Program;
  /** Runs Angular's compiler, if the project has it, on the components that are declared in `files`. */
  templateErrors(unit: number, texts: ReadonlyMap<string, string>, files: readonly string[]): TemplateError[];
  /** Whether that compiler checks the types of what templates pass to inputs. */
  checksInputTypes(unit: number): boolean;
  /** The line of a position in the file as it is on disk, counted from 1. */
  lineOf(file: string, position: number): number;
  /** Shows a progress message, and gives a pending interrupt the chance to stop the command. */
  reportProgress(doing: string): Promise<void>;
}
