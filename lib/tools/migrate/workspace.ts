import type ts from 'typescript';

/** The project's programs, which differ in their options or their files. The command line provides them. */
export interface Workspace {
  /** For each program, the project's files that it has to check. */
  readonly units: readonly (readonly string[])[];
  /** Makes a program, with `texts` in the place of those files. Only the latest few are kept. */
  program(unit: number, texts: ReadonlyMap<string, string>): ts.Program;
  /** From 1, in the file as it is on disk. */
  lineOf(file: string, position: number): number;
  /** Shows what is going on, and lets an interrupt be heard. */
  pause(doing: string): Promise<void>;
}
