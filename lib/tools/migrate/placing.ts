// Where a new import goes among those of a file.
import ts from 'typescript';
import { commentsIn, newlineIn } from './braces';
import { insert } from './edits';
import type { Edit } from './edits';
import { moduleOf } from './habits';
import type { Habits } from './habits';
import { specifiersOf } from './imports';
import { orderOf } from './ordering';

export interface NewImport {
  readonly module: string;
  readonly firstName: string;
  readonly text: string;
}

/** The runs of imports that no blank line, other statement or import for its effect parts. */
function blocksOf(source: ts.SourceFile): ts.ImportDeclaration[][] {
  const blocks: ts.ImportDeclaration[][] = [[]];
  for (const statement of source.statements) {
    const isImport = ts.isImportDeclaration(statement) && !!statement.importClause;
    if (!isImport || /\n\s*\n/.test(source.text.slice(statement.pos, statement.getStart()))) blocks.push([]);
    if (isImport) blocks[blocks.length - 1].push(statement);
  }
  return blocks.filter(({ length }) => length > 0);
}

/** The end of a statement's line, after its comments. */
export function lineEndOf(statement: ts.Node): number {
  return (
    ts.getTrailingCommentRanges(statement.getSourceFile().text, statement.end)?.at(-1)?.end ?? statement.end
  );
}

/** Where a statement starts, with the comments that belong to it. Those at the top of a file belong to the file. */
function headOf(statement: ts.Statement): number {
  const source = statement.getSourceFile();
  const comments = ts.getLeadingCommentRanges(source.text, statement.pos) ?? [];
  const isOwn = ({ pos, end }: ts.CommentRange): boolean =>
    statement !== source.statements[0] ||
    /disable-next-line|@ts-(ignore|expect-error)|prettier-ignore/.test(source.text.slice(pos, end));
  return comments.find(isOwn)?.pos ?? statement.getStart();
}

/** Whether a comment would lose its subject if the statement went. */
export function isCommented(statement: ts.ImportDeclaration): boolean {
  const { text } = statement.getSourceFile();
  const bindings = statement.importClause?.namedBindings ?? statement;
  return (
    commentsIn(
      text.slice(headOf(statement), bindings.getStart()) + text.slice(bindings.end, lineEndOf(statement)),
    ).length > 0
  );
}

/** Removes a statement, and the rest of its line if that is blank. */
export function removing(statement: ts.Statement): Edit {
  const rest = /^[ \t]*(\r?\n)?/.exec(
    statement.getSourceFile().text.slice(statement.end, statement.end + 200),
  );
  return { start: statement.getStart(), end: statement.end + (rest?.[0].length ?? 0), text: '' };
}

const isRelative = (module: string): boolean => module.startsWith('.');
const firstNameOf = (one: ts.ImportDeclaration): string => specifiersOf(one)[0]?.name.text ?? '';

/** The import that a new one goes in front of, in a block. Without one, it goes last. */
function followerIn(
  block: readonly ts.ImportDeclaration[],
  added: NewImport,
  habits: Habits,
): ts.ImportDeclaration | undefined {
  const alike = block.filter((one) => isRelative(moduleOf(one)) === isRelative(added.module));
  if (alike.length === 0) return isRelative(added.module) ? undefined : block[0];
  const after = (one: ts.ImportDeclaration | undefined): ts.ImportDeclaration | undefined =>
    one && block[block.indexOf(one) + 1];
  const byModule = orderOf([alike.map(moduleOf)], habits.moduleOrder);
  if (byModule) return alike.find((one) => byModule(added.module, moduleOf(one)) < 0) ?? after(alike.at(-1));
  const byName = block.length > 3 && orderOf([block.map(firstNameOf)], habits.nameOrder);
  if (byName) return block.find((one) => byName(added.firstName, firstNameOf(one)) < 0);
  return after(alike.filter((one) => moduleOf(one).startsWith('rxjs')).at(-1) ?? alike.at(-1));
}

/** Puts each among its kind: a package's beside RxJS's. `gone` are the imports that are being removed. */
export function placing(
  source: ts.SourceFile,
  imports: readonly NewImport[],
  gone: ReadonlySet<ts.Node>,
  habits: Habits,
): Edit[] {
  const blocks = blocksOf(source);
  const newline = newlineIn(source);
  const having = (test: (module: string) => boolean): ts.ImportDeclaration[] | undefined =>
    blocks.find((block) => block.map(moduleOf).some(test));
  const sorted = [...imports].sort(
    (a, b) =>
      Number(isRelative(a.module)) - Number(isRelative(b.module)) || habits.moduleOrder(a.module, b.module),
  );
  return sorted.map((added) => {
    const scope = added.module.split('/')[0];
    const block = isRelative(added.module)
      ? (having(isRelative) ?? blocks.at(-1))
      : (having((module) => module.split('/')[0] === scope) ??
        having((module) => module.startsWith('rxjs')) ??
        having((module) => /^@(angular|ngrx)\//.test(module)) ??
        blocks[0]);
    if (!block) return insert(source.statements[0].getStart(), added.text + newline);
    const follower = followerIn(block, added, habits);
    if (follower) return insert(headOf(follower), added.text + newline);
    const last = block[block.length - 1];
    const hasOwnLine = /^[ \t]*\r?\n/.test(source.text.slice(last.end, last.end + 200));
    return gone.has(last)
      ? insert(last.getStart(), added.text + (hasOwnLine ? newline : ' '))
      : insert(lineEndOf(last), newline + added.text);
  });
}
