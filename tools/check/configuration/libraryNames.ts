// Finds the declaration that a name under `libraries` stands for, and tells from its type how it is used.
import ts from 'typescript';
import type { Usage } from '../../models/userEntry';
import { fileIndexOf } from '../../project/fileIndex';
import { packageOf } from '../../project/packages';
import { isProjectFile } from '../../project/projectFiles';
import { resolveAlias } from '../../project/symbols';
import { isAnyOrUnknown, isObservableType, returnTypeOf } from '../../project/types';

export type SymbolsByName = ReadonlyMap<string, ts.Symbol>;

const TOP_LEVEL_MEANINGS = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

/** The package that declares something. A `declare module` block stands for the module that it names. */
export function declaringModule(declaration: ts.Node): string | undefined {
  const block = ts.findAncestor(
    declaration,
    (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  const named = (block as ts.ModuleDeclaration | undefined)?.name.text;
  if (named && !named.startsWith('.')) return named;
  return packageOf(declaration.getSourceFile().fileName)
    ?.name.replace(/^@types\/(.+)__/, '@$1/')
    .replace(/^@types\//, '');
}

/** The module specifiers in the project's own imports and exports. */
export function importsOf(program: ts.Program): ts.StringLiteral[] {
  return program
    .getSourceFiles()
    .filter(isProjectFile)
    .flatMap((file) => fileIndexOf(file).modules);
}

function declaredIn(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol[] {
  return file.statements
    .flatMap((statement): readonly ts.Node[] =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    )
    .flatMap((node) => (node as ts.NamedDeclaration).name ?? [])
    .flatMap((name) => checker.getSymbolAtLocation(name) ?? [])
    .filter(({ flags }) => flags & TOP_LEVEL_MEANINGS);
}

/**
 * The names that a module has in a program: what the project can import from it or from its entry points, and whatever
 * else its files declare, such as a class that only a factory returns.
 */
export function namesOfModule(program: ts.Program, module: string): SymbolsByName {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const imported = importsOf(program)
    .filter(({ text }) => text === module || text.startsWith(`${module}/`))
    .flatMap((specifier) => checker.getSymbolAtLocation(specifier) ?? []);
  const declared = files
    .filter((file) => declaringModule(file) === module)
    .flatMap((file) => declaredIn(checker, file));
  const exported = [...new Set(imported)].flatMap((symbol) => checker.getExportsOfModule(symbol));
  // A default export is named `default`, and users know it by the name in its declaration.
  const namesOf = ({ name, valueDeclaration }: ts.Symbol): string[] =>
    name === 'default' ? [name, ts.getNameOfDeclaration(valueDeclaration)?.getText() ?? name] : [name];
  return new Map(
    [...declared, ...exported].flatMap((symbol) =>
      namesOf(symbol).map((name) => [name, resolveAlias(checker, symbol)] as const),
    ),
  );
}

/** The members of a class, an interface, an object or a namespace, including static and inherited ones. */
export function membersOf(checker: ts.TypeChecker, owner: ts.Symbol): SymbolsByName {
  const types = [
    ...(owner.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(owner).getNonNullableType()] : []),
    ...(owner.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(owner)] : []),
  ];
  const members = [
    ...(owner.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(owner) : []),
    ...types.flatMap((type) => type.getProperties()),
  ];
  return new Map(members.map((member) => [member.name, resolveAlias(checker, member)]));
}

/** Follows a name such as `Client.send`, starting from the names of a module. */
export function symbolNamed(
  checker: ts.TypeChecker,
  names: SymbolsByName,
  name: string,
): ts.Symbol | undefined {
  const [first, ...members] = name.split('.');
  return members.reduce((owner, member) => owner && membersOf(checker, owner).get(member), names.get(first));
}

/**
 * How a symbol is used, or `undefined` if it has nothing to do with streams. A type of `any` may stand for a
 * stream, unless `isStrict` is set.
 */
export function usageOf(checker: ts.TypeChecker, symbol: ts.Symbol, isStrict = false): Usage | undefined {
  const isType = symbol.flags & ts.SymbolFlags.Class || !(symbol.flags & ts.SymbolFlags.Value);
  const type = (
    isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  ).getNonNullableType();
  const mayBeStream = (type: ts.Type): boolean =>
    (!isStrict && isAnyOrUnknown(type)) || isObservableType(checker, type);
  const isPromise = (type: ts.Type): boolean => !!type.getProperty('then');
  if (mayBeStream(type) || isPromise(type)) return 'stream';
  // Any overload will do, since some functions take either a callback or return a stream.
  const results = isType ? [] : type.getCallSignatures().map((signature) => signature.getReturnType());
  if (results.some((result) => returnTypeOf(result))) return 'returnsOperator';
  if (results.some(mayBeStream)) return 'returnsStream';
  return results.some(isPromise) ? 'returnsPromise' : undefined;
}
