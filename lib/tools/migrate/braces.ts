// The names between the braces of an import, with their comments.
import type ts from 'typescript';

/** A name, with the comments above it and those after it on its line. */
export interface Item {
  readonly specifier?: ts.ImportSpecifier;
  readonly text?: string;
  readonly above: readonly string[];
  readonly after: readonly string[];
}

export function commentsIn(text: string): string[] {
  return text.match(/\/\*[^]*?\*\/|\/\/.*/g) ?? [];
}

/** The items of an import. A last one without a name has the comments that follow all the names. */
export function itemsOf(bindings: ts.NamedImports): Item[] {
  const { text } = bindings.getSourceFile();
  const { elements } = bindings;
  let above = commentsIn(text.slice(bindings.getStart(), elements[0]?.getStart() ?? bindings.end));
  const items = elements.map((specifier, index): Item => {
    const gap = text.slice(specifier.end, elements[index + 1]?.getStart() ?? bindings.end);
    const sameLine = /^(?:\/\*[^]*?\*\/|.)*/.exec(gap)?.[0] ?? '';
    const item = { specifier, text: specifier.getText(), above, after: commentsIn(sameLine) };
    above = commentsIn(gap.slice(sameLine.length));
    return item;
  });
  return above.length ? [...items, { above, after: [] }] : items;
}

export function newlineIn({ text }: ts.SourceFile): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Writes `items` as `model` is written: on one line or on several. */
export function braces(items: readonly Item[], model: string, newline: string): string {
  const hasComments = items.some(({ above, after }) => above.length + after.length > 0);
  if (!hasComments && !model.includes('\n')) {
    const space = model[1] === ' ' ? ' ' : '';
    return `{${space}${items.map(({ text }) => text).join(', ')}${space}}`;
  }
  const indent = /\n([ \t]+)/.exec(model)?.[1] ?? '  ';
  const hasLastComma = !model.includes('\n') || /,\s*\}$/.test(model.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
  const last = items.filter(({ text }) => text).at(-1);
  const lines = items.flatMap((item) => [
    ...item.above,
    ...(item.text
      ? [[item.text + (item === last && !hasLastComma ? '' : ','), ...item.after].join(' ')]
      : []),
  ]);
  return ['{', ...lines.map((line) => indent + line), '}'].join(newline);
}
