import type ts from 'typescript';

/** Whether a file has the project's own code, as opposed to a library's code or to declarations alone. */
export function isProjectFile(source: ts.SourceFile): boolean {
  return !source.isDeclarationFile && !/\/node_modules\/|\.json$/.test(source.fileName);
}
