// Writes the operator that ends an inner stream's failure, after giving it to an error callback or reporting it.
import { dirname } from 'node:path';
import ts from 'typescript';
import { blockOf, parametersOf, snippetOf } from '../../edits/snippets';
import { MAIN_ENTRY } from '../../models/typedEntries';
import { findPackage } from '../../project/findPackage';
import { readJsonHints } from '../../project/jsonText';
import { hasDescendant, isAsync } from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { isAnyOrUnknown } from '../../project/types';
import type { FixBuilder } from './fixBuilder';
import { resetOperator } from './flagResets';
import { functionSnippet, shareCallback } from './sharedCallbacks';

/** The oldest versions that this package works with. `check` itself also reads projects that have older ones. */
const OLDEST_PEERS = { RxJS: '7.8', TypeScript: '5.4' };

/** Why a file cannot import this package, as a sentence that says what would follow if it could. */
function obstacleToPackage({ program, source: { fileName } }: FixBuilder): string | undefined {
  for (const [name, oldest] of Object.entries(OLDEST_PEERS)) {
    const folder = findPackage(name.toLowerCase(), dirname(fileName));
    const version = String((folder && readJsonHints(`${folder}/package.json`).version) ?? oldest);
    if (version.localeCompare(oldest, 'en', { numeric: true }) < 0)
      return `reportFailure() would keep that, but it needs ${name} ${oldest} or later, and the project has ${version}.`;
  }
  const { resolvedModule } = ts.resolveModuleName(MAIN_ENTRY, fileName, program.getCompilerOptions(), ts.sys);
  return resolvedModule
    ? undefined
    : 'With rxjs-combine installed, the fix uses reportFailure(), which keeps that.';
}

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
  // The same as `reportFailure`, in plain RxJS.
  const catchAndFinish = (parameters: readonly string[], statements: readonly string[]): string[] => {
    const finish = fix.statement(`return ${fix.rxjs('EMPTY', 'source')}`);
    const block = blockOf([...resets.map((code) => fix.statement(code)), ...statements, finish], fix.style);
    return [`${fix.rxjs('catchError', 'operator')}(${parametersOf(parameters, fix.style)} => ${block})`];
  };
  const reportFailure = (handler: string): string[] => [
    ...(resets.length > 0 ? [resetOperator(fix, resets)] : []),
    `${fix.ours('reportFailure')}(${handler})`,
  ];
  // A parameter must not hide a name that the new statements use.
  const nameBeside = (code: readonly string[]): string =>
    ['error', 'err'].find(
      (name) => !code.some((text) => new RegExp(`(?<![.\\w$])${name}(?![\\w$])`).test(text)),
    ) ?? 'failure$';

  const obstacle = obstacleToPackage(fix);
  if (typeof end === 'string') {
    if (end === 'unhandled' && !obstacle) return reportFailure('');
    if (end === 'unhandled') fix.logsBecause = obstacle;
    const error = nameBeside(resets);
    return catchAndFinish([error], [fix.statement(`${fix.global('console')}.error(${error})`)]);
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
    if (!hidesReset) return catchAndFinish(parameters, statements);
  }
  const takesError = checker.getTypeAtLocation(end).getCallSignatures()[0]?.parameters.length !== 0;
  const parameters = takesError ? [nameBeside([...resets, copyOf ? '' : code])] : [];
  // Without `void`, a line that starts with a parenthesis would continue the one before it.
  const callee = /^[\w$.#]+$/.test(code) ? code : `void (${code})`;
  return catchAndFinish(parameters, [fix.statement(`${callee}(${parameters.join()})`)]);
}
