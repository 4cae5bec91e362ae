// Reads how a file is laid out, so that new code in it looks like the rest.
import ts from 'typescript';
import { memoizeWeakly } from '../project/collections';
import { fileIndexOf } from '../project/fileIndex';
import { receiverOf } from '../project/syntax';

export interface CodeStyle {
  /** One level of indentation. */
  readonly indent: string;
  readonly semicolon: ';' | '';
  /** What follows the last operator of a pipe that has one operator on each line. */
  readonly trailingComma: ',' | '';
  /** Whether an arrow function's only parameter is put in parentheses. */
  readonly hasArrowParentheses: boolean;
  readonly lineWidth: number;
}

const [MIN_LINE_WIDTH, MAX_LINE_WIDTH] = [80, 120];

function isUsual<T>(items: readonly T[], test: (item: T) => boolean, otherwise: boolean): boolean {
  return items.length === 0 ? otherwise : 2 * items.filter(test).length > items.length;
}

/** Whether the arguments of a call start on a line of their own. */
export function hasArgumentsOnOwnLines({ arguments: [first] }: ts.CallExpression): boolean {
  return !!first && first.getSourceFile().text.slice(first.pos, first.getStart()).includes('\n');
}

function detectCodeStyle(source: ts.SourceFile): CodeStyle {
  const { calls } = fileIndexOf(source);
  const statements = [
    ...source.statements.filter(ts.isImportDeclaration),
    ...calls.map(({ parent }) => parent).filter(ts.isExpressionStatement),
  ];
  const pipes = calls.filter((call) => receiverOf(call, 'pipe') && hasArgumentsOnOwnLines(call));
  const arrows = calls
    .flatMap((call) => call.arguments.filter(ts.isArrowFunction))
    .filter(
      ({ parameters }) =>
        parameters.length === 1 &&
        parameters[0].getText() === parameters[0].name.getText() &&
        ts.isIdentifier(parameters[0].name),
    );
  const indents = [...source.text.matchAll(/^(\t| {2,})[^\s*]/gm)].map(([, indent]) => indent);
  const longest = source.text
    .split('\n')
    .reduce((most, { length }) => Math.max(most, length), MIN_LINE_WIDTH);
  return {
    indent: indents.reduce((a, b) => (b.length < a.length ? b : a), indents[0] ?? '  '),
    semicolon: isUsual(statements, ({ end }) => source.text[end - 1] === ';', true) ? ';' : '',
    trailingComma: isUsual(pipes, (pipe) => pipe.arguments.hasTrailingComma, false) ? ',' : '',
    hasArrowParentheses: isUsual(arrows, (arrow) => arrow.getText().startsWith('('), true),
    lineWidth: Math.min(longest, MAX_LINE_WIDTH),
  };
}

export const codeStyleOf = memoizeWeakly(detectCodeStyle);
