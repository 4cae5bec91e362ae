import { readdirSync, readFileSync } from 'node:fs';

/** `typescript` marks the signatures that the reference copies from the compiled declarations. The install checks run the `js` block of the ESLint page. */
const NOT_PROGRAMS = ['sh', 'text', 'typescript', 'js', 'json', 'yaml', 'mermaid', 'diff'];

/** A program may have set-up that readers do not see: a `<!-- before … -->` comment above it, or an `after` below. */
const BLOCK = /(?:^<!-- before\n((?:(?!-->).)*)-->\n+)?^```(\w*)\n(.*?)^```$(?:\n+<!-- after\n(.*?)-->)?/gms;

/** The programs in a Markdown text. `code` is all of one, and `shown` is the part that follows `before`. */
export function blocksOf(markdown, path) {
  return [...markdown.matchAll(BLOCK)].flatMap(
    ({ 1: before = '', 2: language, 3: shown, 4: after = '', index }) => {
      const code = before + shown + after;
      const where = `${path}:${markdown.slice(0, index).split('\n').length}`;
      if (language === 'ts') return [{ where, code, before, shown }];
      if (!NOT_PROGRAMS.includes(language))
        throw new Error(`${where}: mark the block as ts or ${NOT_PROGRAMS.join(', ')}`);
      return [];
    },
  );
}

export function blocksIn(path) {
  const text = readFileSync(path, 'utf8');
  return blocksOf(path.endsWith('.ts') ? text.replace(/^ *\* ?/gm, '') : text, path);
}

/** The imports that a program leaves out. One that imports from the package may leave out only types. */
export function missingImports(code, api) {
  const hasImports = code.includes("from 'rxjs-combine");
  const isDeclared = (name) =>
    new RegExp(
      `(const|let|class|function|interface|type) ${name}\\b|import (type )?\\{[^}]*\\b${name}\\b`,
    ).test(code);
  return api
    .filter(
      ({ name, isValue }) =>
        (!hasImports || !isValue) && new RegExp(`\\b${name}\\b`).test(code) && !isDeclared(name),
    )
    .map(({ name, entry }) => `import { ${name} } from '${entry}';`);
}

/** Every distinct program in the README, the guide for contributors, the docs, the site's own pages and the doc comments. */
export function allBlocks() {
  const under = (folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`);
  const blocks = ['README.md', 'CONTRIBUTING.md', ...under('docs'), ...under('site/pages'), ...under('lib')]
    .filter((path) => /\.(md|ts)$/.test(path))
    .flatMap(blocksIn);
  return [...new Map(blocks.map((block) => [block.code, block])).values()];
}

/** Only some of the frameworks' packages are installed here, so the install checks run these in a project that has them. */
export const needsFramework = ({ code }) => /from '(@|rxjs-combine\/)(angular|ngrx|nestjs)\b/.test(code);
