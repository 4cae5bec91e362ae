// Writes the declaration that registers what the project's interceptors fail with, for the user to paste.
import ts from 'typescript';
import { keepsDefaultFailure, registeredMembers } from '../analysis';
import type { Failure, Interpreter } from '../analysis';
import { ANGULAR_HTTP } from '../models/libraries/angular';
import { moduleOfError } from '../models/registry';
import { ANGULAR_ENTRY, HTTP_FAILURES_INTERFACE, TYPED_RXJS_ENTRY } from '../models/typedEntries';
import { unique } from '../project/collections';
import { quoted } from '../project/importSyntax';
import { rxjsSymbolAt } from '../project/librarySymbols';
import { isFunctionWithBody, returnedExpressions, withWrappers } from '../project/syntax';
import { isAnyOrUnknown, unionMembers } from '../project/types';
import { printFailureMember } from './verify/printFailureMember';

export interface HttpFailuresDeclaration {
  /** The file at whose end it belongs. The names in it are written for that file. */
  readonly file: string;
  readonly lines: readonly string[];
  /** Whether the type of some failure is not known, so that `unknown` stands for it. */
  readonly hasUnknown: boolean;
}

const UNKNOWN = 'unknown';

/** Refers to an exported type without needing a new import statement. */
function referenceTo(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
  name: string,
  module: string | undefined,
): string {
  const inScope = checker.getSymbolsInScope(source, ts.SymbolFlags.Type | ts.SymbolFlags.Alias);
  if (inScope.some((symbol) => symbol.name === name)) return name;
  return module ? `import(${quoted(source, module)}).${name}` : UNKNOWN;
}

/** The expressions that a `throw`, or a call of `throwError`, is written with. */
function raisedExpressions(origin: ts.Node): readonly ts.Node[] {
  const given = ts.isThrowStatement(origin)
    ? origin.expression
    : ts.isCallExpression(origin) && origin.arguments[0];
  if (!given) return [];
  return isFunctionWithBody(given) ? returnedExpressions(given).map(withWrappers) : [given];
}

function typesOf({ checker, project }: Interpreter, source: ts.SourceFile, failure: Failure): string[] {
  const { name, value, origin, isRaised } = failure;
  const isTyped = (node: ts.Node): boolean => !isAnyOrUnknown(checker.getTypeAtLocation(node));
  // The type as written comes first, because the analysis ignores casts and has no value for `error.message`.
  const written = isRaised ? raisedExpressions(origin) : [];
  const nodes = written.length > 0 && written.every(isTyped) ? written : value && [value];
  if (!nodes) {
    const isOfRxjs = ts.isCallExpression(origin) && !!rxjsSymbolAt(checker, origin.expression);
    const module = moduleOfError(name) ?? (isOfRxjs && !isRaised ? TYPED_RXJS_ENTRY : undefined);
    return [name.startsWith('"') ? name : referenceTo(checker, source, name, module)];
  }
  return nodes
    .flatMap((node) => unionMembers(checker.getTypeAtLocation(node)))
    .map((exact) => {
      // A literal such as `'offline'` is widened to `string`, so that the declaration survives a change of the text.
      const type = exact.flags & ts.TypeFlags.EnumLiteral ? exact : checker.getBaseTypeOfLiteralType(exact);
      const member = isAnyOrUnknown(type) ? undefined : printFailureMember(project.program, type, source);
      if (!member?.requiredImport) return member?.text ?? UNKNOWN;
      return (
        referenceTo(checker, source, member.requiredImport.name, member.requiredImport.module) + member.text
      );
    });
}

/** The declaration for the `failures` that are not registered yet, of which there must be at least one. */
export function httpFailuresDeclaration(
  interpreter: Interpreter,
  failures: readonly Failure[],
): HttpFailuresDeclaration {
  const source = failures[0].origin.getSourceFile();
  const taken = registeredMembers(interpreter.project.program).map(({ name }) => name.getText());
  // What is registered replaces the default, so the first declaration has to name that too.
  const byDefault = taken.length === 0 && keepsDefaultFailure(interpreter);
  const types = unique(
    [...(byDefault ? [{ origin: source, name: ANGULAR_HTTP.errorClass }] : []), ...failures].flatMap(
      (failure) => typesOf(interpreter, source, failure),
    ),
  );
  let key = 'intercepted';
  for (let number = 2; taken.includes(key); number++) key = `intercepted${number}`;
  const module = quoted(source, ANGULAR_ENTRY);
  return {
    file: source.fileName,
    hasUnknown: types.includes(UNKNOWN),
    lines: [
      // A module can be augmented only if the program has loaded it.
      `import type {} from ${module};`,
      `declare module ${module} {`,
      `  interface ${HTTP_FAILURES_INTERFACE} { ${key}: ${types.join(' | ')} }`,
      '}',
    ],
  };
}
