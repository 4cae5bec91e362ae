// Makes an error callback available inside a flattening operator. A short one is copied. A long one, or one whose names
// are hidden there, is given a name, so that both places can use it.
import ts from 'typescript';
import { indentationAt, render, snippetOf } from '../../edits/snippets';
import { insertAt, replaceNode } from '../../edits/textEdit';
import { memoizeFor } from '../../project/collections';
import { isStrict } from '../../project/compilerOptions';
import { fileIndexOf } from '../../project/fileIndex';
import {
  contains,
  hasDescendant,
  isAsync,
  isFunctionWithBody,
  referenceOf,
  unwrapExpression,
} from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import { leave } from './fix';
import type { FixBuilder } from './fixBuilder';
import { firstMisplacedName, isPortable, usesOwnThis } from './portability';

/** A callback whose body has more lines than this is not duplicated. */
const MAX_COPIED_LINES = 2;

interface SharedCallback {
  /** The callback as an expression. */
  readonly code: string;
  /** The function that `code` is a copy of, if it is one. */
  readonly copyOf?: FunctionWithBody;
}

function isShort({ body }: FunctionWithBody): boolean {
  const lines = body.getText().split('\n').length;
  return lines - (ts.isBlock(body) ? 2 : 0) <= MAX_COPIED_LINES;
}

/** A function as an expression. With `type`, a first parameter that has no annotation is given that one. */
export function functionSnippet(callback: FunctionWithBody, type?: string): string {
  const [parameter] = callback.parameters;
  const isTyped = type && parameter && !parameter.type && !parameter.initializer;
  if (!isTyped && !ts.isMethodDeclaration(callback)) return snippetOf(callback);
  const parameters = callback.parameters.map(
    (one) => one.getText() + (isTyped && one === parameter ? `: ${type}` : ''),
  );
  const returned = callback.type ? `: ${callback.type.getText()}` : '';
  return `${isAsync(callback) ? 'async ' : ''}(${parameters.join(', ')})${returned} => ${snippetOf(callback.body)}`;
}

/** Where the name of a callback can be declared: in front of a statement, or else of a member of the class. */
function declarationSiteFor(callback: ts.Node, target: ts.Node): ts.Node | undefined {
  const isHolder = (node: ts.Node): boolean =>
    ts.isBlock(node) || ts.isSourceFile(node) || ts.isClassLike(node);
  const holder = ts.findAncestor(target, (node) => isHolder(node) && contains(node, callback));
  const [first] = [target, callback].sort((a, b) => a.pos - b.pos);
  return ts.findAncestor(first, (node) => node.parent === holder);
}

/** The names that the fixes of a program have chosen in a scope, by their callbacks. */
const namesChosenIn = memoizeFor<ts.Program, ts.Node, Map<ts.Node, string>>(() => new Map());

function nameFor(fix: FixBuilder, callback: ts.Node, site: ts.Node): string {
  const scope = ts.isClassElement(site)
    ? site.parent
    : (ts.findAncestor(site, ts.isClassElement) ?? fix.source);
  const names = namesChosenIn(fix.program, scope);
  const isFree = (name: string): boolean =>
    ![...names.values()].includes(name) &&
    (ts.isClassLike(scope)
      ? !fileIndexOf(fix.source).names.mention.has(name) &&
        !fix.checker.getTypeAtLocation(scope).getProperty(name)
      : !hasDescendant(
          scope,
          (node) => ts.isIdentifier(node) && node.text === name && referenceOf(node) === node,
        ));
  let name = names.get(callback);
  for (let n = 1; !name; n++) name = [`handleError${n > 1 ? n : ''}`].find(isFree);
  names.set(callback, name);
  return name;
}

function declareCallback(fix: FixBuilder, callback: FunctionWithBody, replacesOriginal: boolean): string {
  const { checker, source, program, targets } = fix;
  const site = declarationSiteFor(callback, targets[0]) as ts.Node;
  const isMember = ts.isClassElement(site);
  const misplaced = firstMisplacedName(
    checker,
    callback,
    isMember ? (site.name ?? site.getChildAt(0)) : site,
  );
  if (misplaced)
    leave(
      `The error handler at ${mentionOf(callback.parent)} uses ${misplaced}, which the inner stream cannot see. Move what the handler does inside by hand.`,
    );
  const name = nameFor(fix, callback, site);

  const options = program.getCompilerOptions();
  const isTypeScript = /\.[cm]?tsx?$/.test(source.fileName);
  const code = functionSnippet(
    callback,
    isTypeScript && (options.noImplicitAny ?? isStrict(options)) ? 'any' : undefined,
  );
  const keyword = !isMember ? 'const ' : isTypeScript ? 'private readonly ' : '';
  const start = ts.getLeadingCommentRanges(source.text, site.pos)?.[0].pos ?? site.getStart();
  const indentation = indentationAt(source, start);
  fix.edits.push(
    insertAt(start, render(`${fix.statement(`${keyword}${name} = ${code}`)}\n\n`, source, indentation)),
  );
  const reference = isMember ? `this.${name}` : name;
  if (replacesOriginal)
    fix.edits.push(
      replaceNode(callback, ts.isMethodDeclaration(callback) ? `error: ${reference}` : reference),
    );
  return reference;
}

/**
 * Returns the code with which the inner streams can use a callback. `staysOutside` says whether its present use remains.
 * `copies` is how often the code will be written.
 */
export function shareCallback(
  fix: FixBuilder,
  given: ts.Node,
  staysOutside: boolean,
  copies: number,
): SharedCallback {
  const { checker, targets, source } = fix;
  const callback = unwrapExpression(given);
  if (given.getSourceFile() !== source)
    leave(
      `The error handler is in another file, at ${mentionOf(given.parent)}. Emit the failure as a value, or handle it here.`,
    );
  if (usesOwnThis(callback))
    leave('The error handler uses its own `this`. Write it as an arrow function, and run this again.');
  const isCopyable = isPortable(checker, given, targets);
  if (!isFunctionWithBody(callback)) {
    if (!isCopyable)
      leave(
        `The error handler ${mentionOf(given)} means something else inside the inner stream. Rename what hides it, and run this again.`,
      );
    return { code: snippetOf(given) };
  }
  if (isCopyable && (isShort(callback) || (!staysOutside && copies === 1)))
    return { code: functionSnippet(callback), copyOf: callback };
  return { code: declareCallback(fix, callback, staysOutside) };
}
