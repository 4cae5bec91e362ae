// Lints eight files, each in a program of its own as under --fix, and prints how many of the programs are still held.
const { Linter } = require('eslint');
const plugin = require('rxjs-combine/eslint');
const ts = require('typescript');
const { parser } = require('typescript-eslint');

const code = "import { interval, switchMap } from 'rxjs'; interval(1).pipe(switchMap(() => fetch('/')));";
const names = Array.from({ length: 8 }, (_, n) => `${__dirname}/project/file${n}.ts`);
const options = { strict: true, module: ts.ModuleKind.Node16, types: [] };
const base = ts.createCompilerHost(options, true);
// As in an editor, the files outlive the programs.
const sources = new Map(
  names.map((name) => [name, ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true)]),
);
const getSourceFile = (name, ...rest) =>
  sources.get(name) ?? sources.set(name, base.getSourceFile(name, ...rest)).get(name);

function lint(name) {
  const program = ts.createProgram(names, options, { ...base, getSourceFile });
  const typed = { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { programs: [program] } } };
  if (new Linter().verify(code, [typed, plugin.configs.adopt], name).length !== 2)
    throw new Error('Not linted');
  return new WeakRef(program);
}

const programs = names.map(lint);
setTimeout(() => {
  globalThis.gc();
  console.log(`${programs.filter((program) => program.deref()).length} of ${programs.length}`);
});
