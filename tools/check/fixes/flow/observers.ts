import ts from 'typescript';
import { errorCallbackIn } from '../../../project/pipes';
import { argumentParts, unwrapExpression } from '../../../project/syntax';
import { isFunctionTyped } from '../../../project/types';

export interface Observer {
  readonly next: readonly ts.Node[];
  readonly error: ts.Node | undefined;
  /** The callbacks that run because the stream has ended in some way. */
  readonly atEnd: readonly ts.Node[];
}

const END_KEYS = ['complete', 'finalize', 'unsubscribe'];

/** Sorts the callbacks among the arguments of `subscribe` or `tap`. It gives `undefined` unless all are written out. */
export function observerOf(checker: ts.TypeChecker, args: readonly ts.Expression[]): Observer | undefined {
  const [first, , complete] = args.map((one) => (/^(null|undefined)$/.test(one.getText()) ? undefined : one));
  const literal = first && unwrapExpression(first);
  const error = errorCallbackIn(args);
  if (literal && ts.isObjectLiteralExpression(literal)) {
    const keys = literal.properties.map(({ name }) => (name as ts.Identifier | undefined)?.text);
    const under = (...wanted: string[]): ts.Node[] =>
      argumentParts(literal).filter((_, index) => wanted.includes(keys[index] ?? ''));
    return keys.includes(undefined) ? undefined : { next: under('next'), error, atEnd: under(...END_KEYS) };
  }
  const isCallback = !first || isFunctionTyped(checker, first);
  if (!isCallback || args.some(ts.isSpreadElement)) return undefined;
  return { next: first ? [first] : [], error, atEnd: complete ? [complete] : [] };
}
