import ts from 'typescript';
import {
  failureOf,
  isLoose,
  isNamed,
  isStream,
  membersOf,
  memberType,
  resultOf,
  showFailure,
} from '../failures';
import type { File } from '../file';
import { packageOf, resolve } from '../origin';
import { defineRule } from '../rule';
import { receiverOf } from '../syntax';

interface Options {
  /** The declared names of more functions or methods that subscribe without handling a failure. */
  consumers: string[];
  /** Whether a failure of type `unknown` counts too. */
  unknown: boolean;
}

const BUILT_IN = new Map([
  ['toSignal', '@angular/core'],
  ['createEffect', '@ngrx/effects'],
]);

/** The package that declares a symbol, or the module that a `declare module` block stands for. */
function homeOf(declaration: ts.Declaration): string {
  const block = ts.findAncestor(declaration, ts.isModuleDeclaration);
  return block?.name.text ?? packageOf(declaration.getSourceFile().fileName)?.name ?? '';
}

/** In a monorepo, `paths` may lead an import to files that are in no package of that name. */
function importedFrom(file: File, name: ts.Node): string {
  const declaration = ts.findAncestor(
    file.checker.getSymbolAtLocation(name)?.declarations?.[0],
    ts.isImportDeclaration,
  );
  return declaration ? (declaration.moduleSpecifier as ts.StringLiteral).text : '';
}

function consumerName(file: File, call: ts.CallExpression, more: readonly string[]): string | undefined {
  const { expression } = call;
  // A method of anything but a namespace can match only by the user's list, which its own name tells.
  if (
    ts.isPropertyAccessExpression(expression) &&
    ![...BUILT_IN.keys(), ...more].includes(expression.name.text)
  )
    return undefined;
  const symbol = resolve(file.checker, expression);
  const declaration = symbol?.declarations?.[0];
  if (!declaration) return undefined;
  const home = BUILT_IN.get(symbol.name);
  const isBuiltIn =
    home && [homeOf(declaration), importedFrom(file, expression)].some((place) => place.startsWith(home));
  return isBuiltIn || more.includes(symbol.name) ? symbol.name : undefined;
}

function hasErrorHandler(file: File, [observer, onError]: readonly ts.Expression[]): boolean {
  const isGiven = (type: ts.Type | undefined): boolean =>
    !!type &&
    !(type.getNonNullableType().flags & ts.TypeFlags.Never) &&
    !(type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
  if (onError) return isGiven(file.typeOf(onError));
  if (!observer) return false;
  const type = file.typeOf(observer);
  return (
    ts.isSpreadElement(observer) ||
    isLoose(type) ||
    membersOf(type).some((member) => isGiven(memberType(file.checker, member, 'error')))
  );
}

export const noUnhandledFailure = defineRule<'subscribe' | 'consumer', Options>({
  name: 'no-unhandled-failure',
  description: 'Handle a known failure before it reaches subscribe, toSignal or createEffect',
  messages: {
    subscribe:
      'The failure {{failure}} is not handled. Pass an error handler, or handle it first with catchError or replaceError.',
    consumer:
      'The failure {{failure}} reaches {{consumer}}, which does not handle it. Handle it first, with catchError or replaceError.',
  },
  schema: [
    {
      type: 'object',
      properties: { consumers: { type: 'array', items: { type: 'string' } }, unknown: { type: 'boolean' } },
      additionalProperties: false,
    },
  ],
  *find(file, { consumers = [], unknown = false }) {
    const { checker } = file;
    const unhandled = (type: ts.Type | undefined): string | undefined => {
      const failure = type && isStream(checker, type) ? failureOf(checker, type) : undefined;
      return isNamed(failure) || (unknown && failure === 'unknown')
        ? showFailure(checker, failure)
        : undefined;
    };
    for (const call of file.calls) {
      const stream = receiverOf(call, 'subscribe');
      if (stream) {
        const failure = unhandled(file.typeOf(stream));
        const { name } = call.expression as ts.PropertyAccessExpression;
        if (failure && !hasErrorHandler(file, call.arguments))
          yield { node: name, messageId: 'subscribe', data: { failure } };
        continue;
      }
      const consumer = call.arguments.length > 0 && consumerName(file, call, consumers);
      if (!consumer) continue;
      for (const argument of call.arguments) {
        // An effect is a function that returns a stream, or a function that returns such a function.
        let type = file.typeOf(argument);
        for (let depth = 0; depth < 2; depth++) type = resultOf(type) ?? type;
        const failure = unhandled(type);
        if (failure) yield { node: call.expression, messageId: 'consumer', data: { failure, consumer } };
      }
    }
  },
});
