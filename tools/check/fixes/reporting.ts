// Writes the operator that ends an inner stream's failure, after giving it to an error callback or reporting it.
import ts from 'typescript';
import { blockOf, parametersOf, snippetOf } from '../../edits/snippets';
import { hasDescendant, isAsync } from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { isAnyOrUnknown } from '../../project/types';
import type { FixBuilder } from './fixBuilder';
import { resetOperator } from './flagResets';
import { functionSnippet, shareCallback } from './sharedCallbacks';

/** `reportFailure` gives a plain Observable's failure as `unknown`, so it refuses a callback that asks for more. */
function acceptsAnything(checker: ts.TypeChecker, callback: ts.Node): boolean {
  const [parameter] = checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters ?? [];
  const type = parameter && checker.getTypeOfSymbol(parameter);
  return (
    !type ||
    isAnyOrUnknown(type) ||
    (checker.isArrayType(type) && checker.getTypeArguments(type as ts.TypeReference).every(isAnyOrUnknown))
  );
}

/** Whether a callback's body compiles only if its parameter is `any`, as that of `subscribe` is. */
function reliesOnAny(checker: ts.TypeChecker, { parameters: [parameter], body }: FunctionWithBody): boolean {
  if (!parameter || !ts.isIdentifier(parameter.name)) return !!parameter;
  const { text } = parameter.name;
  return hasDescendant(body, (node) => {
    if (
      !ts.isIdentifier(node) ||
      node.text !== text ||
      checker.getSymbolAtLocation(node)?.valueDeclaration !== parameter
    )
      return false;
    const expected = checker.getContextualType(node);
    return !expected || !isAnyOrUnknown(expected);
  });
}

/** The statements of a callback, if they can stand in another function as they are. */
function statementsOf(fix: FixBuilder, callback: FunctionWithBody): string[] | undefined {
  const { body } = callback;
  if (isAsync(callback) || hasDescendant(body, ts.isReturnStatement, ts.isFunctionLike)) return undefined;
  if (!ts.isBlock(body)) {
    const expression = ts.isParenthesizedExpression(body) ? body.expression : body;
    return ts.isObjectLiteralExpression(expression) ? undefined : [fix.statement(snippetOf(expression))];
  }
  const inside = body.getText().slice(1, -1);
  const [start, end] = [
    body.end - 1 - inside.trimStart().length,
    body.getStart() + 1 + inside.trimEnd().length,
  ];
  return start < end ? [snippetOf(body, start, end)] : [];
}

/** The same as `reportFailure`, in plain RxJS. */
function catchAndFinish(
  fix: FixBuilder,
  parameters: readonly string[],
  statements: readonly string[],
): string {
  const block = blockOf([...statements, fix.statement(`return ${fix.rxjs('EMPTY', 'source')}`)], fix.style);
  return `${fix.rxjs('catchError', 'operator')}(${parametersOf(parameters, fix.style)} => ${block})`;
}

/**
 * The operators that evaluate `resets`, pass the failure to `end`, and finish. `copies` is how many inner streams get
 * them.
 */
export function reportingOperators(
  fix: FixBuilder,
  end: ts.Node | 'unhandled' | 'logged',
  resets: readonly string[],
  copies: number,
): string[] {
  const { checker } = fix;
  const resetStatements = resets.map((code) => fix.statement(code));
  const reportFailure = (handler: string): string[] => [
    ...(resets.length > 0 ? [resetOperator(fix, resets)] : []),
    `${fix.ours('reportFailure')}(${handler})`,
  ];
  // A parameter must not hide a name that the new statements use.
  const nameBeside = (code: readonly string[]): string =>
    ['error', 'err'].find(
      (name) => !code.some((text) => new RegExp(`(?<![.\\w$])${name}(?![\\w$])`).test(text)),
    ) ?? 'failure$';

  const obstacle = fix.obstacleToPackage;
  if (typeof end === 'string') {
    if (end === 'unhandled' && !obstacle) return reportFailure('');
    if (end === 'unhandled') fix.logsBecause = obstacle;
    const error = nameBeside(resets);
    return [
      catchAndFinish(
        fix,
        [error],
        [...resetStatements, fix.statement(`${fix.global('console')}.error(${error})`)],
      ),
    ];
  }

  const { code, copyOf } = shareCallback(fix, end, true, copies);
  const isTypeScript = /\.[cm]?tsx?$/.test(fix.source.fileName);
  if (!obstacle && acceptsAnything(checker, end))
    return reportFailure(
      copyOf && isTypeScript && reliesOnAny(checker, copyOf) ? functionSnippet(copyOf, 'any') : code,
    );
  const statements = copyOf && statementsOf(fix, copyOf);
  if (copyOf && statements) {
    const parameters = copyOf.parameters.map((parameter) => parameter.getText());
    const hidesReset = resets.some((reset) =>
      parameters.some((name) => reset.startsWith(`${name.split(':')[0]}.`)),
    );
    if (!hidesReset) return [catchAndFinish(fix, parameters, [...resetStatements, ...statements])];
  }
  const takesError = checker.getTypeAtLocation(end).getCallSignatures()[0]?.parameters.length !== 0;
  const parameters = takesError ? [nameBeside([...resets, copyOf ? '' : code])] : [];
  // Without `void`, a line that starts with a parenthesis would continue the one before it.
  const callee = /^[\w$.#]+$/.test(code) ? code : `void (${code})`;
  return [
    catchAndFinish(fix, parameters, [...resetStatements, fix.statement(`${callee}(${parameters.join()})`)]),
  ];
}
