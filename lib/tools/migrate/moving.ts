// Moves imported names to `rxjs-combine/rxjs`, each with its alias and its comments.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { importsFrom, newlineOf, quoted, specifiersOf, TYPED } from './imports';
import { insert, replace } from './edits';
import type { Edit } from './edits';

/** A name between the braces of an import, with the comments above it and those after it on its line. */
interface Item {
  readonly specifier?: ts.ImportSpecifier;
  readonly above: readonly string[];
  readonly after: readonly string[];
}

function commentsIn(text: string): string[] {
  return text.match(/\/\*[^]*?\*\/|\/\/.*/g) ?? [];
}

/** The items of an import. A last one without a name has the comments that follow all the names. */
function itemsOf(bindings: ts.NamedImports): Item[] {
  const { text } = bindings.getSourceFile();
  const { elements } = bindings;
  let above = commentsIn(text.slice(bindings.getStart(), elements[0].getStart()));
  const items = elements.map((specifier, index): Item => {
    const gap = text.slice(specifier.end, elements[index + 1]?.getStart() ?? bindings.end);
    const sameLine = /^(?:\/\*[^]*?\*\/|.)*/.exec(gap)?.[0] ?? '';
    const item = { specifier, above, after: commentsIn(sameLine) };
    above = commentsIn(gap.slice(sameLine.length));
    return item;
  });
  return above.length ? [...items, { above, after: [] }] : items;
}

function braces(file: File, items: readonly Item[], model: ts.NamedImports): string {
  const text = model.getText();
  const hasComments = items.some(({ above, after }) => above.length + after.length > 0);
  if (!hasComments && !text.includes('\n')) {
    const space = text[1] === ' ' ? ' ' : '';
    return `{${space}${items.map(({ specifier }) => specifier?.getText()).join(', ')}${space}}`;
  }
  const indent = /\n([ \t]+)/.exec(text)?.[1] ?? '  ';
  const lines = items.flatMap(({ specifier, above, after }) => [
    ...above,
    ...(specifier ? [[`${specifier.getText()},`, ...after].join(' ')] : []),
  ]);
  return ['{', ...lines.map((line) => indent + line), '}'].join(newlineOf(file));
}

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
      edits.push(replace(bindings, braces(file, staying, bindings)));
      arrivals.push(...items.filter(({ specifier }) => isMoved(specifier)));
    }
  }
  if (arrivals.length === 0) return edits;
  if (home) {
    const bindings = bindingsOf(home);
    return [...edits, replace(bindings, braces(file, [...itemsOf(bindings), ...arrivals], bindings))];
  }

  const [first] = declarations;
  const semicolon = first.getText().endsWith(';') ? ';' : '';
  const end = ts.getTrailingCommentRanges(file.source.text, first.end)?.at(-1)?.end ?? first.end;
  const line = `import ${braces(file, arrivals, bindingsOf(first))} from ${quoted(file, TYPED)}${semicolon}`;
  return [...edits, insert(end, newlineOf(file) + line)];
}
