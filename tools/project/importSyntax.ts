// Reads import declarations.
import ts from 'typescript';

export function moduleOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return (moduleSpecifier as ts.StringLiteral).text;
}

/** The names between the braces of an import. */
export function specifiersOf({ importClause }: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
}

/** The named imports of a file, such as `map` in `import { map }`. With `module`, only those from that module. */
export function importedSpecifiersOf({ statements }: ts.SourceFile, module?: string): ts.ImportSpecifier[] {
  const imports = statements.filter(ts.isImportDeclaration);
  return imports.filter((statement) => !module || moduleOf(statement) === module).flatMap(specifiersOf);
}

/** The name that an imported value has in its own module. */
export function exportedNameOf({ name, propertyName = name }: ts.ImportSpecifier): string {
  return propertyName.text;
}

/** A file's imports from these modules, apart from `import type` and imports without names. */
export function valueImportsFrom(source: ts.SourceFile, ...modules: string[]): ts.ImportDeclaration[] {
  return source.statements
    .filter(ts.isImportDeclaration)
    .filter(
      (statement) =>
        modules.includes(moduleOf(statement)) && statement.importClause && !statement.importClause.isTypeOnly,
    );
}

/** Puts a text in the quotes that the file's first import uses. */
export function quoted(source: ts.SourceFile, text: string): string {
  const quote = source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? "'";
  return quote + text + quote;
}
