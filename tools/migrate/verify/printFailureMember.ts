// Prints a member of a failure type so that it resolves in a given file, with an import if it needs one.
import { dirname, posix } from 'node:path';
import ts from 'typescript';
import { hasDefaultErrorTypes, moduleOfError } from '../../models/registry';
import { MAIN_ENTRY, TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import { moduleOf } from '../../project/importSyntax';
import { packageOf } from '../../project/packages';
import { isProjectFile } from '../../project/projectFiles';
import { resolveSymbol } from '../../project/symbols';
import type { FailureMember } from '../proposals';

function importedModuleOf(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
  symbol: ts.Symbol,
): string | undefined {
  const specifier = mentionsIn(source, [symbol.name]).find(
    (name) => ts.isImportSpecifier(name.parent) && resolveSymbol(checker, name.parent.name) === symbol,
  )?.parent;
  return specifier && moduleOf(ts.findAncestor(specifier, ts.isImportDeclaration) as ts.ImportDeclaration);
}

function relativeModule(from: ts.SourceFile, to: ts.SourceFile): string {
  const hasExtensions =
    fileIndexOf(from).modules.some(({ text }) => /^\..*\.[cm]?js$/.test(text)) ||
    /\.[cm]ts$/.test(to.fileName);
  const path = posix
    .relative(dirname(from.fileName), to.fileName)
    .replace(/(?:\.d)?\.([cm]?)tsx?$/, hasExtensions ? '.$1js' : '');
  return path.startsWith('.') ? path : `./${path}`;
}

/**
 * Chooses how to import a type: as this file already does, as another file does from a package or an alias, or else
 * by a relative path.
 */
function moduleFor(
  program: ts.Program,
  source: ts.SourceFile,
  symbol: ts.Symbol,
  declaringFile: ts.SourceFile,
): string | undefined {
  const checker = program.getTypeChecker();
  const present = importedModuleOf(checker, source, symbol);
  if (present) return present;
  const owner = packageOf(declaringFile.fileName)?.name;
  if (owner === MAIN_ENTRY && !isProjectFile(declaringFile))
    return declaringFile.fileName.includes('/types/rxjs/') ? TYPED_RXJS_ENTRY : owner;
  const modelled = isProjectFile(declaringFile) ? undefined : moduleOfError(symbol.name);
  if (modelled) return modelled;
  for (const other of program.getSourceFiles().filter(isProjectFile)) {
    const module = importedModuleOf(checker, other, symbol);
    if (module && !module.startsWith('.')) return module;
  }
  return isProjectFile(declaringFile) ? relativeModule(source, declaringFile) : owner;
}

/** Returns `undefined` if the type cannot be written. The compiler checks later whether the result is valid. */
export function printFailureMember(
  program: ts.Program,
  type: ts.Type,
  at: ts.Node,
): FailureMember | undefined {
  const checker = program.getTypeChecker();
  const source = at.getSourceFile();
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const declaringFile = symbol?.declarations?.[0]?.getSourceFile();
  const isExported =
    symbol &&
    declaringFile &&
    declaringFile !== source &&
    ts.isExternalModule(declaringFile) &&
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
  const quote =
    fileIndexOf(source).modules[0]?.getText()[0] === '"'
      ? 0
      : ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const text = checker.typeToString(type, at, ts.TypeFormatFlags.NoTruncation | quote);
  if (!isExported)
    return /import\(|\bany\b/.test(text) || text.length > 120
      ? undefined
      : { text: text.replace(/; \}/g, ' }') };
  const module = moduleFor(program, source, symbol, declaringFile);
  // The type arguments of `TimeoutError` are all `unknown`, as they are by default.
  const typeArguments = /<.*>$/.exec(text)?.[0] ?? '';
  const isDefault = hasDefaultErrorTypes(symbol.name) && /^<[unkow, ]*>$/.test(typeArguments);
  return module
    ? { text: isDefault ? '' : typeArguments, requiredImport: { name: symbol.name, module } }
    : undefined;
}
