import ts from 'typescript';

/** What the compiler knows about a scenario. Inputs and outputs are in the order of their calls. */
export interface Labels {
  inputs: { name: string; failure: string }[];
  outputFailures: string[];
  operation: string;
}

function callsIn(node: ts.Node, names: string[]): ts.CallExpression[] {
  const found = ts.isCallExpression(node) && names.includes(node.expression.getText()) ? [node] : [];
  return [...found, ...node.getChildren().flatMap((child) => callsIn(child, names))];
}

function labelsOf(scenario: ts.MethodDeclaration, checker: ts.TypeChecker): Labels {
  const failureOf = (node: ts.Node): string => {
    // A Publisher's `forEach` is a `ForEach<Output, Failure>`. Its `'~failure'` has the failure only inside a wrapper.
    const forEach = checker.getTypeAtLocation(node).getProperty('forEach');
    const failure = forEach && (checker.getTypeOfSymbol(forEach) as ts.TypeReference).typeArguments?.[1];
    if (!failure) throw new Error(`${node.getText()} is not a Publisher`);
    return checker.typeToString(failure).replaceAll('"', "'");
  };
  const outputs = callsIn(scenario, ['expectPublisher']).map((call) => call.arguments[0]);
  const variable = ts.isIdentifier(outputs[0]) && checker.getSymbolAtLocation(outputs[0])?.valueDeclaration;
  const expression = (variable && (variable as ts.VariableDeclaration).initializer) || outputs[0];
  return {
    inputs: callsIn(scenario, ['cold', 'hot']).map((call) => {
      if (!ts.isVariableDeclaration(call.parent)) throw new Error(`${call.getText()} needs a variable`);
      return { name: call.parent.name.getText(), failure: failureOf(call) };
    }),
    outputFailures: outputs.map(failureOf),
    operation: expression
      .getText()
      .replace(/\(\n\s*/g, '(')
      .replace(/,\n\s*\)/g, ')')
      .replace(/\s+/g, ' ')
      .replace(/^source\.pipe\((.*)\)$/, '$1'),
  };
}

/** Reads the names, the code and the inferred failure types of every scenario. */
export function readLabels(): Record<string, Labels> {
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16, types: [] };
  const program = ts.createProgram(['marbles/index.ts', 'marbles/scenarios/readme.ts'], options);
  const checker = program.getTypeChecker();
  const labels: Record<string, Labels> = {};
  const visit = (node: ts.Node): void => {
    if (ts.isMethodDeclaration(node)) labels[node.name.getText()] = labelsOf(node, checker);
    else ts.forEachChild(node, visit);
  };
  program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('marbles/scenarios/'))
    .forEach(visit);
  return labels;
}
