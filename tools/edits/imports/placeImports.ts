// Decides where a new import goes among the existing imports of a file.
import ts from 'typescript';
import { isInFrameworkScope } from '../../models/typedEntries';
import { moduleOf, specifiersOf } from '../../project/importSyntax';
import { insertAt, newlineOf } from '../textEdit';
import type { TextEdit } from '../textEdit';
import type { ImportStyle } from './importStyle';
import { commentsIn } from './namedImports';
import { sharedOrder } from './sortOrders';

interface NewImport {
  readonly module: string;
  readonly firstName: string;
  readonly text: string;
  /** The import that its names were moved from, if any. */
  readonly splitFrom?: ts.ImportDeclaration;
}

/** Splits the imports into blocks. A blank line, another statement or a side-effect import ends a block. */
function importBlocksOf(source: ts.SourceFile): ts.ImportDeclaration[][] {
  const blocks: ts.ImportDeclaration[][] = [[]];
  for (const statement of source.statements) {
    const isImport = ts.isImportDeclaration(statement) && !!statement.importClause;
    if (!isImport || /\n\s*\n/.test(source.text.slice(statement.pos, statement.getStart()))) blocks.push([]);
    if (isImport) blocks[blocks.length - 1].push(statement);
  }
  return blocks.filter(({ length }) => length > 0);
}

/** The end of a statement's line, after its comments. */
function lineEndOf(statement: ts.Node): number {
  return (
    ts.getTrailingCommentRanges(statement.getSourceFile().text, statement.end)?.at(-1)?.end ?? statement.end
  );
}

/** Where a statement starts, with the comments that belong to it. Those at the top of a file belong to the file. */
function startWithComments(statement: ts.Statement): number {
  const source = statement.getSourceFile();
  const comments = ts.getLeadingCommentRanges(source.text, statement.pos) ?? [];
  const isOwn = ({ pos, end }: ts.CommentRange): boolean =>
    statement !== source.statements[0] ||
    /disable-next-line|@ts-(ignore|expect-error)|prettier-ignore/.test(source.text.slice(pos, end));
  return comments.find(isOwn)?.pos ?? statement.getStart();
}

/** Whether removing a statement would leave behind a comment that is about it. */
export function hasOwnComments(statement: ts.ImportDeclaration): boolean {
  const { text } = statement.getSourceFile();
  const bindings = statement.importClause?.namedBindings ?? statement;
  return (
    commentsIn(
      text.slice(startWithComments(statement), bindings.getStart()) +
        text.slice(bindings.end, lineEndOf(statement)),
    ).length > 0
  );
}

/** Removes a statement, and the rest of its line if that is blank. */
export function removeStatement(statement: ts.Statement): TextEdit {
  const rest = /^[ \t]*(\r?\n)?/.exec(
    statement.getSourceFile().text.slice(statement.end, statement.end + 200),
  );
  return { start: statement.getStart(), end: statement.end + (rest?.[0].length ?? 0), text: '' };
}

const isRelative = (module: string): boolean => module.startsWith('.');
const firstNameOf = (statement: ts.ImportDeclaration): string => specifiersOf(statement)[0]?.name.text ?? '';

/** The import of a block that a new one goes in front of. `undefined` means that the new one goes last. */
function nextImportIn(
  block: readonly ts.ImportDeclaration[],
  added: NewImport,
  style: ImportStyle,
): ts.ImportDeclaration | undefined {
  const alike = block.filter((statement) => isRelative(moduleOf(statement)) === isRelative(added.module));
  if (alike.length === 0) return isRelative(added.module) ? undefined : block[0];
  const after = (item: ts.ImportDeclaration | undefined): ts.ImportDeclaration | undefined =>
    item && block[block.indexOf(item) + 1];
  const byModule = sharedOrder([alike.map(moduleOf)], style.moduleOrder);
  if (byModule)
    return alike.find((statement) => byModule(added.module, moduleOf(statement)) < 0) ?? after(alike.at(-1));
  const byName = block.length > 3 && sharedOrder([block.map(firstNameOf)], style.nameOrder);
  if (byName) return block.find((statement) => byName(added.firstName, firstNameOf(statement)) < 0);
  return after(alike.filter((statement) => moduleOf(statement).startsWith('rxjs')).at(-1) ?? alike.at(-1));
}

/**
 * Inserts each new import near similar ones, such as the import from RxJS. `gone` are the imports that are being
 * removed.
 */
export function placeImports(
  source: ts.SourceFile,
  imports: readonly NewImport[],
  removed: ReadonlySet<ts.Node>,
  style: ImportStyle | undefined,
): TextEdit[] {
  const newline = newlineOf(source);
  if (!style) {
    const first = source.statements.find(ts.isImportDeclaration) ?? source.statements[0];
    return imports.map(({ text, splitFrom }) =>
      splitFrom
        ? insertAt(lineEndOf(splitFrom), newline + text)
        : insertAt(startWithComments(first), text + newline),
    );
  }
  const blocks = importBlocksOf(source);
  const findBlockWith = (test: (module: string) => boolean): ts.ImportDeclaration[] | undefined =>
    blocks.find((block) => block.map(moduleOf).some(test));
  const sorted = [...imports].sort(
    (a, b) =>
      Number(isRelative(a.module)) - Number(isRelative(b.module)) || style.moduleOrder(a.module, b.module),
  );
  return sorted.map((added) => {
    const scope = added.module.split('/')[0];
    const block = isRelative(added.module)
      ? (findBlockWith(isRelative) ?? blocks.at(-1))
      : (findBlockWith((module) => module.split('/')[0] === scope) ??
        findBlockWith((module) => module.startsWith('rxjs')) ??
        findBlockWith(isInFrameworkScope) ??
        blocks[0]);
    if (!block) return insertAt(source.statements[0].getStart(), added.text + newline);
    const follower = nextImportIn(block, added, style);
    if (follower) return insertAt(startWithComments(follower), added.text + newline);
    const last = block[block.length - 1];
    const hasOwnLine = /^[ \t]*\r?\n/.test(source.text.slice(last.end, last.end + 200));
    return removed.has(last)
      ? insertAt(last.getStart(), added.text + (hasOwnLine ? newline : ' '))
      : insertAt(lineEndOf(last), newline + added.text);
  });
}
