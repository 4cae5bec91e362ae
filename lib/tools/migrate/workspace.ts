import type ts from 'typescript';

/** The project's programs, which differ in their options or their files. The command line provides them. */
export interface Workspace {
  /** The compilation units. Each is one program, and lists the project's files that this program has to check. */
  readonly units: readonly (readonly string[])[];
  /** Creates the program of a unit. A file that is in `texts` is read from there. Only the latest few are cached. */
  program(unit: number, texts: ReadonlyMap<string, string>): ts.Program;
  /** The line of a position in the file as it is on disk, counted from 1. */
  lineOf(file: string, position: number): number;
  /** Shows a progress message, and gives a pending interrupt the chance to stop the command. */
  reportProgress(doing: string): Promise<void>;
}
