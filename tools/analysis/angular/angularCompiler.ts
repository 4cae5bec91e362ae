// Loads the project's own copy of Angular's compiler, to parse templates with.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { ANGULAR_TEMPLATES } from '../../models/angularTemplates';
import { cached } from '../../project/collections';
import { findPackage } from '../../project/findPackage';

/** The part of the compiler that is used. Its other exports are the classes of the nodes, which differ by version. */
export interface AngularCompiler {
  parseTemplate(
    text: string,
    url: string,
    options: object,
  ): { readonly nodes: readonly object[]; readonly errors: readonly object[] | null };
  readonly [exported: string]: unknown;
}

const compilers = new Map<string, AngularCompiler>();

/** The compiler is a single ES module. Node before 20.19 cannot `require` that, so there it is converted first. */
function requireModule(from: string): AngularCompiler {
  const require = createRequire(from);
  const filename = require.resolve(ANGULAR_TEMPLATES.compiler);
  try {
    return require(filename) as AngularCompiler;
  } catch {
    const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, removeComments: true };
    const code = ts.transpile(readFileSync(filename, 'utf8'), options, 'compiler.js');
    const exports = {};
    compileFunction(code, ['exports', 'require'], { filename })(exports, createRequire(filename));
    return exports as AngularCompiler;
  }
}

/** The compiler that is installed for a source file, if there is one. */
export function angularCompilerFor({ fileName }: ts.SourceFile): AngularCompiler | undefined {
  const folder = findPackage(ANGULAR_TEMPLATES.compiler, dirname(fileName));
  return folder ? cached(compilers, folder, () => requireModule(fileName)) : undefined;
}

/** Whether a node of a template is an instance of one of the compiler's classes. */
export function isNodeOf(compiler: AngularCompiler, node: object, classNames: readonly string[]): boolean {
  return classNames.some((name) => typeof compiler[name] === 'function' && node instanceof compiler[name]);
}
