import { readdirSync, readFileSync } from 'node:fs';

/** `typescript` marks the signatures that the reference copies from the compiled declarations. */
const NOT_PROGRAMS = ['sh', 'text', 'typescript'];

export function blocksIn(path) {
  const text = readFileSync(path, 'utf8');
  const markdown = path.endsWith('.ts') ? text.replace(/^ *\* ?/gm, '') : text;
  return [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)].flatMap(({ 1: language, 2: code, index }) => {
    const where = `${path}:${markdown.slice(0, index).split('\n').length}`;
    if (language === 'ts') return [{ where, code }];
    if (!NOT_PROGRAMS.includes(language))
      throw new Error(`${where}: mark the block as ts or ${NOT_PROGRAMS.join(', ')}`);
    return [];
  });
}

/** Every distinct program in the README, the docs and the doc comments. */
export function allBlocks() {
  const under = (folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`);
  const blocks = ['README.md', ...under('docs'), ...under('lib')]
    .filter((path) => /\.(md|ts)$/.test(path))
    .flatMap(blocksIn);
  return [...new Map(blocks.map((block) => [block.code, block])).values()];
}

/** Angular is not installed here, so the install checks run these in a project that has it. */
export const needsAngular = ({ code }) => code.includes("from '@angular/");
