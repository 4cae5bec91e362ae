// Builds pieces of code that can be put at any indentation. A snippet's lines end in `\n`, and are indented as if its
// first line were not.
import ts from 'typescript';
import { nodesIn } from '../project/syntax';
import type { CodeStyle } from './codeStyle';
import { newlineOf } from './textEdit';

/** Stands for a line break inside a template literal, after which no indentation may be added or removed. */
const LITERAL_BREAK = '\u{10FFFD}';

/** The start of the line that has `position`, up to that position. */
export function linePrefixAt({ text }: ts.SourceFile, position: number): string {
  return text.slice(position > 0 ? text.lastIndexOf('\n', position - 1) + 1 : 0, position);
}

export function indentationAt(source: ts.SourceFile, position: number): string {
  return /^[ \t]*/.exec(linePrefixAt(source, position))?.[0] ?? '';
}

/** The text of a node as a snippet. `start` and `end` may widen it, so that it takes in comments. */
export function snippetOf(node: ts.Node, start = node.getStart(), end = node.end): string {
  const source = node.getSourceFile();
  const literals = nodesIn(node).filter(ts.isTemplateLiteralToken);
  const indentation = indentationAt(source, start);
  return source.text.slice(start, end).replace(/\r?\n([ \t]*)/g, (_, own: string, offset: number) => {
    const isInLiteral = literals.some(
      (literal) => literal.getStart() < start + offset && start + offset < literal.end,
    );
    return isInLiteral ? LITERAL_BREAK + own : `\n${own.slice(indentation.length)}`;
  });
}

/** Indents every line of a snippet but the first. */
export function indentRest(snippet: string, indentation: string): string {
  return snippet.replace(/\n(?!\n)/g, `\n${indentation}`);
}

/** The text to insert into a file for a snippet whose first line has `indentation`. */
export function render(snippet: string, source: ts.SourceFile, indentation = ''): string {
  return indentRest(snippet, indentation).replaceAll(LITERAL_BREAK, '\n').replaceAll('\n', newlineOf(source));
}

/** A block of statements, which are given without their semicolons unless they were copied with them. */
export function blockOf(statements: readonly string[], { indent }: CodeStyle): string {
  return `{${indentRest(`\n${statements.join('\n')}`, indent)}\n}`;
}

/** The parameter list of an arrow function. */
export function parametersOf(parameters: readonly string[], { hasArrowParentheses }: CodeStyle): string {
  const isBare = !hasArrowParentheses && parameters.length === 1 && /^[\w$]+$/.test(parameters[0]);
  return isBare ? parameters[0] : `(${parameters.join(', ')})`;
}
