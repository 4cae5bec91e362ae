// Turns the fixes of one file into its new text.
import ts from 'typescript';
import { EditedText } from '../../edits/editedText';
import { detectImportStyle } from '../../edits/imports/importStyle';
import { rewriteImports } from '../../edits/imports/rewriteImports';
import type { TextEdit } from '../../edits/textEdit';
import type { Fix } from './fix';

const keyOf = ({ start, end, text }: TextEdit): string => `${start} ${end} ${text}`;

/** Two fixes may give the same callback a name. Their edits for that are equal, and are made once. */
function distinctEdits(fixes: readonly Fix[]): TextEdit[] {
  return [...new Map(fixes.flatMap(({ edits }) => edits).map((edit) => [keyOf(edit), edit])).values()];
}

/** Whether two different edits overlap, or insert at one position. Declarations may be inserted there in any order. */
function collide(a: TextEdit, b: TextEdit): boolean {
  const touches = a.start === b.start && a.end === b.end && !/^(const|private) /.test(a.text);
  return keyOf(a) !== keyOf(b) && ((a.start < b.end && b.start < a.end) || touches);
}

/** Whether two fixes can be made at once. If not, the second has to be planned again on the result of the first. */
export function areCompatible(a: Fix, b: Fix): boolean {
  return !a.edits.some((edit) => b.edits.some((other) => collide(edit, other)));
}

/** The edits of some fixes, with those that import what they need. */
export function editsOf(source: ts.SourceFile, fixes: readonly Fix[]): TextEdit[] {
  const imports = new Map(fixes.flatMap(({ imports }) => imports).map((name) => [name.text, name]));
  const style = detectImportStyle([source], []);
  return [...rewriteImports(source, { addedValues: [...imports.values()] }, style), ...distinctEdits(fixes)];
}

export function applyFixes(file: string, text: string, fixes: readonly Fix[]): EditedText {
  return new EditedText(text, editsOf(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), fixes));
}
