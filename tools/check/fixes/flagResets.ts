// Writes the code that resets busy flags when a request fails.
import ts from 'typescript';
import type { FlagWrite } from '../../analysis';
import { blockOf, snippetOf } from '../../edits/snippets';
import { REFRESHING_METHODS } from '../../models/registry';
import { enclosingFunction, isCallOf, unwrapExpression } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import { leave } from './fix';
import type { FixBuilder } from './fixBuilder';
import { isPortable } from './portability';

/** Whether the function that holds a write does nothing else, so that calling it is the same as writing. */
function isOnlyWrite({ write, site }: FlagWrite, checker: ts.TypeChecker): boolean {
  const owner = enclosingFunction(write);
  if (!owner || !ts.isCallExpression(site) || checker.getResolvedSignature(site)?.declaration !== owner)
    return false;
  const { body } = owner;
  return ts.isBlock(body)
    ? body.statements.length === 1 && write.parent === body.statements[0]
    : unwrapExpression(body) === write;
}

function resetExpression({ checker, targets }: FixBuilder, reset: FlagWrite): string {
  const { write, site } = reset;
  const target = ts.isBinaryExpression(write) ? write.left : (write as ts.CallExpression).expression;
  if (site !== write && isOnlyWrite(reset, checker) && isPortable(checker, site, targets))
    return snippetOf(site);
  if (!isPortable(checker, target, targets))
    leave(
      `The flag that ${mentionOf(site)} resets cannot be reached where the request fails. Reset it in a finalize by hand.`,
    );
  return ts.isBinaryExpression(write) ? `${snippetOf(target)} = false` : `${snippetOf(target)}(false)`;
}

/** The call, such as `markForCheck()`, with which the code after a reset makes the view show it. */
function refreshAfter({ checker, targets }: FixBuilder, { site }: FlagWrite): string[] {
  const { body } = enclosingFunction(site) ?? {};
  return (body && ts.isBlock(body) ? body.statements.filter(ts.isExpressionStatement) : [])
    .map(({ expression }) => expression)
    .filter((call) => call.pos >= site.end && isCallOf(call, REFRESHING_METHODS))
    .filter((call) => isPortable(checker, call, targets))
    .map((call) => snippetOf(call));
}

/** The expressions that repeat these resets at the targets of a fix. */
export function resetExpressions(fix: FixBuilder, resets: readonly FlagWrite[]): string[] {
  const writes = resets.map((reset) => resetExpression(fix, reset));
  return [...new Set([...writes, ...resets.flatMap((reset) => refreshAfter(fix, reset))])];
}

/** An operator that evaluates the expressions on a failure, and lets the failure go on. */
export function resetOperator(fix: FixBuilder, expressions: readonly string[]): string {
  const tap = fix.rxjs('tap', 'operator');
  const [only] = expressions;
  if (expressions.length === 1)
    return `${tap}({ error: () => ${only.endsWith(' = false') ? `(${only})` : only} })`;
  const statements = expressions.map((code) => fix.statement(code));
  const callback = `() => ${blockOf(statements, fix.style)}`;
  return `${tap}(${blockOf([`error: ${callback}${fix.style.trailingComma}`], fix.style)})`;
}
