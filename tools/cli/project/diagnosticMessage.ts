import ts from 'typescript';

export function diagnosticMessage({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.+$/, '');
}
