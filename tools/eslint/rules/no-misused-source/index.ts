import ts from 'typescript';
import type { AnalyzedFile, RxjsCall } from '../../../analysis';
import { importNames } from '../../../edits/imports/importNames';
import { insertAt, replaceNode, wrapNode } from '../../../edits/textEdit';
import type { TextEdit } from '../../../edits/textEdit';
import { switchToTypedImport } from '../../../edits/typedImports/switchToTypedImport';
import { isFlattening } from '../../../models/model';
import { MAIN_ENTRY } from '../../../models/typedEntries';
import { isMainExport } from '../../../project/librarySymbols';
import { isAsync, unwrapExpression } from '../../../project/syntax';
import { isObservableType, returnTypeOf, unionMembers } from '../../../project/types';
import { defineRule } from '../rule';
import type { RuleReport } from '../rule';
import { mixedOperatorReports } from './mixedOperators';
import { unmatchedPatternReport } from './unmatchedPatterns';
import { bareWaitReport, waitInFinallyReport } from './waitCalls';

const messages = {
  arrayOfStreams:
    '{{name}} takes an array as one source, and would emit the streams themselves. Pass them one by one.',
  text: '{{name}} takes a string as a source, and would emit its characters. Put it in an array.',
  emptyArray:
    '{{name}} takes an array as a source, so an empty one adds nothing. To emit it, put it in an array.',
  asyncTry:
    '{{name}} does not wait for a promise, so its rejection is not mapped to a failure. Use flatMap with fromPromise.',
  bareWait: 'wait does nothing without yield*. Write yield* wait(…) inside a task.',
  waitInFinally:
    'After this wait, a caller that used yield* on the generator would go on in spite of a failure or a cancel. Run it as yield* wait(task(…)).',
  flattening:
    "preservingFailure makes a Defect of the failures of {{name}}'s inner sources. Use the typed operator outside it.",
  demand:
    "{{name}} does not hand demand upstream, so the pulled source is read as fast as it gives, whatever the limit after it. Use the main entry's operator.",
  namesake:
    "This {{name}} is the main entry's, in RxJS code: it {{difference}}. Import it from 'rxjs-combine/rxjs'.",
  unmatched:
    'No failure can match this pattern, so {{name}} does nothing. The stream fails with {{failure}}.',
  spread: 'Pass the streams one by one.',
  putInArray: 'Put it in an array.',
  useFromPromise: 'Use flatMap with fromPromise.',
  delegate: 'Add yield*.',
  runAsTask: 'Run the generator as a task.',
  unwrap: 'Use the typed operator without preservingFailure.',
};

type MisuseReport = RuleReport<keyof typeof messages>;

function arrayOfStreamsReport(file: AnalyzedFile, { name, node }: RxjsCall): MisuseReport | undefined {
  const [argument] = node.arguments;
  if (node.arguments.length !== 1 || ts.isSpreadElement(argument)) return undefined;
  const element = file.typeOf(argument).getNumberIndexType();
  const isSource = (type: ts.Type): boolean =>
    isObservableType(file.checker, type) || !!type.getProperty('then');
  if (!element || !unionMembers(element).some(isSource)) return undefined;
  const edits = ts.isArrayLiteralExpression(argument)
    ? [replaceNode(argument, argument.getText().slice(1, -1))]
    : [insertAt(argument.getStart(), '...')];
  return {
    node: argument,
    messageId: 'arrayOfStreams',
    data: { name },
    suggestions: [{ messageId: 'spread', edits }],
  };
}

function valueAsSourceReport(file: AnalyzedFile, { name, node }: RxjsCall): MisuseReport | undefined {
  const [argument] = node.arguments;
  if (!argument) return undefined;
  const value = unwrapExpression(argument);
  const isText = unionMembers(file.typeOf(argument)).every(({ flags }) => flags & ts.TypeFlags.StringLike);
  const isEmpty = ts.isArrayLiteralExpression(value) && value.elements.length === 0;
  if (!isText && !isEmpty) return undefined;
  const suggestions = [{ messageId: 'putInArray', edits: wrapNode(argument, '[', ']') } as const];
  return { node: argument, messageId: isText ? 'text' : 'emptyArray', data: { name }, suggestions };
}

