// Moves imported names to `rxjs-combine/rxjs`, each with its alias and its comments.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { braces, commentsIn, itemsOf } from './braces';
import type { Item } from './braces';
import { importsFrom, newlineOf, quoted, specifiersOf, TYPED } from './imports';
import { insert, replace } from './edits';
import type { Edit } from './edits';

const written = (file: File, items: readonly Item[], model: ts.NamedImports): string =>
  braces(items, model.getText(), newlineOf(file));

const bindingsOf = (declaration: ts.ImportDeclaration): ts.NamedImports =>
  declaration.importClause?.namedBindings as ts.NamedImports;

/** Removes a whole import, unless a comment outside its braces would lose its subject. */
function removal(declaration: ts.ImportDeclaration): Edit | undefined {
  const { text } = declaration.getSourceFile();
  const bindings = bindingsOf(declaration);
  const rest = /.*(\r?\n)?/y;
  rest.lastIndex = declaration.end;
  const lineEnd = rest.exec(text)?.[0] ?? '';
  const around = text.slice(declaration.pos, bindings.getStart()) + text.slice(bindings.end, declaration.end);
  if (lineEnd.trim() || commentsIn(around).length) return undefined;
  return { start: declaration.getStart(), end: declaration.end + lineEnd.length, text: '' };
}

export function retarget(file: File, declaration: ts.ImportDeclaration): Edit {
  return replace(declaration.moduleSpecifier, quoted(file, TYPED));
}

/** The edits that move `moved`, into one import where that loses no comment. */
export function moving(file: File, moved: readonly ts.ImportSpecifier[]): Edit[] {
  const declarations = [
    ...new Set(moved.map((specifier) => specifier.parent.parent.parent as ts.ImportDeclaration)),
  ];
  const isMoved = (specifier: ts.ImportSpecifier | undefined): boolean =>
    !!specifier && moved.includes(specifier);
  const movesWhole = (declaration: ts.ImportDeclaration): boolean =>
    !declaration.importClause?.name && specifiersOf(declaration).every(isMoved);
  const existing = importsFrom(file, TYPED).find((declaration) => specifiersOf(declaration).length > 0);
  const home = existing ?? declarations.find(movesWhole);

  const edits: Edit[] = [];
  const arrivals: Item[] = [];
  for (const declaration of declarations) {
    const bindings = bindingsOf(declaration);
    const items = itemsOf(bindings);
    if (movesWhole(declaration)) {
      const removed = declaration === home ? undefined : removal(declaration);
      edits.push(removed ?? retarget(file, declaration));
      if (removed) arrivals.push(...items);
    } else {
      const staying = items.filter(({ specifier }) => !isMoved(specifier));
      edits.push(replace(bindings, written(file, staying, bindings)));
      arrivals.push(...items.filter(({ specifier }) => isMoved(specifier)));
    }
  }
  if (arrivals.length === 0) return edits;
  if (home) {
    const bindings = bindingsOf(home);
    return [...edits, replace(bindings, written(file, [...itemsOf(bindings), ...arrivals], bindings))];
  }

  const [first] = declarations;
  const semicolon = first.getText().endsWith(';') ? ';' : '';
  const end = ts.getTrailingCommentRanges(file.source.text, first.end)?.at(-1)?.end ?? first.end;
  const line = `import ${written(file, arrivals, bindingsOf(first))} from ${quoted(file, TYPED)}${semicolon}`;
  return [...edits, insert(end, newlineOf(file) + line)];
}
