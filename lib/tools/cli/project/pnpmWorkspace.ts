import { isAlias, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Alias, Document, Node, YAMLError } from 'yaml';
import { SettingsFile } from '../../configuration/settingsFile';
import { isStackOverflow, MAX_JSON_DEPTH, MAX_YAML_MEGABYTES, tooDeep } from '../../project/inputLimits';

const offsetOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

function causeOf({ code, message }: YAMLError): string {
  if (code === 'RESOURCE_EXHAUSTION') return tooDeep(MAX_JSON_DEPTH);
  if (code === 'MULTIPLE_DOCS') return 'A second YAML document starts here.';
  return `This is not valid YAML. ${message.slice(0, 200).replace(/\.?$/, '.')}`;
}

function parse(file: SettingsFile): Document {
  try {
    // The parser does not take a lone carriage return for a line break, and its search for equal keys is quadratic.
    const options = { prettyErrors: false, uniqueKeys: false };
    const document = parseDocument(file.text.replace(/\r(?!\n)/g, '\n'), options);
    for (const error of document.errors) file.refuse(error.pos[0], causeOf(error));
    return document;
  } catch (thrown) {
    if (isStackOverflow(thrown)) file.refuse(0, tooDeep(MAX_JSON_DEPTH));
    throw thrown;
  }
}

/** Returns a function that gives the node which an alias stands for. The parser would search the file for each. */
function aliasResolver(file: SettingsFile, document: Document): (node: unknown) => unknown {
  const [anchors, targets] = [new Map<string, Node>(), new Map<Alias, Node>()];
  visit(document, {
    Node(_, node, ancestors) {
      if (ancestors.length > 2 * MAX_JSON_DEPTH) file.refuse(offsetOf(node), tooDeep(MAX_JSON_DEPTH));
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
