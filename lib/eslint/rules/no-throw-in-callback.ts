import ts from 'typescript';
import { failureOf } from '../failures';
import type { File, KnownCall } from '../file';
import { calling, importing, MAIN, TYPED } from '../imports';
import { isMain, isTry } from '../origin';
import type { Origin } from '../origin';
import { defineRule } from '../rule';
import type { Finding, Suggestion } from '../rule';
import { bare, isAsync, labelOf, partsOf } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { functionOf, ownThrows } from '../throws';

type Id = 'throws' | 'callsThrower' | 'useTry' | 'returnFailure';

/** Nothing that these are given is called under a guard. */
const UNGUARDED =
  /^(sink|assign|just|fail|success|failure|of|startWith|endWith|defaultIfEmpty|replaceError|replaceEmpty|replaceNil|contains|currentValueSubject|fromOptional|instanceOf|preservingFailure|runMarbles|sequence|record|from|decode|validate)$/;

/** These make a Defect of the rejection of an `async` callback too. */
const AWAITING = /^(future|deferredFuture|handleEvents|print)$/;

const WITH_TRY_FORM =
  /^(map|compactMap|filter|scan|reduce|removeDuplicates|min|max|containsWhere|allSatisfy|first|last|dropWhile|prefixWhile)$/;

function returnsSource({ name }: Origin): boolean {
  return (
    /Map(Latest|First)?$|^(catch(Error|Failure|Where|Defect)|defer(red)?|expand|(merge|switch)Scan)$/.test(
      name,
    ) && !/^(try|compact)/.test(name)
  );
}

function isGuarded(file: File, call: KnownCall): boolean {
  if (call.entry !== 'stock') return !UNGUARDED.test(call.name);
  return !UNGUARDED.test(call.name) && isMain(file.knownCall(call.node.parent), 'preservingFailure');
}

function tryForm(file: File, call: KnownCall, callback: FunctionWithBody): Suggestion<Id> | undefined {
  // The main entry's callbacks get no index.
  const isPlainMap =
    call.name === 'map' && callback.parameters.length <= 1 && call.node.arguments.length === 1;
  const hasTryForm =
    call.entry === 'main' ? WITH_TRY_FORM.test(call.name) : call.entry === 'typed' && isPlainMap;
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
  const handler = call.name === 'catchWhere' ? call.node.arguments[1] : call.node.arguments[0];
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
  const edit = { start: statement.getStart(), end: statement.expression.end, text };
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
      const { name, node } = call;
      for (const argument of node.arguments.slice(isTry(call) ? 1 : 0).flatMap(partsOf)) {
        const callback = functionOf(file.checker, argument);
        if (
          !callback ||
          (isAsync(callback) && !AWAITING.test(name)) ||
          (callback.asteriskToken && name !== 'task')
        )
          continue;
        const statements = ownThrows(callback).filter((statement) => !isDeliberateDefect(file, statement));
        if (statements.length === 0) continue;
        const tried = tryForm(file, call, callback);
        if (bare(argument) !== callback) {
          yield {
            node: argument,
            messageId: 'callsThrower',
            data: { name, callback: labelOf(argument) },
            suggestions: [tried],
          };
          continue;
        }
        for (const statement of statements) {
          yield {
            node: statement,
            messageId: 'throws',
            data: { name },
            suggestions: [tried, returningFailure(file, call, callback, statement)],
          };
        }
      }
    }
  },
});
