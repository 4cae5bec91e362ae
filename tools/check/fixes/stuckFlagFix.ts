// Plans the fix of `no-stuck-flag`: the flag is reset on a failure too, and the failure goes on as before.
import ts from 'typescript';
import type { Interpreter, StuckFlag } from '../../analysis';
import { appendOperators, insertOperatorBefore } from '../../edits/addOperators';
import { blockOf, indentationAt, render, snippetOf } from '../../edits/snippets';
import { insertAt, replaceNode } from '../../edits/textEdit';
import type { TextEdit } from '../../edits/textEdit';
import { errorCallbackIn, modelAt, pipeAround, subscriptionAt } from '../../project/pipes';
import { receiverOf, unwrapExpression } from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { attempt, leave } from './fix';
import type { Fix, NoFix } from './fix';
import { FixBuilder } from './fixBuilder';
import { resetExpressions, resetOperator } from './flagResets';
import { requireSafeReset } from './safety';

/** Puts statements at the start of a callback, where no early return can skip them. */
function prependTo(fix: FixBuilder, { body }: FunctionWithBody, expressions: readonly string[]): void {
  const { source, style } = fix;
  const statements = expressions.map((code) => fix.statement(code));
  const indentation = indentationAt(source, body.getStart());
  const [first] = ts.isBlock(body) ? body.statements : [];
  if (first) {
    const start = ts.getLeadingCommentRanges(source.text, first.pos)?.[0].pos ?? first.getStart();
    const isOnOwnLine = source.text.slice(body.getStart(), start).includes('\n');
    const text = isOnOwnLine ? `${statements.join('\n')}\n` : `${expressions.join('; ')}; `;
    fix.edits.push(insertAt(start, render(text, source, indentationAt(source, start))));
    return;
  }
  const inside = ts.isBlock(body)
    ? body.getText().slice(1, -1).trim()
    : fix.statement(snippetOf(ts.isParenthesizedExpression(body) ? body.expression : body));
  fix.edits.push(
    replaceNode(
      body,
      render(blockOf([...statements, ...(inside ? [inside] : [])], style), source, indentation),
    ),
  );
}

/** The Observable that a promise is made from, as in `firstValueFrom(request)` and `request.toPromise()`. */
function observableBehind(checker: ts.TypeChecker, promise: ts.Node): ts.Node | undefined {
  const call = unwrapExpression(promise);
  const { merges, emits, returnsAs } = modelAt(checker, call) ?? {};
  const isConversion = merges && emits === 'one' && returnsAs === 'promise';
  return isConversion ? (call as ts.CallExpression).arguments[0] : receiverOf(call, 'toPromise');
}

/** Inserts an operator in front of `step`, or behind a `retry` that follows it, so that the flag stays set until the last try. */
function insertAfterRetries(checker: ts.TypeChecker, step: ts.Node, operator: string): TextEdit[] {
  const pipe = step.parent as ts.CallExpression;
  const later = pipe.arguments.filter(({ pos }) => pos >= step.pos);
  const recoveries = later.map((node) => modelAt(checker, node)?.recovers);
  const first = recoveries.findIndex(Boolean);
  const next = recoveries[first]?.startsWith('retry') ? later[first + 1] : step;
  return next ? [insertOperatorBefore(next, operator)] : appendOperators(pipe, [operator]);
}

function plan({ checker, project }: Interpreter, flags: readonly StuckFlag[]): Fix {
  const [{ reset, awaited, isDropped, droppedBy }] = flags;
  if (isDropped && !droppedBy)
    leave(
      'A handler on the way ends the request without a value. Reset the flag in that handler, or in a finalize.',
    );
  const step = awaited ?? droppedBy ?? (reset.step as ts.CallExpression);
  for (const flag of flags) requireSafeReset(project, flag.reset, step, !!awaited);
  const subscription = awaited ? undefined : subscriptionAt(checker, step);
  const given = subscription && errorCallbackIn(subscription.observer);
  const callback = given && unwrapExpression(given);
  const hasCallback = callback && ts.isArrowFunction(callback);
  const fix = new FixBuilder(project.program, [hasCallback ? callback.body : step]);
  const resets = resetExpressions(
    fix,
    flags.map((flag) => flag.reset),
  );
  if (hasCallback) {
    prependTo(fix, callback, resets);
  } else if (pipeAround(step)) {
    fix.edits.push(...insertAfterRetries(checker, step, resetOperator(fix, resets)));
  } else {
    const stream = subscription?.stream ?? observableBehind(checker, receiverOf(step, 'then') ?? step);
    if (!stream) leave('The request is a promise here. Reset the flag in a finally.');
    fix.edits.push(...appendOperators(stream, [resetOperator(fix, resets)]));
  }
  return fix.finish(step);
}

/** `flags` are those that one request leaves set. */
export function planStuckFlagFix(interpreter: Interpreter, flags: readonly StuckFlag[]): Fix | NoFix {
  return attempt(() => plan(interpreter, flags));
}
