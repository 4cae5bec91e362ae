// A test that spies on a name by its module, or mocks the module, would have no effect on the typed twin.
import ts from 'typescript';
import { outlineOf } from '../analysis/outline';
import { bare, nameOf } from '../analysis/syntax';
import { holdAt } from './proposals';
import type { Hold } from './proposals';

const MOCKS_MODULE = /^(mock|doMock|unstable_mockModule|setMock|module)$/;
const SPIES = /^(spyOn|spyOnProperty|replaceProperty|stub|spy|method|defineProperty)$/;
const LOADS = /^(require|requireActual|importActual)$/;

const isLoading = (call: ts.CallExpression): boolean =>
  call.expression.kind === ts.SyntaxKind.ImportKeyword || LOADS.test(nameOf(call.expression)?.text ?? '');

/** The module that an expression names or stands for. Tests may be in no tsconfig, so this goes by syntax. */
function moduleIn(expression: ts.Node): string | undefined {
  const node = bare(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isAwaitExpression(node)) return moduleIn(node.expression);
  if (ts.isCallExpression(node))
    return isLoading(node) && node.arguments[0] ? moduleIn(node.arguments[0]) : undefined;
  const namesakes = ts.isIdentifier(node)
    ? (outlineOf(node.getSourceFile()).names.mention.get(node.text) ?? [])
    : [];
  for (const { parent } of namesakes) {
    const statement = ts.findAncestor(parent, ts.isImportDeclaration);
    if (statement && !ts.isImportSpecifier(parent)) return moduleIn(statement.moduleSpecifier);
    if (ts.isImportEqualsDeclaration(parent) && ts.isExternalModuleReference(parent.moduleReference))
      return moduleIn(parent.moduleReference.expression);
    if (ts.isVariableDeclaration(parent) && parent.initializer && !ts.isIdentifier(bare(parent.initializer)))
      return moduleIn(parent.initializer);
  }
  return undefined;
}

export class Mocks {
  /** By `module name`, or by the module alone where all of it is mocked. */
  private readonly holds = new Map<string, Hold>();

  add(test: ts.SourceFile): void {
    const manual = /\/__mocks__\/(.*?)(\/index)?\.[cm]?[jt]sx?$/.exec(test.fileName);
    if (manual) this.holds.set(manual[1], holdAt('mocked', test));
    for (const call of outlineOf(test).calls) {
      const method = nameOf(call.expression)?.text ?? '';
      const [target, member] = call.arguments;
      const module = target && (MOCKS_MODULE.test(method) || SPIES.test(method)) && moduleIn(target);
      if (!module) continue;
      const isOfOne = SPIES.test(method) && member && ts.isStringLiteralLike(member);
      this.holds.set(isOfOne ? `${module} ${member.text}` : module, holdAt('mocked', call));
    }
  }

  holdOf(module: string, name: string): Hold | undefined {
    return this.holds.get(module) ?? this.holds.get(`${module} ${name}`);
  }
}
