// Finds the GraphQL requests that cannot fail, because of an option or because nothing is sent to the server.
import ts from 'typescript';
import { APOLLO } from '../../models/libraries/apolloAngular';
import { calleeOf, holderNameOf } from '../../project/syntax';
import { isAlways, isAlwaysConstant, isNullish } from '../domain/values';
import type { AbstractValue, LibraryCall, ValueSet } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentAt } from './callArguments';

/** A document without its strings, comments and arguments, and without the fields of its fields. */
function outlineOf(document: string): string {
  let depth = 0;
  const tokens = document
    .replace(/"(\\.|[^"\\])*"|#.*/g, '')
    .replace(/\([^()]*\)/g, '')
    .split(/([{}])/);
  return tokens.filter((token) => (token === '{' ? ++depth : token === '}' ? depth-- : depth) <= 1).join('');
}

/** Whether a value is a document such as gql`{ page @client }`, in which every field of the operation is local. */
function isLocalDocument(value: AbstractValue): boolean {
  if (value.kind !== 'unknown' || !value.node || !ts.isTaggedTemplateExpression(value.node)) return false;
  // What is inserted into the operation counts as a field that is not local.
  const text = value.node.template.getText().replace(/\$\{[^}]*\}/g, ' inserted ');
  const [, , selection] = /(^\W*|\b(?:query|mutation)\b[^{}]*)\{([^}]*)/.exec(outlineOf(text)) ?? [];
  const fields = selection?.match(/(\w+\s*:\s*)?\w+(\s*@\w+)*/g);
  return !!fields?.every((field) => field.match(/@\w+/g)?.includes(APOLLO.localDirective));
}

function documentsOf(interpreter: Interpreter, call: LibraryCall): ValueSet {
  const given = APOLLO.documentOptions.flatMap((position) => argumentAt(interpreter, call, position));
  const callee = calleeOf(call.node);
  if (given.length > 0 || !ts.isPropertyAccessExpression(callee)) return given;
  const owner = interpreter.evaluate(callee.expression, contextAt(interpreter, callee));
  return interpreter.member(owner, APOLLO.documentMember, callee.expression);
}

/** The values of an option. If the call has none, they come from the client's defaults, as in `query: { key: … }`. */
function optionOf(interpreter: Interpreter, call: LibraryCall, key: string, defaults: string): ValueSet {
  const given = argumentAt(interpreter, call, `.${key}`);
  if (!isNullish(given)) return given;
  return interpreter.project
    .usesOfName('member', key)
    .map((name) => name.parent.parent)
    .filter((options) => holderNameOf(options)?.getText() === defaults)
    .flatMap((options) => interpreter.member(valuesAt(interpreter, options), key));
}

export function isSafeGraphqlRequest(interpreter: Interpreter, call: LibraryCall): boolean {
  const { graphql } = call.librarySymbol.model;
  if (!graphql) return false;
  const hasSafeOption = Object.entries(graphql.safeOptions).some(([key, safe]) =>
    isAlwaysConstant(optionOf(interpreter, call, key, graphql.defaults), (value) =>
      safe.includes(`${value}`),
    ),
  );
  return hasSafeOption || isAlways(documentsOf(interpreter, call), isLocalDocument);
}
