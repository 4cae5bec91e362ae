// Marks the names in the manual's programs with their types. The theme shows those in a tooltip.
import { createTwoslasher } from 'twoslash';
import type { NodeHover } from 'twoslash';
import ts from 'typescript';
import type { MarkdownEnv, MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { readApi } from '../../scripts/docs/api.mjs';
import { blocksOf, missingImports } from '../../scripts/docs/blocks.mjs';

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];
type Block = Readonly<Record<'code' | 'before' | 'shown', string>>;

interface Decoration {
  readonly start: number;
  readonly end: number;
  readonly properties: Record<string, string>;
}

/** Nearly every example has these, and their types say nothing about it. */
const UNINTERESTING = new Set(['console', 'log']);
const STREAM =
  /^(const|let|\(property\)|\(parameter\)) [^:]*: [\w.]*(Publisher|Future|Observable|Subject)[.<]/;
const MAX_SIGNATURE = 240;

const api = readApi();
const twoslash = createTwoslasher({
  compilerOptions: { moduleResolution: ts.ModuleResolutionKind.Bundler, experimentalDecorators: true },
  // The manual's own check compiles the programs, and some of them have errors on purpose.
  handbookOptions: { noErrors: true, noErrorValidation: true, keepNotations: true },
});

/** What an editor would show, but shorter. */
function typeOf({ text, target, docs }: NodeHover): string {
  const type = text
    .replace(/^\(alias\) |\n(import|export) \w+$| \(\+\d+ overloads?\)/g, '')
    .replace(/\n +|\n(?=\})/g, ' ')
    // After `import * as c`, the compiler writes `c.Publisher`.
    .replace(/\b\w+\.(?=Publisher<)/g, '');
  // The arguments of `pipe` show the stream after each operator, so each gets a line.
  const [, operators, result] = /\((op1: .*)\)(?::| =>) ([A-Z].*)$/.exec(type) ?? [];
  if (target === 'pipe' && operators)
    return `pipe(\n  ${operators.replace(/, (?=op\d+:)/g, ',\n  ')}\n): ${result}`;
  // An operator's full signature hides the point, so a long one gives way to the doc comment.
  return docs && type.length > MAX_SIGNATURE && !STREAM.test(type) ? `${target}(…)` : type;
}

/** The first paragraph of a doc comment, and its note on the failure type. */
const summaryOf = (docs = ''): string =>
  [docs.split(/\n\n|\n- /)[0], /^- (Failure:.*(?:\n {2}.*)*)/m.exec(docs)?.[1]]
    .flatMap((part) => (part ? part.replace(/\s+/g, ' ') : []))
    .join('\n');

function decorationsOf({ code, before, shown }: Block): Decoration[] {
  const { hovers } = twoslash([code, ...missingImports(code, api), 'export {};'].join('\n'), 'ts', {
    // Node's declarations are large, and every program that has them takes longer.
    compilerOptions: { types: /'node:|\b(process|Buffer)\b/.test(code) ? ['node'] : [] },
    shouldGetHoverInfo: (name, start) =>
      start >= before.length && start < before.length + shown.length && !UNINTERESTING.has(name),
  });
  return hovers
    .filter(({ text }) => !/^(any|import \w+)$/.test(text))
    .map((hover, index, all) => {
      const start = hover.start - before.length;
      // The keyboard stops once at each stream, and not at every name.
      const isStop = STREAM.test(hover.text) && all.findIndex(({ text }) => text === hover.text) === index;
      const summary = summaryOf(hover.docs);
      const properties = {
        'data-type': typeOf(hover),
        ...(summary && { 'data-docs': summary }),
        ...(isStop && { tabindex: '0' }),
      };
      return { start, end: start + hover.length, properties };
    });
}

/** The block that is being highlighted. VitePress gives a transformer only its text. */
let current: Block | undefined;

export const hoverTransformer: Transformer = {
  name: 'hovers',
  preprocess(_, options) {
    if (current) options.decorations = decorationsOf(current);
  },
};

/** Tells `hoverTransformer` which block it is given, so that the set-up which readers do not see is compiled too. */
export function withHovers(md: MarkdownRenderer): void {
  md.core.ruler.push('programs', ({ src, tokens, env }) => {
    const blocks: Block[] = blocksOf(src, (env as MarkdownEnv).relativePath);
    for (const token of tokens.filter(({ type }) => type === 'fence'))
      if (token.content === blocks[0]?.shown) token.meta = blocks.shift();
  });
  const render = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    current = tokens[index].meta as Block | undefined;
    return render(tokens, index, ...rest);
  };
}
