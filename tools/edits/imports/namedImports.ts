// The names between the braces of an import, with their comments.
import type ts from 'typescript';

/** A name, with the comments above it and those after it on its line. */
export interface ImportItem {
  readonly specifier?: ts.ImportSpecifier;
  readonly text?: string;
  readonly above: readonly string[];
  readonly after: readonly string[];
}

export function commentsIn(text: string): string[] {
  return text.match(/\/\*[^]*?\*\/|\/\/.*/g) ?? [];
}

/** Reads the names of an import. If comments follow the last name, they are a final item without a name. */
export function importItemsOf(bindings: ts.NamedImports): ImportItem[] {
  const { text } = bindings.getSourceFile();
  const { elements } = bindings;
  let above = commentsIn(text.slice(bindings.getStart(), elements[0]?.getStart() ?? bindings.end));
  const items = elements.map((specifier, index): ImportItem => {
    const gap = text.slice(specifier.end, elements[index + 1]?.getStart() ?? bindings.end);
    const sameLine = /^(?:\/\*[^]*?\*\/|.)*/.exec(gap)?.[0] ?? '';
    const item = { specifier, text: specifier.getText(), above, after: commentsIn(sameLine) };
    above = commentsIn(gap.slice(sameLine.length));
    return item;
  });
  return above.length ? [...items, { above, after: [] }] : items;
}

/** Prints `items` in the layout of `model`, which is on one line or on several. */
export function printNamedImports(
  items: readonly ImportItem[],
  layoutSample: string,
  newline: string,
): string {
  const hasComments = items.some(({ above, after }) => above.length + after.length > 0);
  if (!hasComments && !layoutSample.includes('\n')) {
    const space = layoutSample[1] === ' ' ? ' ' : '';
    return `{${space}${items.map(({ text }) => text).join(', ')}${space}}`;
  }
  const indent = /\n([ \t]+)/.exec(layoutSample)?.[1] ?? '  ';
  const hasLastComma =
    !layoutSample.includes('\n') || /,\s*\}$/.test(layoutSample.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
  const last = items.filter(({ text }) => text).at(-1);
  const lines = items.flatMap((item) => [
    ...item.above,
    ...(item.text
      ? [[item.text + (item === last && !hasLastComma ? '' : ','), ...item.after].join(' ')]
      : []),
  ]);
  return ['{', ...lines.map((line) => indent + line), '}'].join(newline);
}
