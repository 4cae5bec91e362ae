import ts from 'typescript';
import { isStream, membersOf, resultOf } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { importing, MAIN } from '../migrate/imports';
import { switching } from '../migrate/obstacles';
import { isFlattening } from '../analysis/facts/table';
import { isMain } from '../analysis/origin';
import { insert, replace, wrap } from '../migrate/edits';
import { defineRule } from './rule';
import type { Edit } from '../migrate/edits';
import type { Finding } from './rule';
import { bare, isAsync } from '../analysis/syntax';
import { mixedIn } from './mixing';
import { bareWait, waitInFinally } from './waits';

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
    "This {{name}} is the main entry's, among RxJS's operators: it {{difference}}. Import it from 'rxjs-combine/rxjs'.",
  spread: 'Pass the streams one by one.',
  putInArray: 'Put it in an array.',
  useFromPromise: 'Use flatMap with fromPromise.',
  delegate: 'Add yield*.',
  runAsTask: 'Run the generator as a task.',
  unwrap: 'Use the typed operator without preservingFailure.',
};

type Found = Finding<keyof typeof messages>;

function arrayOfStreams(file: File, { name, node }: KnownCall): Found | undefined {
  const [argument] = node.arguments;
  if (node.arguments.length !== 1 || ts.isSpreadElement(argument)) return undefined;
  const element = file.typeOf(argument).getNumberIndexType();
  if (!element || !isStream(file.checker, element)) return undefined;
  const edits = ts.isArrayLiteralExpression(argument)
    ? [replace(argument, argument.getText().slice(1, -1))]
    : [insert(argument.getStart(), '...')];
  return {
    node: argument,
    messageId: 'arrayOfStreams',
    data: { name },
    suggestions: [{ messageId: 'spread', edits }],
  };
}

function valueForSource(file: File, { name, node }: KnownCall): Found | undefined {
  const [argument] = node.arguments;
  if (!argument) return undefined;
  const value = bare(argument);
  const isText = membersOf(file.typeOf(argument)).every(({ flags }) => flags & ts.TypeFlags.StringLike);
  const isEmpty = ts.isArrayLiteralExpression(value) && value.elements.length === 0;
  if (!isText && !isEmpty) return undefined;
  const suggestions = [{ messageId: 'putInArray', edits: wrap(argument, '[', ']') } as const];
  return { node: argument, messageId: isText ? 'text' : 'emptyArray', data: { name }, suggestions };
}

/** `tryMap(async (x) => …, onThrow)` as `flatMap((x) => fromPromise(async () => …, onThrow), …)`. */
function asFlatMap(file: File, call: ts.CallExpression): Edit[] | undefined {
  const [callback, onThrow] = call.arguments;
  let [parameters, work] = ['value', `() => ${callback.getText()}(value)`];
  if (ts.isArrowFunction(callback)) {
    const head = `${isAsync(callback) ? 'async ' : ''}()${callback.type ? `: ${callback.type.getText()}` : ''}`;
    [parameters, work] = [
      callback.parameters.map((one) => one.getText()).join(', '),
      `${head} => ${callback.body.getText()}`,
    ];
  } else if (!ts.isIdentifier(callback) || callback.text === 'value') {
    return undefined;
  }
  const { locals, edits } = importing(file, MAIN, 'flatMap', 'fromPromise');
  const inner = `${locals[1]}(${work}${onThrow ? `, ${onThrow.getText()}` : ''})`;
  return [...edits, replace(call, `${locals[0]}((${parameters}) => ${inner}, { maxPublishers: 1 })`)];
}

function asyncTry(file: File, { name, node }: KnownCall): Found | undefined {
  const [callback] = node.arguments;
  const returned = callback && resultOf(file.typeOf(callback));
  if (!returned?.getProperty('then')) return undefined;
  const edits = name === 'tryMap' ? asFlatMap(file, node) : undefined;
  return {
    node: callback,
    messageId: 'asyncTry',
    data: { name },
    suggestions: [edits && { messageId: 'useFromPromise', edits }],
  };
}

function flatteningInside(file: File, wrapper: ts.CallExpression, operators = wrapper.arguments): Found[] {
  return operators.flatMap((operator): Found[] => {
    const call = file.knownCall(operator);
    if (call?.name === 'pipe') return flatteningInside(file, wrapper, call.node.arguments);
    if (!call || !isFlattening(call.fact)) return [];
    const isAlone = wrapper.arguments.length === 1 && wrapper.arguments[0] === operator;
    const switched = call.entry === 'stock' ? switching(file, call.node.expression) : [];
    const unwrapped = [
      { start: wrapper.getStart(), end: operator.getStart(), text: '' },
      { start: operator.end, end: wrapper.end, text: '' },
    ];
    const suggestion =
      isAlone && switched
        ? ({ messageId: 'unwrap', edits: [...switched, ...unwrapped] } as const)
        : undefined;
    return [
      {
        node: call.node.expression,
        messageId: 'flattening',
        data: { name: call.name },
        suggestions: [suggestion],
      },
    ];
  });
}

function inCall(file: File, call: KnownCall): Found[] | Found | undefined {
  if (isMain(call, 'zip', 'combineLatest', 'merge')) return arrayOfStreams(file, call);
  if (isMain(call, 'prepend', 'append')) return valueForSource(file, call);
  if (isMain(call, 'wait')) return bareWait(file, call);
  if (isMain(call, 'preservingFailure')) return flatteningInside(file, call.node);
  return call.fact.tries ? asyncTry(file, call) : undefined;
}

export const noMisusedSource = defineRule({
  name: 'no-misused-source',
  description: 'Report what compiles and is never meant',
  mends: 'suggestion',
  messages,
  find: (file): Found[] => [
    ...file.knownCalls.flatMap((call) => inCall(file, call) ?? []),
    ...file.outline.calls.flatMap((call) => mixedIn(file, call)),
    ...file.outline.delegations.flatMap((delegation) => waitInFinally(file, delegation) ?? []),
  ],
});
