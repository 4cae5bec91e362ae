// Lets an edit refer to a module's exports, by finding or adding their imports.
import ts from 'typescript';
import { mentionsIn } from '../../project/fileIndex';
import { exportedNameOf, specifiersOf, valueImportsFrom } from '../../project/importSyntax';
import { referenceOf } from '../../project/syntax';
import { replaceNode } from '../textEdit';
import type { TextEdit } from '../textEdit';
import { rewriteImports } from './rewriteImports';
import type { AddedName } from './rewriteImports';

/** Returns `name`, with a number after it if the file already uses that name. */
export function unusedName(source: ts.SourceFile, name: string): string {
  const isTaken = (text: string): boolean =>
    mentionsIn(source, [text]).some((node) => referenceOf(node) === node);
  let local = name;
  for (let n = 2; isTaken(local); n++) local = `${name}${n}`;
  return local;
}

/** Returns the name by which a file can refer to an export, and the import that it needs for that, if any. */
export function localNameOf(
  source: ts.SourceFile,
  module: string,
  name: string,
): { local: string; added?: AddedName } {
  const declarations = valueImportsFrom(source, module);
  const existing = declarations
    .flatMap(specifiersOf)
    .find((specifier) => !specifier.isTypeOnly && exportedNameOf(specifier) === name);
  if (existing) return { local: existing.name.text };
  const namespace = declarations
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .find(ts.isNamespaceImport);
  if (namespace) return { local: `${namespace.name.text}.${name}` };
  const local = unusedName(source, name);
  return { local, added: { module, text: local === name ? name : `${name} as ${local}` } };
}

/** Returns the local name of each export, and the edits that import those which the file does not import yet. */
export function importNames(
  source: ts.SourceFile,
  module: string,
  ...names: string[]
): { locals: string[]; edits: TextEdit[] } {
  const found = names.map((name) => localNameOf(source, module, name));
  return {
    locals: found.map(({ local }) => local),
    edits: rewriteImports(source, { addedValues: found.flatMap(({ added }) => added ?? []) }),
  };
}

/** Replaces an expression with the export `name` of `module`, and imports that if necessary. */
export function replaceWithImport(
  source: ts.SourceFile,
  node: ts.Node,
  module: string,
  name: string,
): TextEdit[] {
  const { locals, edits } = importNames(source, module, name);
  return [...edits, replaceNode(node, locals[0])];
}
