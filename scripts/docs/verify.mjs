// Compiles and runs code blocks, and checks three kinds of comment in them:
//   // => text               the next line of output
//   // name: Type            the exact type of a variable
//   // Compile error: text   the line above does not compile, with this in its message; it is not run
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import ts from 'typescript';
import { readApi } from './api.mjs';
import { Runner } from './runner.mjs';

const COMPILE_ERROR = /^\s*\/\/ Compile error: (.*)/;
const SAME =
  'type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;';
export const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  types: ['node'],
  skipLibCheck: true,
  experimentalDecorators: true,
};

/** Adds what a block leaves out at its end, so that line numbers stay as they are. */
function programOf(code, api) {
  const body = code.replace(
    /^(\s*)\/\/ ([a-z]\w*): ((?:Publisher|Future|Result|Observable)<.*>)$/gm,
    '$1true satisfies Same<typeof $2, $3>;',
  );
  const hasImports = code.includes("from 'rxjs-combine");
  const isDeclared = (name) =>
    new RegExp(
      `(const|let|class|function|interface|type) ${name}\\b|import (type )?\\{[^}]*\\b${name}\\b`,
    ).test(code);
  const missing = api.filter(
    ({ name, isValue }) =>
      (!hasImports || !isValue) && new RegExp(`\\b${name}\\b`).test(body) && !isDeclared(name),
  );
  return [
    body,
    ...missing.map(({ name, entry }) => `import { ${name} } from '${entry}';`),
    SAME,
    'export {};',
  ].join('\n');
}

function compileFaults(program, { file, text }) {
  const source = program.getSourceFile(file);
  const claims = text.split('\n').map((line) => COMPILE_ERROR.exec(line)?.[1]);
  const met = new Set();
  const faults = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ].flatMap((diagnostic) => {
    const { line } = source.getLineAndCharacterOfPosition(diagnostic.start);
    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
    if (!claims[line + 1] || !message.includes(claims[line + 1]))
      return [`line ${line + 1} of the block: ${message}`];
    met.add(line + 1);
    return [];
  });
  return [
    ...faults,
    ...claims.flatMap((claim, line) => (claim && !met.has(line) ? [`no compile error says: ${claim}`] : [])),
  ];
}

/** A block as an ES module, without the lines that it says do not compile. */
export function toJavaScript(text) {
  const runnable = text
    .split('\n')
    .filter((_, i, lines) => !COMPILE_ERROR.test(lines[i + 1] ?? ''))
    .join('\n');
  return ts.transpileModule(runnable, { compilerOptions: { ...options, module: ts.ModuleKind.ES2022 } })
    .outputText;
}

async function runFaults(runner, { file, text }) {
  const script = file.replace(/ts$/, 'js');
  writeFileSync(script, toJavaScript(text));
  const expected = [...text.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(([, line = '']) => `${line}\n`).join('');
  try {
    const stdout = await runner.run(script);
    return stdout === expected ? [] : [`it states\n${expected}but prints\n${stdout}`];
  } catch (error) {
    return [error.message];
  }
}

/** Checks the blocks in `folder`, from which their imports must resolve. Returns a message for each fault. */
export async function verify(blocks, folder) {
  const api = readApi();
  mkdirSync(folder, { recursive: true });
  const units = blocks.map(({ where, code }, i) => ({
    where,
    file: resolve(folder, `block${i}.mts`),
    text: programOf(code, api),
  }));
  for (const { file, text } of units) writeFileSync(file, text);
  const program = ts.createProgram(
    units.map(({ file }) => file),
    options,
  );

  const faults = [];
  async function work() {
    const runner = new Runner();
    for (let unit; (unit = units.shift());) {
      const found = compileFaults(program, unit);
      faults.push(
        ...(found.length ? found : await runFaults(runner, unit)).map((fault) => `${unit.where}: ${fault}`),
      );
    }
    runner.close();
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  rmSync(folder, { recursive: true });
  return faults;
}
