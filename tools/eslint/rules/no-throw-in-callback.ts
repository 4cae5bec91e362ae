import ts from 'typescript';
import { callbacksIn, thrownInside } from '../../analysis';
import type { AnalyzedFile, RxjsCall } from '../../analysis';
import { importNames, replaceWithImport, unusedName } from '../../edits/imports/importNames';
import { replaceNode } from '../../edits/textEdit';
import { mainEntryFor } from '../../edits/typedImports/mainEntryFor';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { failureTypeOf } from '../../project/failureTypes';
import { isMainExport } from '../../project/librarySymbols';
import {
  argumentParts,
  hasModifier,
  isAsync,
  namingDeclaration,
  shortLabel,
  unwrapExpression,
} from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { defineRule } from './rule';
import type { RuleReport, Suggestion } from './rule';

type MessageId = 'throws' | 'callsThrower' | 'useTry' | 'returnFailure';

function returnsSource({ model }: LibrarySymbol): boolean {
  const { kind, flattens, merges, recovers, catchesThrows } = model;
  const isFactory = kind === 'source' && merges?.[0] === 0;
  const isHandler = ['fallback', 'select', 'defects', 'retry'].includes(recovers ?? '');
  return !catchesThrows && (flattens === 0 || isFactory || isHandler);
}

function turnsThrowIntoDefect(file: AnalyzedFile, { entry, model, node }: RxjsCall): boolean {
  if (model.callbacks === 'values' || model.callbacks === 'unguarded') return false;
  return entry !== 'plain' || isMainExport(file.asRxjsCall(node.parent), 'preservingFailure');
}

/** Whether an expression may have another type inside a closure, where the compiler forgets how it was narrowed. */
function dependsOnNarrowing(file: AnalyzedFile, node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return true;
  if (ts.isIdentifier(node)) return file.index.names.assignment.has(node.text);
  return !!ts.forEachChild(node, (child) => dependsOnNarrowing(file, child));
}

function suggestTryVariant(
  file: AnalyzedFile,
  call: RxjsCall,
  callback: FunctionWithBody,
): Suggestion<MessageId> | undefined {
  // The main entry's callbacks get no index.
  const isPlainMap =
    call.name === 'map' && callback.parameters.length <= 1 && call.node.arguments.length === 1;
  const hasTryForm =
    call.model.hasTryVariant && (call.entry === 'main' || (call.entry === 'typed' && isPlainMap));
  if (!hasTryForm) return undefined;
  const name = `try${call.name[0].toUpperCase()}${call.name.slice(1)}`;
  return {
    messageId: 'useTry',
    data: { name },
    edits: replaceWithImport(file.source, call.node.expression, mainEntryFor(file.source, name), name),
  };
}

/** Whether an argument, or a member of one, is the callback whose result the call subscribes to. */
function isSourceCallback({ model, node }: RxjsCall, part: ts.Node): boolean {
  const position = model.handler?.[0] ?? 0;
  if (typeof position === 'number') return node.arguments[position] === part;
  return (
    !node.arguments.includes(part as ts.Expression) && ['.*', `.${optionNameOf(part)}`].includes(position)
  );
}

/** The key under which a member of an options object is written. */
function optionNameOf(part: ts.Node): string | undefined {
  return ts.findAncestor(part, ts.isObjectLiteralElementLike)?.name?.getText();
}

/** Whether a function that is passed by its name is used for nothing else, so that it may return another thing. */
function isUsedOnce(file: AnalyzedFile, callback: FunctionWithBody): boolean {
  const holder = namingDeclaration(callback);
  const name = ts.getNameOfDeclaration(holder);
  const isLocal = ts.isClassElement(holder)
    ? hasModifier(holder, ts.ModifierFlags.Private)
    : !hasModifier(holder, ts.ModifierFlags.Export) && !ts.isObjectLiteralElementLike(holder);
  const isHere =
    callback.getSourceFile() === file.source &&
    (holder === callback || !(holder as ts.VariableDeclaration).type);
  return isHere && isLocal && !!name && ts.isMemberName(name) && file.referencesTo(name).length === 1;
}

