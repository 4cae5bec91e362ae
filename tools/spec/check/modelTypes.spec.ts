// Compiles library models, to see that the type accepts the fields that go together and no others.
import { resolve } from 'node:path';
import ts from 'typescript';

const accepted = [
  "{ kind: 'stream', longLived: true, emitsOn: 'state' }",
  "{ kind: 'source', fails: 'Offline', isIntercepted: true }",
  "{ kind: 'operator', flattens: 0, ignoresInnerEnd: true }",
  "{ kind: 'operator', recovers: 'finish', dropsFailure: true }",
  "{ kind: 'consumer', consumes: 'argument', handlesFailure: true }",
  "{ ...sourceModel({ fails: 'Offline' }), hasOptions: true }",
  "consumerModel({ consumes: 'argument' })",
  'operatorModel()',
];

const refused = {
  'a field of another kind': "{ kind: 'stream', flattens: 0 }",
  'a field of another kind that comes from a spread':
    "{ kind: 'source', ...{ consumes: 'argument' as const } }",
  'a field of another kind that is given to a function': 'sourceModel({ flattens: 0 })',
  'a kind without the field that it requires': "{ kind: 'consumer', handlesFailure: true }",
  'a call that leaves out such a field': 'consumerModel()',
  'what a source emits on, unless it is long-lived': "sourceModel({ emitsOn: 'state' })",
  'an intercepted request that cannot fail': 'sourceModel({ isIntercepted: true })',
  'a failure that is both likely and rare': "sourceModel({ fails: 'Offline', rarelyFails: 'Offline' })",
  'a detail of flattening on another operator': 'operatorModel({ ignoresInnerEnd: true })',
  'an operator that both flattens and waits': 'operatorModel({ flattens: 0, waitsFor: 0 })',
  'a detail of another way to recover': "operatorModel({ recovers: 'retry', dropsFailure: true })",
  'two meanings for one function of Angular': "angularModel({ injects: true, signal: 'writable' })",
};

const models = [...accepted, ...Object.values(refused)];
/** The models that have a compile error. An error in any other line is listed as its message. */
let faulty: string[];

beforeAll(() => {
  const file = resolve('tools/models/example.ts').replaceAll('\\', '/');
  const text = [
    ...models.map((model, index) => `const model${index}: LibraryModel = ${model};`),
    "import { angularModel, consumerModel, operatorModel, sourceModel } from './library';",
    "import type { LibraryModel } from './model';",
  ].join('\n');
  const options = { strict: true, types: [], lib: ['lib.es2022.d.ts'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  faulty = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      models[source.getLineAndCharacterOfPosition(start).line] ??
      ts.flattenDiagnosticMessageText(messageText, ' '),
  );
});

it('the type of a model accepts fields that go together', () => {
  expect(faulty.filter((model) => !Object.values(refused).includes(model))).toEqual([]);
});

it.each(Object.entries(refused))('the type of a model refuses %s', (_, model) => {
  expect(faulty).toContain(model);
});
