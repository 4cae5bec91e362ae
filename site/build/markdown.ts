// Makes VitePress read the manual as a repository's viewer does, and adds what only the site has.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

/** The anchor that GitHub gives to a heading. */
export const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Keeps Vue from evaluating `{{ … }}` in inline code, such as a piece of an Angular template. */
export function asOnGitHub(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    return `<code${content.includes('{{') ? ' v-pre' : ''}>${md.utils.escapeHtml(content)}</code>`;
  };
}

/** Gives each picture its size, so that a link to a heading below it lands there before the picture has loaded. */
export function withPictures(md: MarkdownRenderer): void {
  const render = md.renderer.rules.image!;
  md.renderer.rules.image = (tokens, index, options, env: MarkdownEnv, self) => {
    const image = tokens[index];
    const file = join(dirname(env.relativePath), image.attrGet('src') ?? '');
    const size =
      existsSync(file) && /^<svg[^>]* width="(.*?)" height="(.*?)"/.exec(readFileSync(file, 'utf8'));
    if (size) image.attrs?.push(['width', size[1]], ['height', size[2]], ['loading', 'lazy']);
    return render(tokens, index, options, env, self);
  };
}

const PLAYGROUND = '<!-- On the site, the playground takes the place of the next paragraph. -->\n';

/** Does what that comment says, and gives the playground the whole width of its page. */
export function withPlayground(md: MarkdownRenderer): void {
  md.core.ruler.push('playground', ({ tokens, env }) => {
    const index = tokens.findIndex(({ content }) => content === PLAYGROUND);
    if (index < 0) return;
    tokens[index].content = '<ClientOnly><Playground /></ClientOnly>\n';
    // A paragraph is three tokens: its start, its text and its end.
    tokens.splice(index + 1, 3);
    (env as MarkdownEnv).frontmatter = { aside: false };
  });
}
