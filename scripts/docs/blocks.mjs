import { readdirSync, readFileSync } from 'node:fs';

/** `typescript` marks the signatures that the reference copies from the compiled declarations. The install checks run the `js` block of the ESLint page. */
const NOT_PROGRAMS = ['sh', 'text', 'typescript', 'js', 'json', 'yaml', 'mermaid', 'diff'];

/** A program may have set-up that readers do not see: a `<!-- before … -->` comment above it, or an `after` below. */
const BLOCK = /(?:^<!-- before\n((?:(?!-->).)*)-->\n+)?^```(\w*)\n(.*?)^```$(?:\n+<!-- after\n(.*?)-->)?/gms;

export function blocksIn(path) {
  const text = readFileSync(path, 'utf8');
  const markdown = path.endsWith('.ts') ? text.replace(/^ *\* ?/gm, '') : text;
  return [...markdown.matchAll(BLOCK)].flatMap(
    ({ 1: before = '', 2: language, 3: shown, 4: after = '', index }) => {
      const code = before + shown + after;
      const where = `${path}:${markdown.slice(0, index).split('\n').length}`;
      if (language === 'ts') return [{ where, code }];
      if (!NOT_PROGRAMS.includes(language))
        throw new Error(`${where}: mark the block as ts or ${NOT_PROGRAMS.join(', ')}`);
      return [];
    },
  );
}

/** Every distinct program in the README, the guide for contributors, the docs and the doc comments. */
export function allBlocks() {
  const under = (folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`);
  const blocks = ['README.md', 'CONTRIBUTING.md', ...under('docs'), ...under('lib')]
    .filter((path) => /\.(md|ts)$/.test(path))
    .flatMap(blocksIn);
  return [...new Map(blocks.map((block) => [block.code, block])).values()];
}

/** Only some of the frameworks' packages are installed here, so the install checks run these in a project that has them. */
export const needsFramework = ({ code }) => /from '(@|rxjs-combine\/)(angular|ngrx|nestjs)\b/.test(code);
