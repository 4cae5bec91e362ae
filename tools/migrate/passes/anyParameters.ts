// The pass that offers to write `any` after the error parameter of a handler. RxJS gives it that type without saying so,
// and a handler that relies on it, as in `error.status`, would otherwise keep `catchError` from moving in its whole file.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { insertAt, wrapNode } from '../../edits/textEdit';
import { hasStrictOption } from '../../project/compilerOptions';
import { nodeRefOf } from '../../project/nodeRef';
import { hasDescendant, isFunctionWithBody } from '../../project/syntax';
import { startingState } from '../proposals';
import type { AnyParameter } from '../proposals';

/** Whether a project accepts `any`: its compiler does not object to an implicit one, and its own code has explicit ones. */
export function acceptsAny(options: ts.CompilerOptions, files: readonly ts.SourceFile[]): boolean {
  // In a file that switches a lint rule off, an `any` may be an exception, and so says nothing about the project.
  const usesAnyFreely = (file: ts.SourceFile): boolean =>
    !/no-explicit-any|eslint-disable/.test(file.text) &&
    hasDescendant(file, ({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  return !hasStrictOption(options, 'noImplicitAny') && files.some(usesAnyFreely);
}

export function proposeAnyParameters(file: AnalyzedFile): AnyParameter[] {
  return file.rxjsCalls
    .filter(({ model }) => model.recovers === 'fallback')
    .flatMap(({ node }) =>
      node.arguments.flatMap((handler): AnyParameter | [] => {
        const error = isFunctionWithBody(handler) ? handler.parameters[0] : undefined;
        if (!error || error.type || error.dotDotDotToken || error.initializer) return [];
        const isBare = !handler.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
        return {
          kind: 'anyParameter',
          at: nodeRefOf(error),
          name: error.name.getText(),
          operator: node.expression.getFirstToken()?.getText() ?? node.expression.getText(),
          edits: isBare ? wrapNode(error, '(', ': any)') : [insertAt(error.end, ': any')],
          ...startingState(true),
        };
      }),
    );
}
