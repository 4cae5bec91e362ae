// What the installed RxJS declares, read from its own declaration files.
import ts from 'typescript';

function exportsOf(path) {
  const program = ts.createProgram([path], { strict: true, module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return { checker, symbols: new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)])) };
}

const stock = exportsOf('node_modules/rxjs/dist/types/index.d.ts');
const ours = exportsOf('dist/types/rxjs/index.d.ts');
const main = exportsOf('dist/types/index.d.ts');

export const mainNames = [...main.symbols.keys()].sort();
export const stockNames = [...stock.symbols.keys()].sort();
export const ourNames = [...ours.symbols.keys()].sort();

/** The names that the entry point declares itself. */
export const typedNames = ourNames.filter((name) =>
  ours.symbols.get(name).declarations[0].getSourceFile().fileName.includes('dist/types/rxjs/'),
);

const NO_STREAM = ['pipe', 'noop', 'identity', 'isObservable', 'firstValueFrom', 'lastValueFrom'];

/** The operators and creation functions that have an overload which is not deprecated. */
export const functionNames = stockNames.filter(
  (name) =>
    !NO_STREAM.includes(name) &&
    stock.symbols
      .get(name)
      .declarations.some((node) => ts.isFunctionDeclaration(node) && !ts.getJSDocDeprecatedTag(node)),
);

const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isCallable = (type) => membersOf(type).some((member) => member.getCallSignatures().length > 0);
const isConfig = (type) => /Config|Options|Observer/.test(stock.checker.typeToString(type));

/** Where a function takes callbacks, in any overload: `1` is an argument, `last` the last, `0.delay` in a config. */
export function callbackPositions(name) {
  const { checker } = stock;
  const positions = stock.symbols.get(name).declarations.flatMap(({ parameters }) =>
    parameters.flatMap((parameter, index) => {
      const type = checker.getTypeAtLocation(parameter);
      if (parameter.dotDotDotToken) {
        const elements = checker.isTupleType(type) ? checker.getTypeArguments(type) : [];
        const found = elements.findIndex(isCallable);
        return found < 0 ? [] : [found === elements.length - 1 ? 'last' : 'beforeLast'];
      }
      const keys = membersOf(type)
        .filter(isConfig)
        .flatMap((config) =>
          config.getProperties().filter((key) => isCallable(checker.getTypeOfSymbol(key))),
        );
      return [...(isCallable(type) ? [`${index}`] : []), ...keys.map((key) => `${index}.${key.name}`)];
    }),
  );
  return [...new Set(positions)].sort();
}
