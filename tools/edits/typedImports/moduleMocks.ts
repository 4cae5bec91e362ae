// Finds the modules and the names that tests mock. Such a name cannot move, because the mock would have no effect on
// its typed counterpart.
import ts from 'typescript';
import { MOCKING } from '../../models/libraries/testRunners';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import { lastNameOf, unwrapExpression } from '../../project/syntax';
import { skipReasonAt } from './skipReason';
import type { SkipReason } from './skipReason';

const loadsModule = (call: ts.CallExpression): boolean =>
  call.expression.kind === ts.SyntaxKind.ImportKeyword ||
  MOCKING.moduleLoaders.test(lastNameOf(call.expression)?.text ?? '');

/** The module that an expression names or stands for. Tests may be in no tsconfig, so this goes by syntax. */
function moduleNamedBy(expression: ts.Node): string | undefined {
  const node = unwrapExpression(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isAwaitExpression(node)) return moduleNamedBy(node.expression);
  if (ts.isCallExpression(node))
    return loadsModule(node) && node.arguments[0] ? moduleNamedBy(node.arguments[0]) : undefined;
  const sameNamed = ts.isIdentifier(node) ? mentionsIn(node.getSourceFile(), [node.text]) : [];
  for (const { parent } of sameNamed) {
    const statement = ts.findAncestor(parent, ts.isImportDeclaration);
    if (statement && !ts.isImportSpecifier(parent)) return moduleNamedBy(statement.moduleSpecifier);
    if (ts.isImportEqualsDeclaration(parent) && ts.isExternalModuleReference(parent.moduleReference))
      return moduleNamedBy(parent.moduleReference.expression);
    if (
      ts.isVariableDeclaration(parent) &&
      parent.initializer &&
      !ts.isIdentifier(unwrapExpression(parent.initializer))
    )
      return moduleNamedBy(parent.initializer);
  }
  return undefined;
}

export class ModuleMocks {
  /** The mocks, by the key `module name`. If a whole module is mocked, the key is the module alone. */
  private readonly reasons = new Map<string, SkipReason>();

  add(test: ts.SourceFile): void {
    const manual = /\/__mocks__\/(.*?)(\/index)?\.[cm]?[jt]sx?$/.exec(test.fileName);
    if (manual) this.reasons.set(manual[1], skipReasonAt('mocked', test));
    for (const call of fileIndexOf(test).calls) {
      const method = lastNameOf(call.expression)?.text ?? '';
      const [target, member] = call.arguments;
      const module =
        target &&
        (MOCKING.moduleMockers.test(method) || MOCKING.memberMockers.test(method)) &&
        moduleNamedBy(target);
      if (!module) continue;
      const isOfOne = MOCKING.memberMockers.test(method) && member && ts.isStringLiteralLike(member);
      this.reasons.set(isOfOne ? `${module} ${member.text}` : module, skipReasonAt('mocked', call));
    }
  }

  reasonToSkip(module: string, name: string): SkipReason | undefined {
    return this.reasons.get(module) ?? this.reasons.get(`${module} ${name}`);
  }
}