/** Rewrites `tryMap(async (x) => …, onThrow)` as `flatMap((x) => fromPromise(async () => …, onThrow), …)`. */
function rewriteAsFlatMap(file: AnalyzedFile, call: ts.CallExpression): TextEdit[] | undefined {
  const [callback, onThrow] = call.arguments;
  let [parameters, work] = ['value', `() => ${callback.getText()}(value)`];
  if (ts.isArrowFunction(callback)) {
    const head = `${isAsync(callback) ? 'async ' : ''}()${callback.type ? `: ${callback.type.getText()}` : ''}`;
    [parameters, work] = [
      callback.parameters.map((parameter) => parameter.getText()).join(', '),
      `${head} => ${callback.body.getText()}`,
    ];
  } else if (!ts.isIdentifier(callback) || callback.text === 'value') {
    return undefined;
  }
  const { locals, edits } = importNames(file.source, MAIN_ENTRY, 'flatMap', 'fromPromise');
  const inner = `${locals[1]}(${work}${onThrow ? `, ${onThrow.getText()}` : ''})`;
  return [...edits, replaceNode(call, `${locals[0]}((${parameters}) => ${inner}, { maxPublishers: 1 })`)];
}

function asyncTryReport(file: AnalyzedFile, { name, node }: RxjsCall): MisuseReport | undefined {
  const [callback] = node.arguments;
  const returned = callback && returnTypeOf(file.typeOf(callback));
  if (!returned?.getProperty('then')) return undefined;
  const edits = name === 'tryMap' ? rewriteAsFlatMap(file, node) : undefined;
  return {
    node: callback,
    messageId: 'asyncTry',
    data: { name },
    suggestions: [edits && { messageId: 'useFromPromise', edits }],
  };
}

function wrappedFlatteningReports(
  file: AnalyzedFile,
  wrapper: ts.CallExpression,
  operators = wrapper.arguments,
): MisuseReport[] {
  return operators.flatMap((operator): MisuseReport[] => {
    const call = file.asRxjsCall(operator);
    if (call?.name === 'pipe') return wrappedFlatteningReports(file, wrapper, call.node.arguments);
    if (!call || !isFlattening(call.model)) return [];
    const isAlone = wrapper.arguments.length === 1 && wrapper.arguments[0] === operator;
    const switched = call.entry === 'plain' ? switchToTypedImport(file, call.node.expression) : [];
    const unwrapped = [
      { start: wrapper.getStart(), end: operator.getStart(), text: '' },
      { start: operator.end, end: wrapper.end, text: '' },
    ];
    const suggestions: MisuseReport['suggestions'] =
      isAlone && switched ? [{ messageId: 'unwrap', edits: [...switched, ...unwrapped] }] : [];
    return [{ node: call.node.expression, messageId: 'flattening', data: { name: call.name }, suggestions }];
  });
}

function reportsForCall(file: AnalyzedFile, call: RxjsCall): MisuseReport[] | MisuseReport | undefined {
  if (isMainExport(call, 'zip', 'combineLatest', 'combineLatestWith', 'merge'))
    return arrayOfStreamsReport(file, call);
  if (isMainExport(call, 'prepend', 'append')) return valueAsSourceReport(file, call);
  if (isMainExport(call, 'wait')) return bareWaitReport(file, call);
  if (isMainExport(call, 'preservingFailure')) return wrappedFlatteningReports(file, call.node);
  if (call.model.chooses !== undefined) return unmatchedPatternReport(file, call);
  return call.model.catchesThrows ? asyncTryReport(file, call) : undefined;
}

export const noMisusedSource = defineRule({
  offers: 'suggestion',
  messages,
  find: (file): MisuseReport[] => [
    ...file.rxjsCalls.flatMap((call) => reportsForCall(file, call) ?? []),
    ...file.index.calls.flatMap((call) => mixedOperatorReports(file, call)),
    ...file.index.yieldStars.flatMap((delegation) => waitInFinallyReport(file, delegation) ?? []),
  ],
});
