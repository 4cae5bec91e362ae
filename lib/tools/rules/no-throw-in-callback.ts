import ts from 'typescript';
import { failureOf } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { replace } from '../migrate/edits';
import { calling, importing, MAIN, TYPED, unusedName } from '../migrate/imports';
import { isMain } from '../analysis/origin';
import type { Origin } from '../analysis/origin';
import { defineRule } from './rule';
import type { Finding, Suggestion } from './rule';
import { bare, isAsync, labelOf, partsOf } from '../analysis/syntax';
import type { FunctionWithBody } from '../analysis/syntax';
import { callbacksIn } from '../analysis/probing';
import { thrownInside } from '../analysis/trace/throws';

type Id = 'throws' | 'callsThrower' | 'useTry' | 'returnFailure';

function returnsSource({ fact }: Origin): boolean {
  const { kind, flattens, merges, recovers, tries } = fact;
  const isFactory = kind === 'source' && merges?.[0] === 0;
  const isHandler = recovers === 'fallback' || recovers === 'select' || recovers === 'defects';
  return !tries && (flattens === 0 || isFactory || isHandler);
}

function isGuarded(file: File, { entry, fact, node }: KnownCall): boolean {
  if (fact.callbacks === 'values' || fact.callbacks === 'unguarded') return false;
  return entry !== 'stock' || isMain(file.knownCall(node.parent), 'preservingFailure');
}

/** Whether an expression may mean something else in a closure, which forgets how a member or a variable was narrowed. */
function needsItsPlace(file: File, node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return true;
  if (ts.isIdentifier(node)) return file.outline.names.assignment.has(node.text);
  return !!ts.forEachChild(node, (child) => needsItsPlace(file, child));
}

function tryForm(file: File, call: KnownCall, callback: FunctionWithBody): Suggestion<Id> | undefined {
  // The main entry's callbacks get no index.
  const isPlainMap =
    call.name === 'map' && callback.parameters.length <= 1 && call.node.arguments.length === 1;
  const hasTryForm =
    call.fact.hasTryForm && (call.entry === 'main' || (call.entry === 'typed' && isPlainMap));
  if (!hasTryForm) return undefined;
  const name = `try${call.name[0].toUpperCase()}${call.name.slice(1)}`;
  return { messageId: 'useTry', data: { name }, edits: calling(file, call.node.expression, MAIN, name) };
}

function returningFailure(
  file: File,
  call: KnownCall,
  callback: FunctionWithBody,
  statement: ts.ThrowStatement,
): Suggestion<Id> | undefined {
  const isTask = isMain(call, 'task');
  const handler = call.node.arguments[Number(call.fact.handler?.[0] ?? 0)];
  const declared = callback.type && failureOf(file.checker, file.typeOf(callback.type));
  if (
    !(isTask || returnsSource(call)) ||
    bare(handler) !== callback ||
    (callback.type && declared !== 'unknown')
  )
    return undefined;
  const thrown = statement.expression.getText();
  const isOurs = call.entry === 'main';
  const { locals, edits } = isOurs
    ? importing(file, MAIN, 'fail', ...(isTask ? ['wait'] : []))
    : importing(file, TYPED, 'throwError');
  const lazy = ts.isObjectLiteralExpression(statement.expression) ? `() => (${thrown})` : `() => ${thrown}`;
  const failed = `${locals[0]}(${isOurs ? thrown : lazy})`;
  const text = `return ${isTask ? `yield* ${locals[1]}(${failed})` : failed}`;
  const error = unusedName(file.source, 'failure');
  const edit =
    !isOurs && needsItsPlace(file, statement.expression)
      ? replace(statement, `{ const ${error} = ${thrown}; return ${locals[0]}(() => ${error}); }`)
      : { start: statement.getStart(), end: statement.expression.end, text };
  return {
    messageId: 'returnFailure',
    data: { name: isOurs ? 'fail' : 'throwError' },
    edits: [...edits, edit],
  };
}

/** A Defect that is thrown as such is meant. */
function isDeliberateDefect(file: File, { expression }: ts.ThrowStatement): boolean {
  return file.typeOf(expression).getSymbol()?.name === 'Defect';
}

function* inArgument(file: File, call: KnownCall, argument: ts.Node): Iterable<Finding<Id>> {
  const { name, fact } = call;
  for (const closure of callbacksIn(file.tracer, argument)) {
    const callback = closure.node;
    if ((isAsync(callback) && fact.callbacks !== 'awaited') || (callback.asteriskToken && name !== 'task'))
      continue;
    const throws = thrownInside(file.tracer, closure).filter(
      ({ by, node }) => by === 'project' && !isDeliberateDefect(file, node as ts.ThrowStatement),
    );
    if (throws.length === 0) continue;
    const tried = tryForm(file, call, callback);
    const calling = (node: ts.Node): Finding<Id> => ({
      node,
      messageId: 'callsThrower',
      data: { name, callback: labelOf(node) },
      suggestions: [tried],
    });
    if (bare(argument) !== callback) return yield calling(argument);
    for (const site of new Set(throws.map((thrown) => thrown.site))) {
      if (!ts.isThrowStatement(site)) yield calling(site);
      else
        yield {
          node: site,
          messageId: 'throws',
          data: { name },
          suggestions: [tried, returningFailure(file, call, callback, site)],
        };
    }
  }
}

export const noThrowInCallback = defineRule({
  name: 'no-throw-in-callback',
  description: 'Fail instead of throwing where a throw becomes a Defect',
  mends: 'suggestion',
  messages: {
    throws:
      'A throw in {{name}} becomes a Defect, which is no failure. Use a try operator such as tryMap, or return fail(…) or throwError(…).',
    callsThrower:
      '{{callback}} throws, which in {{name}} becomes a Defect. Use a try operator such as tryMap, or return fail(…) or throwError(…).',
    useTry: 'Use {{name}}.',
    returnFailure: 'Return {{name}}(…) instead.',
  },
  *find(file): Iterable<Finding<Id>> {
    for (const call of file.knownCalls.filter((known) => isGuarded(file, known))) {
      for (const argument of call.node.arguments.slice(call.fact.tries ? 1 : 0).flatMap(partsOf)) {
        yield* inArgument(file, call, argument);
      }
    }
  },
});
