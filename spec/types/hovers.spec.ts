// An editor shows the type of a stream under names that the user can import and look up.
import { join } from 'node:path';
import ts from 'typescript';

const config = ts.getParsedCommandLineOfConfigFile(join(__dirname, 'tsconfig.json'), {}, ts.sys as never);
const AS_IN_A_HOVER = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

function* nodesIn(node) {
  yield node;
  for (const child of node.getChildren()) yield* nodesIn(child);
}

it('shows no internal alias in the type of any stream that the type tests of the RxJS names make', () => {
  const files = config.fileNames.filter((file) => file.includes('/types/rxjs/'));
  const program = ts.createProgram(files, config.options);
  const checker = program.getTypeChecker();
  const ours = program.getSourceFiles().filter(({ fileName }) => !/\/(node_modules|spec)\//.test(fileName));
  const entries = ours.filter(({ fileName }) => /\/index\.(d\.)?ts$/.test(fileName));
  const exported = entries.flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(entry)));
  const aliases = ours.flatMap(({ statements }) => statements.filter(ts.isTypeAliasDeclaration));
  const internal = new Set(aliases.map(({ name }) => name.text));
  for (const { name } of exported) internal.delete(name);

  const hovers = files
    .flatMap((file) => [...nodesIn(program.getSourceFile(file))].filter(ts.isCallExpression))
    .map((call) => checker.getTypeAtLocation(call))
    .filter((type) => type.getProperty('~publisher'))
    .map((type) => checker.typeToString(type, undefined, AS_IN_A_HOVER));
  expect(hovers.length).toBeGreaterThan(300);
  expect(internal).toContain('Unpacked');
  expect(hovers.filter((hover) => hover.match(/\w+(?=<)/g)?.some((name) => internal.has(name)))).toEqual([]);
});
