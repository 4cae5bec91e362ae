import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, visit } from 'yaml';
import type { Alias, CST, Document, Node } from 'yaml';
import { SettingsFile } from '../../check/configuration/settingsFile';
import { MAX_SETTINGS_DEPTH, MAX_YAML_MEGABYTES, tooDeep } from '../../project/inputLimits';

const MAX_MESSAGE_LENGTH = 200;

const offsetOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

/** Runs the first stage of the parser step by step, to stop at the limit of depth before the second needs the stack. */
function* tokensOf(file: SettingsFile): Iterable<CST.Token> {
  const parser = new Parser();
  // The lexer does not take a lone carriage return for a line break.
  for (const lexeme of new Lexer().lex(file.text.replace(/\r(?!\n)/g, '\n'))) {
    yield* parser.next(lexeme);
    // Besides the collections, the stack holds the document and a value.
    if (parser.stack.length > MAX_SETTINGS_DEPTH + 2) file.refuse(parser.offset, tooDeep(MAX_SETTINGS_DEPTH));
  }
  yield* parser.end();
}

function parse(file: SettingsFile): Document {
  // The search for equal keys takes quadratic time, and only one key matters here.
  const [document, second] = new Composer({ uniqueKeys: false }).compose(
    tokensOf(file),
    true,
    file.text.length,
  );
  for (const { pos, message } of document.errors)
    file.refuse(
      pos[0],
      `This is not valid YAML. ${message.slice(0, MAX_MESSAGE_LENGTH).replace(/\.?$/, '.')}`,
    );
  if (second) file.refuse(offsetOf(second), 'A second YAML document starts here.');
  return document;
}

/** Returns a function that gives the node which an alias stands for. The parser would search the file for each. */
function aliasResolver(file: SettingsFile, document: Document): (node: unknown) => unknown {
  const [anchors, targets] = [new Map<string, Node>(), new Map<Alias, Node>()];
  visit(document, {
    Node(_, node) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const problem = 'This alias has no anchor. A pattern that starts with * needs quotes.';
      targets.set(node, anchors.get(node.source) ?? file.refuse(offsetOf(node), problem));
    },
  });
  return (node) => (isAlias(node) ? targets.get(node) : node);
}

/** The value of a key in a mapping, or else in one that `<<` merges into it. */
function valueOf(
  file: SettingsFile,
  root: unknown,
  name: string,
  resolve: (node: unknown) => unknown,
): unknown {
  const mappings = new Set([root]);
  for (const mapping of mappings) {
    if (!isMap(mapping))
      file.refuse(offsetOf(mapping), 'This must be a mapping, with a key such as "packages".');
    const pairsNamed = (wanted: string): typeof mapping.items =>
      mapping.items.filter(({ key }) => isScalar(key) && key.source === wanted);
    const [pair, second] = pairsNamed(name);
    if (second) file.refuse(offsetOf(second.key), `"${name}" is given twice. Keep one.`);
    if (pair) return resolve(pair.value);
    for (const merged of pairsNamed('<<').map(({ value }) => resolve(value)))
      for (const source of isSeq(merged) ? merged.items : [merged]) mappings.add(resolve(source));
  }
  return undefined;
}

/** The patterns under `packages` in a pnpm-workspace.yaml. Throws a `SettingsError` if the file is broken. */
export function pnpmPatterns(path: string): string[] {
  const file: SettingsFile = new SettingsFile(path, MAX_YAML_MEGABYTES);
  const document = parse(file);
  const resolve = aliasResolver(file, document);
  const isNothing = (node: unknown): boolean => !node || (isScalar(node) && node.value === null);
  if (isNothing(document.contents)) file.refuse(0, 'The file is empty.');
  const list = valueOf(file, document.contents, 'packages', resolve);
  // Since pnpm 10, a project that is no workspace keeps its settings in this file.
  if (isNothing(list)) return [];
  if (!isSeq(list)) file.refuse(offsetOf(list), '"packages" must be a list.');
  return list.items.map((item) => {
    const node = resolve(item);
    return isScalar(node) && typeof node.value === 'string' && node.value
      ? node.value
      : file.refuse(
          offsetOf(item),
          'Each item of "packages" must be a pattern. One that starts with ! needs quotes.',
        );
  });
}