function suggestReturningFailure(
  file: AnalyzedFile,
  call: RxjsCall,
  argument: ts.Node,
  callback: FunctionWithBody,
  statement: ts.ThrowStatement,
): Suggestion<MessageId> | undefined {
  const isTask = isMainExport(call, 'task');
  const declared = callback.type && failureTypeOf(file.checker, file.typeOf(callback.type));
  if (
    !(isTask || returnsSource(call)) ||
    !isSourceCallback(call, argument) ||
    (callback.type && declared !== 'unknown')
  )
    return undefined;
  const thrown = statement.expression.getText();
  const isOurs = call.entry === 'main';
  const { locals, edits } = isOurs
    ? importNames(file.source, mainEntryFor(file.source, 'fail'), 'fail', ...(isTask ? ['wait'] : []))
    : importNames(file.source, TYPED_RXJS_ENTRY, 'throwError');
  const lazy = ts.isObjectLiteralExpression(statement.expression) ? `() => (${thrown})` : `() => ${thrown}`;
  const failed = `${locals[0]}(${isOurs ? thrown : lazy})`;
  const text = `return ${isTask ? `yield* ${locals[1]}(${failed})` : failed}`;
  const error = unusedName(file.source, 'failure');
  const edit =
    !isOurs && dependsOnNarrowing(file, statement.expression)
      ? replaceNode(statement, `{ const ${error} = ${thrown}; return ${locals[0]}(() => ${error}); }`)
      : { start: statement.getStart(), end: statement.expression.end, text };
  return {
    messageId: 'returnFailure',
    data: { name: isOurs ? 'fail' : 'throwError' },
    edits: [...edits, edit],
  };
}

/** Whether the code throws a Defect itself, which shows that the throw is intended. */
function isDeliberateDefect(file: AnalyzedFile, { expression }: ts.ThrowStatement): boolean {
  return file.typeOf(expression).getSymbol()?.name === 'Defect';
}

function* reportsForArgument(
  file: AnalyzedFile,
  call: RxjsCall,
  argument: ts.Node,
): Iterable<RuleReport<MessageId>> {
  const { name, model } = call;
  for (const closure of callbacksIn(file.interpreter, argument)) {
    const callback = closure.node;
    if ((isAsync(callback) && model.callbacks !== 'awaited') || (callback.asteriskToken && name !== 'task'))
      continue;
    const throws = thrownInside(file.interpreter, closure).filter(
      ({ by, node }) => by === 'project' && !isDeliberateDefect(file, node as ts.ThrowStatement),
    );
    if (throws.length === 0) continue;
    const tried = suggestTryVariant(file, call, callback);
    const calling = (node: ts.Node, returning?: Suggestion<MessageId>): RuleReport<MessageId> => ({
      node,
      messageId: 'callsThrower',
      data: { name, callback: shortLabel(node) },
      suggestions: [tried, returning],
    });
    if (unwrapExpression(argument) !== callback) {
      const [{ site }] = throws;
      const canEdit = throws.length === 1 && ts.isThrowStatement(site) && isUsedOnce(file, callback);
      return yield calling(
        argument,
        canEdit ? suggestReturningFailure(file, call, argument, callback, site) : undefined,
      );
    }
    for (const site of new Set(throws.map((thrown) => thrown.site))) {
      if (!ts.isThrowStatement(site)) yield calling(site);
      else
        yield {
          node: site,
          messageId: 'throws',
          data: { name },
          suggestions: [tried, suggestReturningFailure(file, call, argument, callback, site)],
        };
    }
  }
}

export const noThrowInCallback = defineRule({
  offers: 'suggestion',
  messages: {
    throws:
      'A throw in {{name}} becomes a Defect, which is no failure. Use a try operator such as tryMap, or return fail(…) or throwError(…).',
    callsThrower:
      '{{callback}} throws, which in {{name}} becomes a Defect. Use a try operator such as tryMap, or return fail(…) or throwError(…).',
    useTry: 'Use {{name}}.',
    returnFailure: 'Return {{name}}(…) instead.',
  },
  *find(file): Iterable<RuleReport<MessageId>> {
    for (const call of file.rxjsCalls.filter((known) => turnsThrowIntoDefect(file, known))) {
      for (const argument of call.node.arguments
        .slice(call.model.catchesThrows ? 1 : 0)
        .flatMap(argumentParts)) {
        if (call.model.guards?.includes(optionNameOf(argument) ?? '') !== false)
          yield* reportsForArgument(file, call, argument);
      }
    }
  },
});
