// A link may lead out of the manual, to an example or a folder. Each such target gets a page that shows it.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

/** Whether the file at this path from the repository's root is rendered as Markdown. */
export const isPage = (path: string): boolean => /^(README|CONTRIBUTING|docs\/.*)\.md$/.test(path);

/** The file or folder that a link on `page` leads to, if that exists and is not a page. */
function fileOf(link: string, page: string): string | undefined {
  if (/^([a-z]+:|[#/])/.test(link)) return undefined;
  const path = posix.join(posix.dirname(page), link.split('#')[0]).replace(/\/$/, '');
  return !isPage(path) && !path.startsWith('..') && existsSync(path) ? path : undefined;
}

/** Points the links to files at the pages that show them. */
export function withFileLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('file-links', ({ tokens, env }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const link = token.attrGet('href');
      const file = link && fileOf(link, (env as MarkdownEnv).relativePath);
      if (file) token.attrSet('href', link.replace(/^[^#]*/, `/${file}.html`));
    }
  });
}

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => !path.includes('node_modules') && statSync(path).isFile())
    .sort();

function markdownOf(path: string): string {
  if (statSync(path).isDirectory())
    return filesIn(path)
      .map((file) => `- [\`${posix.relative(path, file)}\`](${posix.relative(posix.dirname(path), file)})`)
      .join('\n');
  if (path.endsWith('.svg')) return `![${path}](/${path})`;
  // Tildes, so that the file is not taken for one of the manual's programs.
  return `~~~~${posix.extname(path).slice(1) || 'text'}\n${readFileSync(path, 'utf8')}~~~~`;
}

/** The Markdown that shows each file and folder which a page links to, by its path. */
export function linkedFiles(): Map<string, string> {
  const pages = [...readdirSync('.'), ...filesIn('docs')].filter(isPage);
  const texts = new Map(pages.map((page) => [page, readFileSync(page, 'utf8')]));
  // The loop also visits what it adds, and so finds the files in a folder.
  for (const [page, text] of texts) {
    for (const [, link] of text.matchAll(/(?<!!\[[^\]]*)\]\(([^)\s]+)\)/g)) {
      const file = fileOf(link, page);
      if (file && !texts.has(file)) texts.set(file, `# \`${file}\`\n\n${markdownOf(file)}\n`);
    }
  }
  return new Map([...texts].filter(([path]) => !isPage(path)));
}
