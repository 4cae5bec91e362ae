// Says which error a finding is, in a way that survives added lines, reformatting and other line endings.
// Users store the result in their baselines, so a change to anything that this file computes makes old errors new.
// That is why it depends on the syntax alone, and not on what the analysis has found or on how a message is worded.
import { createHash } from 'node:crypto';
import ts from 'typescript';
import type { Place } from '../../project/places';
import { innermostNodeAt, receiverOf, unwrapExpression } from '../../project/syntax';

export interface CodeIdentity {
  /** The named declarations around the error, such as `Page.ngOnInit`. It is empty at the top of a file. */
  readonly in: string;
  /** An outline of the expression that has the error. */
  readonly code: string;
  /** A hash of that whole expression. It only tells apart errors that agree in everything else. */
  readonly hash: string;
}

const LEFT_OUT = '...';

function lastResultOf(node: ts.Node): ts.Node | undefined {
  let result: ts.Node | undefined;
  ts.forEachChild(node, (child) => {
    if (ts.isFunctionLike(child)) return;
    result = (ts.isReturnStatement(child) ? child.expression : lastResultOf(child)) ?? result;
  });
  return result;
}

/**
 * Prints an expression without the parts that grow when lines are added: the steps of a pipe, the statements of a
 * function, and the contents of objects and arrays. Types, comments, quotes and parentheses are left out too.
 */
function outline(wrapped: ts.Node): string {
  const node = unwrapExpression(wrapped);
  const piped = receiverOf(node, 'pipe');
  if (piped) return outline(piped);
  if (ts.isMemberName(node) || ts.isNumericLiteral(node)) return node.text;
  if (ts.isStringLiteralLike(node)) return `'${node.text}'`;
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(
      ({ expression, literal }) => `\${${outline(expression)}}${literal.text}`,
    );
    return `\`${node.head.text}${spans.join('')}\``;
  }
  if (ts.isPropertyAccessExpression(node)) return `${outline(node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node))
    return `${outline(node.expression)}[${outline(node.argumentExpression)}]`;
  if (ts.isCallOrNewExpression(node))
    return `${outline(node.expression)}(${(node.arguments ?? []).map(outline).join(', ')})`;
  if (ts.isBinaryExpression(node))
    return `${outline(node.left)} ${node.operatorToken.getText()} ${outline(node.right)}`;
  if (ts.isConditionalExpression(node))
    return `${outline(node.condition)} ? ${outline(node.whenTrue)} : ${outline(node.whenFalse)}`;
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    const result = ts.isBlock(node.body) ? lastResultOf(node.body) : node.body;
    return `() => ${result ? outline(result) : LEFT_OUT}`;
  }
  return node.kind === ts.SyntaxKind.ThisKeyword ? 'this' : LEFT_OUT;
}

/** The names and the literals in a node, apart from those in types. */
function wordsOf(node: ts.Node): string[] {
  if (ts.isMemberName(node) || ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node))
    return [node.text];
  const words: string[] = [];
  if (!ts.isTypeNode(node)) ts.forEachChild(node, (child) => void words.push(...wordsOf(child)));
  return words;
}

/** A finding points at a name. This is the call or the property access that the name belongs to. */
function expressionAround(node: ts.Node): ts.Node {
  const { parent } = node;
  const isPart =
    (ts.isPropertyAccessExpression(parent) && parent.name === node) ||
    (ts.isCallOrNewExpression(parent) && parent.expression === node);
  return isPart ? expressionAround(parent) : node;
}

function enclosingNames(node: ts.Node): string[] {
  if (ts.isSourceFile(node)) return [];
  const isScope =
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node);
  const name = isScope ? (node as ts.NamedDeclaration).name : undefined;
  const own = name && (ts.isMemberName(name) || ts.isStringLiteral(name)) ? [name.text] : [];
  return [...enclosingNames(node.parent), ...(ts.isConstructorDeclaration(node) ? ['constructor'] : own)];
}

const hashOf = (words: readonly string[]): string =>
  createHash('sha256').update(JSON.stringify(words)).digest('hex').slice(0, 8);

/** The identity of the code at a place of `source`. */
export function identityAt(source: ts.SourceFile, { start, end }: Place): CodeIdentity {
  // A template has no TypeScript syntax to go by.
  if (!/\.[cm]?[jt]sx?$/.test(source.fileName)) {
    const code = source.text.slice(start, end).replace(/\s+/g, '');
    return { in: '', code, hash: hashOf([code]) };
  }
  const marked = ts.findAncestor(innermostNodeAt(source, start), (node) => node.end >= end) ?? source;
  const expression = ts.isSourceFile(marked) ? marked : expressionAround(marked);
  const pipe = expression.parent as ts.CallExpression | undefined;
  const upstream = pipe?.arguments?.includes(expression as ts.Expression) && receiverOf(pipe, 'pipe');
  return {
    in: enclosingNames(expression).join('.'),
    code: upstream ? `${outline(upstream)}.pipe(${outline(expression)})` : outline(expression),
    hash: hashOf([...(upstream ? wordsOf(upstream) : []), ...wordsOf(expression)]),
  };
}
