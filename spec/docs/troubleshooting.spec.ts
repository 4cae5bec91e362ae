import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Types whose names are advice. Nothing in a declaration tells them from other types, so they are listed here. */
const ADVISING_TYPES = [
  'UnknownUntilYouUseNarrowFailureOrMapError',
  'NoFailureHasTheTag',
  'NoHandlerFor',
  'AddALastFunctionFor',
];

function nodesOf(path: string) {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return nodes;
}

// The build writes the message for a compiler that is too old.
const nodes = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `lib/${name}`)
  .concat('dist/version.ts')
  .flatMap(nodesOf);

const isInType = ({ parent }: ts.Node) => ts.isLiteralTypeNode(parent) || ts.isPropertySignature(parent);
const texts = nodes.filter((node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node));
const runTimeTexts = texts.filter((node) => !isInType(node)).map(({ text }) => text);
const typeNames = nodes
  .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
  .map(({ name }) => name.text);

/** A string of several words that occurs in a type, and never as a value, is there only to be read in an error. */
const sentences = texts
  .filter(isInType)
  .map(({ text }) => text)
  .filter((text) => text.includes(' ') && !runTimeTexts.includes(text));

const page = readFileSync('docs/troubleshooting.md', 'utf8');

/** Each line of a `text` block is a message. One that names a type gives that name, and any sentence that it takes. */
const quoted = [...page.matchAll(/^```text\n(.*?)\n```$/gms)]
  .flatMap(([, block]) => block.split('\n'))
  .flatMap((line) => {
    const [, name, argument] = /^(\w+)<(.*)>$/.exec(line) ?? [];
    if (!name) return [line];
    return /^"[^"]* [^"]*"$/.test(argument) ? [name, argument.slice(1, -1)] : [name];
  });

const messages = [...sentences, ...ADVISING_TYPES.filter((name) => typeNames.includes(name))];

it('quotes every compiler message of the library, word for word', () => {
  expect(messages).toContain('It can fail: pass { next, error }');
  expect(messages.filter((message) => !quoted.includes(message))).toEqual([]);
});

it('quotes no compiler message that the library does not have', () => {
  expect(quoted.filter((message) => !messages.includes(message))).toEqual([]);
});

it('quotes only Defects that the library can make', () => {
  const [, table] = page.split('## Defects at run time');
  const defects = [...table.matchAll(/^\| `(.*?)`/gm)].map(([, message]) => message);
  expect(defects).not.toEqual([]);
  expect(defects.filter((message) => !runTimeTexts.some((text) => text.includes(message)))).toEqual([]);
});
