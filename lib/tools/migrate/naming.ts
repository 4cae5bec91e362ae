// Writes a failure type so that a given file can name it.
import { dirname, posix } from 'node:path';
import ts from 'typescript';
import { resolve } from '../analysis/origin';
import { outlineOf } from '../analysis/outline';
import { packageOf } from '../analysis/packages';
import { isOwnFile } from '../analysis/project';
import { moduleOf } from './habits';
import type { Member } from './proposals';

/** Where the libraries' failures are exported, which their declarations do not tell. */
const HOMES: Readonly<Record<string, string>> = {
  HttpErrorResponse: '@angular/common/http',
  AjaxError: 'rxjs/ajax',
};

function importOf(checker: ts.TypeChecker, source: ts.SourceFile, symbol: ts.Symbol): string | undefined {
  const specifier = outlineOf(source)
    .names.mention.get(symbol.name)
    ?.find(
      (name) => ts.isImportSpecifier(name.parent) && resolve(checker, name.parent.name) === symbol,
    )?.parent;
  return specifier && moduleOf(ts.findAncestor(specifier, ts.isImportDeclaration) as ts.ImportDeclaration);
}

function relativeModule(from: ts.SourceFile, to: ts.SourceFile): string {
  const hasExtensions =
    outlineOf(from).modules.some(({ text }) => /^\..*\.[cm]?js$/.test(text)) || /\.[cm]ts$/.test(to.fileName);
  const path = posix
    .relative(dirname(from.fileName), to.fileName)
    .replace(/(?:\.d)?\.([cm]?)tsx?$/, hasExtensions ? '.$1js' : '');
  return path.startsWith('.') ? path : `./${path}`;
}

/** As the file imports it already, as another file does from a package or an alias, or else by its path. */
function moduleFor(
  program: ts.Program,
  source: ts.SourceFile,
  symbol: ts.Symbol,
  home: ts.SourceFile,
): string | undefined {
  const checker = program.getTypeChecker();
  const present = importOf(checker, source, symbol);
  if (present) return present;
  const owner = packageOf(home.fileName)?.name;
  if (owner === 'rxjs-combine' && !isOwnFile(home))
    return home.fileName.includes('/types/rxjs/') ? 'rxjs-combine/rxjs' : owner;
  if (!isOwnFile(home) && symbol.name in HOMES) return HOMES[symbol.name];
  for (const other of program.getSourceFiles().filter(isOwnFile)) {
    const module = importOf(checker, other, symbol);
    if (module && !module.startsWith('.')) return module;
  }
  return isOwnFile(home) ? relativeModule(source, home) : owner;
}

/** Nothing, if it cannot be written. Whether what is written compiles is for the compiler to say. */
export function memberFor(program: ts.Program, type: ts.Type, at: ts.Node): Member | undefined {
  const checker = program.getTypeChecker();
  const source = at.getSourceFile();
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const home = symbol?.declarations?.[0]?.getSourceFile();
  const isExported =
    symbol &&
    home &&
    home !== source &&
    ts.isExternalModule(home) &&
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
  const quote =
    outlineOf(source).modules[0]?.getText()[0] === '"'
      ? 0
      : ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const text = checker.typeToString(type, at, ts.TypeFormatFlags.NoTruncation | quote);
  if (!isExported)
    return /import\(|\bany\b/.test(text) || text.length > 120
      ? undefined
      : { text: text.replace(/; \}/g, ' }') };
  const module = moduleFor(program, source, symbol, home);
  // The type arguments of `TimeoutError` are all `unknown`, as they are by default.
  const typeArguments = /<.*>$/.exec(text)?.[0] ?? '';
  const isDefault = symbol.name === 'TimeoutError' && /^<[unkow, ]*>$/.test(typeArguments);
  return module ? { text: isDefault ? '' : typeArguments, wanted: { name: symbol.name, module } } : undefined;
}
