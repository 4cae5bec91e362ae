// Asks the compiler for the errors of a file, so that an edit can be checked before it is written.
import type ts from 'typescript';

export interface CompilerError {
  readonly position: number;
  readonly code: number;
  /** The first line of the compiler's message. */
  readonly message: string;
}

export function compilerErrorOf({ start = 0, code, messageText }: ts.Diagnostic): CompilerError {
  return {
    position: start,
    code,
    message: typeof messageText === 'string' ? messageText : messageText.messageText,
  };
}

export function compilerErrorsIn(program: ts.Program, source: ts.SourceFile): CompilerError[] {
  const { declaration, composite } = program.getCompilerOptions();
  const diagnostics = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...((declaration || composite) && !source.isDeclarationFile
      ? program.getDeclarationDiagnostics(source)
      : []),
  ];
  return diagnostics.map(compilerErrorOf);
}
