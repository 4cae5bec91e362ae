// Adds operators to a stream's `pipe`, and takes them out of one, in the layout that the code already has.
import ts from 'typescript';
import { calleeOf, receiverOf } from '../project/syntax';
import { MAX_OPERATORS_CHECKED_BY_RXJS } from '../models/libraries/rxjs';
import { codeStyleOf, hasArgumentsOnOwnLines } from './codeStyle';
import { commentsIn } from './imports/namedImports';
import { indentationAt, indentRest, linePrefixAt, render } from './snippets';
import { insertAt, wrapNode } from './textEdit';
import type { TextEdit } from './textEdit';

const isOneLine = (text: string): boolean => !text.includes('\n');

function fitsOnLine(node: ts.Node, added: string): boolean {
  const source = node.getSourceFile();
  const line = linePrefixAt(source, source.getLineEndOfPosition(node.end));
  return isOneLine(added) && line.length + added.length <= codeStyleOf(source).lineWidth;
}

/** In a chain that has each `.method` at the start of a line, the position of the one before or after `node`'s end. */
function linkOnOwnLine(node: ts.Node): number | undefined {
  const links = [calleeOf(node), node.parent].filter(ts.isPropertyAccessExpression);
  return links
    .map(({ name }) => name.getStart())
    .find((position) => /^\s*\.$/.test(linePrefixAt(node.getSourceFile(), position)));
}

/** The text of `.pipe(…)` with these operators, to go after `node`. */
export function pipeAfter(node: ts.Node, operators: readonly string[]): string {
  const source = node.getSourceFile();
  const { indent, trailingComma } = codeStyleOf(source);
  const inline = `.pipe(${operators.join(', ')})`;
  const broken = `.pipe(${indentRest(`\n${operators.join(',\n')}${trailingComma}`, indent)}\n)`;
  const link = linkOnOwnLine(node);
  if (link === undefined)
    return render(fitsOnLine(node, inline) ? inline : broken, source, indentationAt(source, node.end));
  const indentation = indentationAt(source, link);
  const fits = isOneLine(inline) && indentation.length + inline.length < codeStyleOf(source).lineWidth;
  return render(`\n${fits ? inline : broken}`, source, indentation);
}

/** Adds each operator on a line of its own, after the comma and the comments that end the last one's line. */
function appendLines(pipe: ts.CallExpression, operators: readonly string[]): TextEdit[] {
  const source = pipe.getSourceFile();
  const { arguments: steps } = pipe;
  const last = steps[steps.length - 1];
  const lineEnd = ts.getTrailingCommentRanges(source.text, steps.end)?.at(-1)?.end ?? steps.end;
  const lines = `\n${operators.join(',\n')}${steps.hasTrailingComma ? ',' : ''}`;
  const added = insertAt(lineEnd, render(lines, source, indentationAt(source, last.getStart())));
  return steps.hasTrailingComma ? [added] : [insertAt(last.end, ','), added];
}

/** Puts the operators of a one-line pipe on lines of their own, with the new ones after them. */
function breakAndAppend(pipe: ts.CallExpression, operators: readonly string[]): TextEdit[] {
  const source = pipe.getSourceFile();
  const { indent, trailingComma } = codeStyleOf(source);
  const outer = indentationAt(source, pipe.arguments.pos);
  const lines = render(`,\n${operators.join(',\n')}${trailingComma}`, source, outer + indent);
  return [
    ...pipe.arguments.map((step) => ({
      start: step.pos,
      end: step.getStart(),
      text: render('\n', source, outer + indent),
    })),
    {
      start: pipe.arguments[pipe.arguments.length - 1].end,
      end: pipe.end - 1,
      text: lines + render('\n', source, outer),
    },
  ];
}

/** Applies more operators to the stream that an expression evaluates to. */
export function appendOperators(stream: ts.Node, operators: readonly string[]): TextEdit[] {
  const source = stream.getSourceFile();
  const pipe = receiverOf(stream, 'pipe') && (stream as ts.CallExpression);
  const last = pipe?.arguments.at(-1);
  if (!pipe || !last || pipe.arguments.length + operators.length > MAX_OPERATORS_CHECKED_BY_RXJS) {
    const added = pipeAfter(stream, operators);
    return ts.isLeftHandSideExpression(stream)
      ? [insertAt(stream.end, added)]
      : wrapNode(stream, '(', `)${added}`);
  }
  if (hasArgumentsOnOwnLines(pipe)) return appendLines(pipe, operators);
  const inline = `, ${operators.join(', ')}`;
  const written = source.text.slice(pipe.arguments.pos, pipe.end);
  if (!fitsOnLine(last, inline) && isOneLine(written) && !written.includes('/*'))
    return breakAndAppend(pipe, operators);
  return [insertAt(last.end, render(inline, source, indentationAt(source, last.end)))];
}

/** Inserts an operator into a pipe, in front of `step`. */
export function insertOperatorBefore(step: ts.Node, operator: string): TextEdit {
  const source = step.getSourceFile();
  const start = ts.getLeadingCommentRanges(source.text, step.pos)?.[0].pos ?? step.getStart();
  const separator = linePrefixAt(source, start).trim() === '' ? ',\n' : ', ';
  return insertAt(start, render(operator + separator, source, indentationAt(source, start)));
}

/** Removes an operator, which is not the first of its pipe, with the comma and the comments in front of it. */
export function removeOperator(step: ts.Node): TextEdit {
  const steps = (step.parent as ts.CallExpression).arguments;
  return { start: steps[steps.indexOf(step as ts.Expression) - 1].end, end: step.end, text: '' };
}

/** The comments that `removeOperator` removes, each on a line of its own. */
export function commentsBefore(step: ts.Node): string {
  const { start } = removeOperator(step);
  const gap = step.getSourceFile().text.slice(start, step.getStart());
  return commentsIn(gap)
    .map((comment) => `${comment.replace(/\r?\n\s*/g, '\n ')}\n`)
    .join('');
}
