// Edits to a file's imports.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { newlineIn } from './braces';
import { insert, replace } from './edits';
import type { Edit } from './edits';
import { outlineOf } from '../analysis/outline';
import { useOf } from '../analysis/syntax';

export const MAIN = 'rxjs-combine';
export const TYPED = 'rxjs-combine/rxjs';

export function importsFrom(file: File, ...modules: string[]): ts.ImportDeclaration[] {
  return file.source.statements
    .filter(ts.isImportDeclaration)
    .filter(
      ({ moduleSpecifier, importClause }) =>
        modules.includes((moduleSpecifier as ts.StringLiteral).text) &&
        importClause &&
        !importClause.isTypeOnly,
    );
}

export function specifiersOf({ importClause }: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
}

/** The name of a module, in the quotes that the file uses. */
export function quoted(file: File, module: string): string {
  const quote = file.source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? "'";
  return quote + module + quote;
}

export function newlineOf(file: File): string {
  return newlineIn(file.source);
}

/** `name`, with a number after it if the file has that name already. */
export function unusedName(source: ts.SourceFile, name: string): string {
  const isTaken = (text: string): boolean =>
    !!outlineOf(source)
      .names.mention.get(text)
      ?.some((node) => useOf(node) === node);
  let local = name;
  for (let n = 2; isTaken(local); n++) local = `${name}${n}`;
  return local;
}

/** How to refer to exports of `module` in this file, and the edits that import those which it lacks. */
export function importing(
  file: File,
  module: string,
  ...names: string[]
): { locals: string[]; edits: Edit[] } {
  const declarations = importsFrom(file, module);
  const present = declarations.flatMap(specifiersOf).filter(({ isTypeOnly }) => !isTypeOnly);
  const namespace = declarations
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .find(ts.isNamespaceImport);
  const added: string[] = [];

  const locals = names.map((name) => {
    const existing = present.find((specifier) => (specifier.propertyName ?? specifier.name).text === name);
    if (existing) return existing.name.text;
    if (namespace) return `${namespace.name.text}.${name}`;
    const local = unusedName(file.source, name);
    added.push(local === name ? name : `${name} as ${local}`);
    return local;
  });

  if (added.length === 0) return { locals, edits: [] };
  const last = present.at(-1);
  if (last) return { locals, edits: [insert(last.end, `, ${added.join(', ')}`)] };
  const anchor = file.source.statements.find(ts.isImportDeclaration) ?? file.source.statements[0];
  const line = `import { ${added.join(', ')} } from ${quoted(file, module)};${newlineOf(file)}`;
  return { locals, edits: [insert(anchor.getStart(), line)] };
}

/** Calls the export `name` of `module` in the place of `callee`. */
export function calling(file: File, callee: ts.Node, module: string, name: string): Edit[] {
  const { locals, edits } = importing(file, module, name);
  return [...edits, replace(callee, locals[0])];
}
