import ts from 'typescript';

const called = (expression) => `(() => ${expression})()`;

/**
 * Puts each class, and each constant's pure initialiser, in a function that is called at once. webpack keeps classes
 * that nothing uses. And it takes a call for pure only if its arguments are, which `rx.timer` is not.
 */
export function makeShakeable(code) {
  const file = ts.createSourceFile('bundle.mjs', code, ts.ScriptTarget.Latest, true);
  const isPureCall = (node) =>
    code.slice(node.pos, node.getStart()).includes('__PURE__') && node.arguments?.length > 0;
  const replacements = file.statements.flatMap((statement) => {
    if (ts.isClassDeclaration(statement))
      return [[statement, `const ${statement.name.text} = /* @__PURE__ */ ${called(statement.getText())};`]];
    if (!ts.isVariableStatement(statement)) return [];
    const initializers = statement.declarationList.declarations.flatMap(
      ({ initializer }) => initializer ?? [],
    );
    return initializers.filter(isPureCall).map((call) => [call, called(call.getText())]);
  });
  return replacements.reduceRight(
    (text, [node, replacement]) => text.slice(0, node.getStart()) + replacement + text.slice(node.end),
    code,
  );
}
